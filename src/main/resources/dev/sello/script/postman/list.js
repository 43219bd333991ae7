// Postman's lists of keys and values: headers, query parameters, form fields and cookies.
const { strict } = load('common/strict');

/** Rows whose values Sello masks. It is kept apart so that a script sees only Postman's members. */
const secret = new WeakSet();

const text = (value) => (value !== null && typeof value === 'object' ? JSON.stringify(value) : String(value ?? ''));

/** `parse` reads an item that is given as text, and `print` writes all the items that are switched on. */
function create(label, members, { anyCase = false, key = 'key', parse, print } = {}) {
  const fold = (name) => (anyCase ? String(name).toLowerCase() : name);
  const named = (name) => (item) => fold(item[key]) === fold(name);
  const one = (name) => members.findLast(named(name));
  const read = (item) => (typeof item === 'string' && parse ? parse(item) : { [key]: item.name, ...item });
  const add = (item) => void members.push(read(item));
  const each = (action) => [...members].forEach(action);

  function has(name, ...value) {
    const sameValue = (item) => value.length === 0 || item.value === value[0];
    return typeof name === 'object' ? members.includes(name) : members.filter(named(name)).some(sameValue);
  }

  function remove(which) {
    const matches = typeof which === 'function' ? which : named(typeof which === 'object' ? which?.[key] : which);
    members.splice(0, members.length, ...members.filter((item) => !matches(item)));
  }

  function upsert(item) {
    const old = one(item[key]);
    old ? Object.assign(old, item) : add(item);
    return !old;
  }

  /** A repeated name has a list of its values. */
  function toObject(withoutDisabled, keepCase) {
    const grouped = new Map();
    for (const item of members.filter((member) => !(withoutDisabled && member.disabled))) {
      const name = keepCase ? item[key] : fold(item[key]);
      grouped.set(name, [...(grouped.get(name) ?? []), item.value ?? '']);
    }
    return Object.fromEntries([...grouped].map(([name, values]) => [name, values.length > 1 ? values : values[0]]));
  }

  const list = {
    members,
    one,
    has,
    add,
    append: add,
    prepend: (item) => void members.unshift(read(item)),
    populate: (items) => items.forEach(add),
    upsert,
    remove,
    clear: () => void members.splice(0),
    get: (name) => one(name)?.value,
    idx: (index) => members[index],
    indexOf: (item) => members.indexOf(typeof item === 'string' ? one(item) : item),
    count: () => members.length,
    all: () => [...members],
    each,
    forEach: each,
    map: (action) => members.map(action),
    filter: (test) => members.filter(test),
    find: (test) => members.find(test),
    reduce: (...args) => members.reduce(...args),
    toObject,
    toJSON: () => [...members],
    toString: () => (print ?? JSON.stringify)(members.filter((item) => !item.disabled)),
    [Symbol.iterator]: () => members.values(),
  };
  return strict(label, list);
}

function parseHeader(line) {
  const [key, ...value] = line.split(':');
  return { key: key.trim(), value: value.join(':').trim() };
}

const printHeaders = (items) => items.map(({ key, value }) => `${key}: ${value}\n`).join('');

const headers = (label, items) => create(label, items, { anyCase: true, parse: parseHeader, print: printHeaders });

/** From Sello's rows to Postman's items. */
const fromRows = (rows = []) =>
  rows.map((row) => {
    const item = { key: row.name, value: row.value, ...(row.active === false && { disabled: true }) };
    if (row.secret) {
      secret.add(item);
    }
    return item;
  });

const toRows = (items) =>
  [...items].map((item) => ({
    name: text(item.key),
    value: text(item.value),
    active: !item.disabled,
    secret: secret.has(item),
  }));

/** Items as a script may give them: a list, an object of names and values, or lines of text. */
function itemsOf(given, parse = parseHeader, separator = '\n') {
  if (typeof given === 'string') {
    return given.split(separator).filter(Boolean).map(parse);
  }
  if (given?.[Symbol.iterator]) {
    return [...given].map((item) => (typeof item === 'string' ? parse(item) : item));
  }
  return Object.entries(given ?? {}).map(([key, value]) => ({ key, value }));
}

module.exports = { create, headers, fromRows, toRows, itemsOf, text };
