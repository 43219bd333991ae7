// The client object.
const { strict } = load('common/strict');
const tests = load('common/tests');
const variables = load('jetbrains/variables');

// A global wins over the environment's files, as a capture does, so they share a level.
const LEVEL = 'environment';
const names = new Set();

function clear(name) {
  names.delete(name);
  variables.unset(LEVEL, name);
}

const global = strict('client.global', {
  get: variables.reader(LEVEL),
  set(name, value) {
    names.add(name);
    variables.set(LEVEL, name, value);
  },
  clear,
  clearAll: () => names.forEach(clear),
  isEmpty: () => names.size === 0,
});

module.exports = strict('client', {
  global,
  // Tests run after the rest of the script, even one that exits.
  test: (name, body) => void sello.later(() => tests.run(name, body), 0, true),
  exit: () => sello.exit(),
  assert(condition, message = 'The assertion failed.') {
    if (!condition) {
      throw new Error(message);
    }
  },
  log: (...values) => console.log(...values),
});
