// Lists of {key, value} items: req.headerList, res.headerList and bru.cookies.
const { strict } = load('common/strict');
const { keyOf } = load('bruno/content');

function reading(all, same) {
  const one = (key) => all().findLast((item) => same(item.key, key));
  return {
    all,
    one,
    get: (key) => one(key)?.value,
    has: (key, value) =>
      all().some((item) => same(item.key, key?.key ?? key) && [undefined, item.value].includes(value)),
    count: () => all().length,
    idx: (index) => all()[index],
    indexOf: (wanted) => all().findIndex((item) =>
      same(item.key, wanted?.key ?? wanted) && (typeof wanted === 'string' || item.value === wanted.value)),
    each: (...args) => all().forEach(...args),
    find: (...args) => all().find(...args),
    filter: (...args) => all().filter(...args),
    map: (...args) => all().map(...args),
    reduce: (...args) => all().reduce(...args),
    toObject: () => Object.fromEntries(all().map((item) => [item.key, item.value])),
    toJSON: all,
  };
}

function writing(values, all) {
  const drop = (key) => delete values()[keyOf(values(), key)];
  function upsert(item, given) {
    const line = typeof item === 'string' && given === undefined ? /^([^:]*):\s*(.*)$/.exec(item) : null;
    const [key, value] = line?.slice(1) ?? (typeof item === 'string' ? [item, given] : [item.key, item.value]);
    const isNew = keyOf(values(), key) === undefined;
    drop(key);
    values()[key] = value;
    return isNew;
  }
  return {
    upsert,
    add: (item, value) => void upsert(item, value),
    remove(which) {
      const keys = typeof which === 'function' ? all().filter(which).map((item) => item.key) : [which.key ?? which];
      keys.forEach(drop);
    },
        clear: () => Object.keys(values()).forEach(drop),
    populate: (items) => items.filter((item) => keyOf(values(), item.key) === undefined).forEach((item) => upsert(item)),
    assimilate(source, prune) {
      const items = Array.isArray(source) ? source : source.all();
      if (prune) {
        Object.keys(values()).forEach(drop);
      }
      items.forEach((item) => upsert(item));
    },
  };
}

function headers(name, values, writable) {
  const all = () => Object.entries(values()).map(([key, value]) => ({ key, value }));
  return strict(name, {
    ...reading(all, (key, other) => key.toLowerCase() === String(other).toLowerCase()),
    ...(writable && writing(values, all)),
    toString: () => all().map((item) => `${item.key}: ${item.value}\n`).join(''),
  });
}

module.exports = { reading, headers };
