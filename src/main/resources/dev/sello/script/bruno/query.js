// The paths of res('order..items[?].price', filter): a name, ..name at any depth, [0], and [?] to filter or map.
const { isObject } = load('bruno/content');

const STEP = /\[(?<index>\d+)\]|(?<filter>\[\?\])|(?<deep>\.\.)?(?<name>[^.[\]]+)/g;

/** Lists are flat and have no gaps, and an empty one is no result. */
function tidy(value) {
  if (!Array.isArray(value)) {
    return value;
  }
  const items = value.flat(Infinity).filter((item) => item !== undefined && item !== null);
  return items.length > 0 ? items : undefined;
}

function member(value, name) {
  if (Array.isArray(value)) {
    return value.map((item) => member(item, name));
  }
  return isObject(value) ? value[name] : undefined;
}

function descendants(value, name) {
  if (!isObject(value)) {
    return [];
  }
  const below = Object.keys(value).filter((key) => key !== name).map((key) => descendants(value[key], name));
  return Array.isArray(value) ? below : [value[name], below];
}

function filtered(value, rule) {
  if (!rule) {
    throw new Error('Each [?] in the path needs a function or an object after the path.');
  }
  const judge = isObject(rule) ? (item) => Object.keys(rule).every((key) => item[key] === rule[key]) : rule;
  const keep = (item) => {
    const answer = judge(item);
    return typeof answer === 'boolean' ? (answer ? item : undefined) : answer;
  };
  return Array.isArray(value) ? tidy(value)?.map(keep) : keep(value);
}

module.exports = (body, path, filters) => {
  let value = body;
  for (const { groups: { index, filter, deep, name } } of path.replace(/\s/g, '').matchAll(STEP)) {
    if (value === undefined || value === null) {
      break;
    }
    if (filter) {
      value = tidy(filtered(value, filters.shift()));
    } else if (/^\d+$/.test(index ?? name)) {
      value = tidy(value[index ?? name]);
    } else {
      value = tidy(deep ? descendants(value, name) : member(value, name));
    }
  }
  return value;
};
