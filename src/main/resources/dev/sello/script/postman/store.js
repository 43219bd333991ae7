// Variables under the names that an import gives them, so that `my var` in a script is {{my_var}} in a request.
const store = load('common/variables');

/** The engine has no classes for Unicode's letters, so these are their main blocks. */
const NOT_IN_A_NAME = /[^\w.\u00c0-\u1fff\u3040-\ud7ff-]/g;

const spellings = new Map();

function stored(name) {
  const key = String(name).trim().replace(NOT_IN_A_NAME, '_').replace(/^([.-]|$)/, '_$1');
  if (key !== String(name)) spellings.set(key, String(name));
  return key;
}

/** A name that is there as it is written, as in a row of data or a built-in, stays. */
const found = (level, name) => (stored(name) !== String(name) && store.has(level, name) ? name : stored(name));

/** How Postman writes an object into a request: a list as `1,2`, and a date as its `toString`. */
const printed = (value) => (value !== null && typeof value === 'object' && value.toString ? String(value) : undefined);

module.exports = {
  has: (level, name) => store.has(level, found(level, name)),
  get: (level, name) => store.get(level, found(level, name)),
  set: (level, name, value) =>
    sello.tell('set', { level, name: stored(name), value, template: true, printed: printed(value) }),
  unset: (level, name) => store.unset(level, found(level, name)),
  all: (level) =>
    Object.fromEntries(Object.entries(store.all(level)).map(([key, value]) => [spellings.get(key) ?? key, value])),
};
