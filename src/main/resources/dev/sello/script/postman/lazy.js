// Members that are built when they are first read, so that a script pays only for what it uses.
const BUILDERS = Symbol('builders');
const descriptors = { __proto__: null };

function settle(object, name, value) {
  Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
  return value;
}

/** One for each name, since V8 is quick to build an object only of accessors that it has seen before. */
const descriptor = (name) =>
  (descriptors[name] ??= {
    get() {
      return settle(this, name, this[BUILDERS][name]());
    },
    set(value) {
      settle(this, name, value);
    },
    enumerable: true,
    configurable: true,
  });

function lazy(object, builders) {
  Object.defineProperty(object, BUILDERS, { value: builders });
  for (const name in builders) {
    Object.defineProperty(object, name, descriptor(name));
  }
  return object;
}

lazy.isBuilt = (object, name) => 'value' in Object.getOwnPropertyDescriptor(object, name);

module.exports = lazy;
