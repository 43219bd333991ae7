// The surroundings that a library is given in place of a script's globals, so that loading it calls on none of them.
module.exports = {
  global: Object.create(globalThis, { _: {}, Buffer: {} }),
  window: { crypto: { getRandomValues: (array) => load('common/random').crypto.getRandomValues(array) } },
};
