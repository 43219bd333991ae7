// The variable methods of bru.
const variables = load('common/variables');

const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;
const asText = (value) => (typeof value === 'object' ? JSON.stringify(value) : String(value));

/** A name may go on into an object, as in user.address.city. */
function find(name) {
  const whole = variables.get(undefined, name.replace(/^process\.env\./, ''));
  const [first, ...path] = name.split(/[.[\]]+/).filter(Boolean);
  if (whole !== undefined || path.length === 0) {
    return whole;
  }
  return path.reduce((value, key) => value?.[key], variables.get(undefined, first));
}

function madeUp(placeholder) {
  if (placeholder === '{{$isoTimestamp}}') {
    return new Date().toISOString();
  }
  const value = sello.ask('expand', { text: placeholder });
  if (value === placeholder) {
    throw sello.fail(new Error(`Sello does not offer ${placeholder}`));
  }
  return value;
}

function expand(text, open) {
  return text.replace(PLACEHOLDER, (placeholder, name) => {
    if (name.startsWith('$')) {
      return madeUp(placeholder);
    }
    const value = open.includes(name) ? undefined : find(name);
    return value === undefined ? placeholder : expand(asText(value), [...open, name]);
  });
}

function interpolate(value) {
  if (typeof value === 'string') {
    return expand(value, []);
  }
  if (Array.isArray(value)) {
    return value.map(interpolate);
  }
  if (value === null || typeof value !== 'object') {
    return value;
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [interpolate(key), interpolate(item)]));
}

function checked(name) {
  if (!name || !/^[\w.-]+$/.test(name)) {
    throw new Error(`"${name ?? ''}" is not a variable name. Use letters, digits, "-", "_" and ".".`);
  }
  return name;
}

const reader = (level) => (name) => interpolate(variables.get(level, name));

// What listings gave from the files, so that a script can put it back with its placeholders still working.
const listed = new Map();
const stored = new Set();

function list(level) {
  const all = variables.all(level);
  if (level === 'collection' || level === 'environment') {
    Object.keys(all).filter((name) => !stored.has(name)).forEach((name) => listed.set(name, all[name]));
  }
  return all;
}

/** Other text may have come from a server, so no secret is filled into it. */
function store(level, name, value) {
  stored.add(name);
  if (typeof value !== 'string' || !value.includes('{{')) {
    variables.set(level, name, value);
    return;
  }
  if (listed.get(name) === value) {
    variables.set(level, name, interpolate(value));
  } else {
    sello.tell('set', { level, name, value, template: true });
  }
  if (/\{\{[\w.$-]+\}\}/.test(sello.ask('expand', { text: `{{${name}}}` }))) {
    load('bruno/content').warn(`${name} holds a placeholder for a secret or an undefined variable. Requests send it as text.`);
  }
}

const scope = (word, level, readLevel) => ({
  [`get${word}Var`]: reader(readLevel),
  [`has${word}Var`]: (name) => variables.has(readLevel, name),
  [`set${word}Var`]: (name, value) => store(level, checked(name), value),
  [`delete${word}Var`]: (name) => variables.unset(level, name),
  [`getAll${word}Vars`]: () => list(level),
  [`deleteAll${word}Vars`]: () => Object.keys(variables.all(level)).forEach((name) => variables.unset(level, name)),
});

module.exports = {
  // getVar reads every level, since captures stand in for Bruno's post-response variables.
  ...scope('', 'local', undefined),
  ...scope('Env', 'environment', 'environment'),
  ...scope('Collection', 'collection', 'collection'),
  ...scope('GlobalEnv', 'global', 'global'),
  getFolderVar: reader('collection'),
  getRequestVar: reader('collection'),
  getProcessEnv: (name) => variables.get(undefined, name),
  interpolate,
};
