// Type names, deep equality and property paths, as assertions see them.
function typeOf(value) {
  if (value === null) return 'null';
  return typeof value === 'object' ? Object.prototype.toString.call(value).slice(8, -1).toLowerCase() : typeof value;
}

function keysOf(object) {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}

function deepEqual(a, b, open = []) {
  if (Object.is(a, b)) return true;
  const type = typeOf(a);
  if (typeof a !== 'object' || typeof b !== 'object' || type !== typeOf(b)) return false;
  if (open.some(([left, right]) => left === a && right === b)) return true;
  const same = (left, right) => deepEqual(left, right, [...open, [a, b]]);
  if (['string', 'number', 'boolean', 'date'].includes(type)) return Object.is(a.valueOf(), b.valueOf());
  if (['error', 'promise', 'weakmap', 'weakset'].includes(type)) return false;
  if (type === 'regexp') return String(a) === String(b);
  if (type === 'map' || type === 'set') return same([...a.entries()].sort(), [...b.entries()].sort());
  if (type === 'arraybuffer') return same(new Uint8Array(a), new Uint8Array(b));
  if (type.endsWith('array')) return a.length === b.length && [...a].every((item, i) => same(item, b[i]));
  const keys = keysOf(a);
  const others = new Set(keysOf(b));
  return keys.length === others.size && keys.every((key) => others.has(key) && same(a[key], b[key]));
}

/** Follows a path such as `a.b[0]`, in which a backslash escapes the next character. */
function follow(object, path) {
  const steps = (path.match(/(?:\\.|[^.[\]])+/g) ?? ['']).map((step) => step.replace(/\\(.)/g, '$1'));
  const last = steps.pop();
  const parent = steps.reduce((value, step) => value?.[step], object);
  return { exists: parent != null && last in Object(parent), value: parent?.[last] };
}

module.exports = { typeOf, deepEqual, follow };
