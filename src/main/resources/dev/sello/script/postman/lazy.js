// Members that are built when they are first read, so that a script pays only for what it uses.
function settle(object, name, value) {
  Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
  return value;
}

function lazy(object, builders) {
  for (const [name, build] of Object.entries(builders)) {
    Object.defineProperty(object, name, {
      get() {
        return settle(this ?? globalThis, name, build());
      },
      set(value) {
        settle(this ?? globalThis, name, value);
      },
      enumerable: true,
      configurable: true,
    });
  }
  return object;
}

lazy.isBuilt = (object, name) => 'value' in Object.getOwnPropertyDescriptor(object, name);

module.exports = lazy;
