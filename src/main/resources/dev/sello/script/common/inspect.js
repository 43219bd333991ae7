// A value as text for people, in the manner of Node's console, on one line and bounded.
const MAX_ITEMS = 100;
const MAX_VALUES = 2000;

const quote = (text) => `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
const label = (key) => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key));

/** The text of a value that has no parts. */
function simple(value) {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
  if (Object.is(value, -0)) return '-0';
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value === null || typeof value !== 'object' || value instanceof RegExp || value instanceof Error)
    return String(value);
  return undefined;
}

function inspect(root, depth = 6) {
  let budget = MAX_VALUES;

  function list(open, items, close, show) {
    const shown = items.slice(0, MAX_ITEMS).map(show);
    if (items.length > MAX_ITEMS) shown.push(`... ${items.length - MAX_ITEMS} more items`);
    return shown.length ? `${open} ${shown.join(', ')} ${close}` : open + close;
  }

  function show(value, parents) {
    budget--;
    const text = simple(value);
    if (text !== undefined) return text;
    if (parents.includes(value)) return '[Circular]';
    if (parents.length > depth || budget < 0) return Array.isArray(value) ? '[Array]' : '[Object]';
    const part = (item) => show(item, [...parents, value]);
    if (Array.isArray(value)) return list('[', value, ']', part);
    if (value instanceof Uint8Array) return list(`${value.constructor.name}(${value.length}) [`, [...value], ']', part);
    if (value instanceof Set) return list(`Set(${value.size}) {`, [...value], '}', part);
    if (value instanceof Map)
      return list(`Map(${value.size}) {`, [...value], '}', (pair) => pair.map(part).join(' => '));
    return list('{', Object.keys(value), '}', (key) => {
      // A getter could unlock a secret or load a library.
      const property = Object.getOwnPropertyDescriptor(value, key);
      return `${label(key)}: ${property.get ? '[Getter]' : part(property.value)}`;
    });
  }

  return show(root, []);
}

module.exports = inspect;
