// The words that Bruno adds to expect.
const { expect, Assertion } = load('common/expect');
const { claim } = load('common/assertion');
const { isObject } = load('bruno/content');

const DRAFT_7 = /^http:\/\/json-schema\.org\/draft-07\/schema#?$/;
const STEP = /\[(["'])((?:\\.|(?!\1).)*)\1\]|[^.[\]]+/g;
const OPTIONS_WITHOUT_EFFECT = ['allErrors', 'verbose', 'strict'];

function same(actual, expected) {
  try {
    expect(actual).to.eql(expected);
    return true;
  } catch {
    return false;
  }
}

/** A list of no value or one, since a member may hold undefined. */
function at(value, path) {
  const keys = [...path.matchAll(STEP)].map(([word, quote, quoted]) => (quote ? quoted.replace(/\\(["'])/g, '$1') : word));
  return keys.reduce(([parent], key) => (isObject(parent) && key in parent ? [parent[key]] : []), [value]);
}

const ofText = (phrase, holds) => function (part) {
  claim(this, typeof this._obj === 'string' && holds(this._obj, part), `${phrase} #{exp}`, part);
};
const startWith = ofText('start with', (text, part) => text.startsWith(part));
const endWith = ofText('end with', (text, part) => text.endsWith(part));

const WORDS = {
  startWith,
  startsWith: startWith,
  endWith,
  endsWith: endWith,
  equalIgnoreCase: ofText('equal, in any case,', (text, other) => text.toLowerCase() === other.toLowerCase()),
  containIgnoreCase: ofText('contain, in any case,', (text, part) => text.toLowerCase().includes(part.toLowerCase())),
  json() {
    claim(this, Array.isArray(this._obj) || Object.prototype.toString.call(this._obj) === '[object Object]', 'be JSON');
  },
  jsonBody(...given) {
    const [wanted, value] = given;
    if (given.length === 0) {
      claim(this, isObject(this._obj), 'be a JSON object or array');
    } else if (given.length === 1 && isObject(wanted)) {
      claim(this, same(this._obj, wanted), 'deeply equal #{exp}', wanted);
    } else if (given.length === 1) {
      claim(this, at(this._obj, String(wanted)).length > 0, `have a value at '${wanted}'`);
    } else {
      claim(this, at(this._obj, String(wanted)).some((found) => same(found, value)), `have #{exp} at '${wanted}'`, value);
    }
  },
  jsonSchema(schema, options = {}) {
    const option = Object.keys(options).find((name) => !OPTIONS_WITHOUT_EFFECT.includes(name));
    if (option) {
      throw sello.fail(new Error(`Sello does not offer the option ${option} of jsonSchema.`));
    }
    if (schema?.$schema && !DRAFT_7.test(schema.$schema)) {
      throw new Error(`Unsupported JSON Schema version: "${schema.$schema}". As in Bruno, jsonSchema reads draft 7.`);
    }
    const reasons = load('postman/schema').violations(schema, this._obj).map((found) => found.message).join('; ');
    this.assert(reasons === '', `expected data to fit the schema: ${reasons}`, 'expected data to break the schema');
  },
};

const installed = new Set();

/** Postman's scripts share the chain and have words of these names, which stay in force for their responses. */
module.exports = () => {
  for (const [name, word] of Object.entries(WORDS)) {
    const current = () => Object.values(Object.getOwnPropertyDescriptor(Assertion.prototype, name) ?? {})[0];
    const other = current();
    if (!installed.has(other)) {
      Assertion[name === 'json' ? 'addProperty' : 'addMethod'](name, function (...values) {
        return (other && load('postman/response').isResponse(this._obj) ? other : word).apply(this, values);
      });
      installed.add(current());
    }
  }
  return expect;
};
