// `require`, which knows a fixed set of modules and no files.
const strict = load('common/strict');

function chai() {
  const { expect, Assertion, AssertionError } = load('common/expect');
  return strict('chai', { expect, Assertion, AssertionError, assert: load('common/assert') });
}

const MODULES = {
  'crypto-js': () => load('library/crypto-js'),
  lodash: () => load('library/lodash'),
  moment: () => load('library/moment'),
  uuid: () => load('common/random').uuid,
  nanoid: () => load('common/random').nanoid,
  chai,
  atob: () => load('common/encodings').atob,
  btoa: () => load('common/encodings').btoa,
  buffer: () => strict('buffer', { Buffer: load('common/buffer') }),
  url: () => load('common/node-url').url,
  querystring: () => load('common/node-url').querystring,
};

/** `extra` has an API's own modules by name. Give a costly one as a getter. */
function createRequire(extra = {}) {
  return function require(name) {
    const key = String(name).replace(/^node:/, '');
    if (Object.hasOwn(extra, key)) return extra[key];
    if (Object.hasOwn(MODULES, key)) return MODULES[key]();
    throw sello.fail(new Error(`Sello does not offer the module '${name}'`));
  };
}

module.exports = { createRequire };
