// An object that names what it lacks, so that a script never passes by using something that Sello does not offer.
const PROBES = new Set(['then', 'toJSON', 'inspect', 'constructor', 'nodeType', '__esModule']);

/** With `lacking`, any other name is undefined, as in the API that the object stands for. Scripts probe for those. */
function strict(name, object, lacking) {
  return new Proxy(object, {
    get(target, key, receiver) {
      if (key in target || typeof key === 'symbol' || PROBES.has(key) || lacking?.includes(key) === false) {
        return Reflect.get(target, key, receiver);
      }
      throw sello.fail(new Error(`Sello does not offer ${name}.${key}`));
    },
  });
}

// Serves both `load(...)` and `const { strict } = load(...)`.
module.exports = Object.assign(strict, { strict });
