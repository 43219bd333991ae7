// The shared libraries, and those that Bruno adds.
module.exports = load('common/require').createRequire({
  get axios() { return load('bruno/axios'); },
  get ajv() { return load('postman/schema').Ajv; },
  get tv4() { return load('postman/schema').tv4; },
  get xml2js() { return load('postman/xml2js'); },
});
