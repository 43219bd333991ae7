// The shared libraries, and the one that only Bruno has.
module.exports = load('common/require').createRequire({
  get axios() { return load('bruno/axios'); },
});
