// An object whose members are made when they are read. A script may still assign its own value to one.
module.exports = function lazy(makers) {
  const object = {};
  for (const [name, get] of Object.entries(makers)) {
    function set(value) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    }
    Object.defineProperty(object, name, { get, set, enumerable: true, configurable: true });
  }
  return object;
};
