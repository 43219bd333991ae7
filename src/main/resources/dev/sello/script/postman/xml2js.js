// The reading half of the xml2js module. Like the original, it calls back before it returns.
const { strict } = load('common/strict');
const xml = load('common/xml');

const OPTIONS = new Set(['explicitArray', 'trim', 'async', 'tagNameProcessors']);

function read(text, options = {}) {
  const unknown = Object.keys(options).find((name) => !OPTIONS.has(name));
  if (unknown) {
    throw sello.fail(new Error(`Sello does not offer the xml2js option ${unknown}.`));
  }
  return xml.parse(String(text), { explicitArray: true, trim: false, ...options });
}

function parseString(text, ...rest) {
  const callback = rest.pop();
  let result;
  try {
    result = read(text, ...rest);
  } catch (error) {
    return callback(error);
  }
  callback(null, result);
}

function Parser(options) {
  return strict('xml2js.Parser', {
    parseString: (text, callback) => parseString(text, options, callback),
    parseStringPromise: async (text) => read(text, options),
  });
}

const processors = strict('xml2js.processors', {
  stripPrefix: (name) => name.replace(/(?!xmlns)^.*:/, ''),
  normalize: (name) => name.toLowerCase(),
});

module.exports = strict('xml2js', { parseString, parseStringPromise: async (...args) => read(...args), Parser, processors });
