// pm.variables, pm.environment and the other scopes.
const { strict } = load('common/strict');
const store = load('postman/store');

/** Gives `get`, `has` and `toObject` the rest of what every scope has. */
function scope(label, members) {
  const values = () => Object.entries(members.toObject()).map(([key, value]) => ({ type: 'any', value, key }));
  members.replaceIn = (template) => replaceIn(template, members);
  members.toJSON = () => ({ values: values() });
  Object.defineProperty(members, 'values', { get: () => load('postman/list').create(`pm.${label}.values`, values()) });
  return strict(`pm.${label}`, members);
}

/** Fills in a text, or every text within a list or object. A name that the scope lacks stays as it is. */
function replaceIn(template, from) {
  if (Array.isArray(template)) {
    return template.map((item) => replaceIn(item, from));
  }
  if (template !== null && typeof template === 'object') {
    return Object.fromEntries(Object.entries(template).map(([key, value]) => [key, replaceIn(value, from)]));
  }
  return typeof template === 'string' ? fill(template, from) : template;
}

const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;
/** Ends values that name each other. */
const MAX_DEPTH = 19;

function fill(text, from, depth = 0) {
  const filled = text.replace(PLACEHOLDER, (placeholder, name) => {
    if (from.has(name)) {
      const value = from.get(name);
      return value !== null && typeof value === 'object' ? JSON.stringify(value) : String(value);
    }
    return name.startsWith('$') ? sello.ask('expand', { text: placeholder }) : placeholder;
  });
  return filled === text || depth === MAX_DEPTH ? filled : fill(filled, from, depth + 1);
}

function writer(level) {
  const unset = (name) => store.unset(level, name);
  return {
    // Postman keeps a name that is set to undefined, and sends it as null.
    set: (name, value) => store.set(level, name, value ?? null),
    unset,
    clear: () => Object.keys(store.all(level)).forEach(unset),
  };
}

function stored(label, level, name) {
  return scope(label, {
    name: name || undefined,
    has: (key) => store.has(level, key),
    get: (key) => store.get(level, key),
    toObject: () => store.all(level),
    ...writer(level),
  });
}

/** The iteration's row. Its first use tells of cells that Newman would read otherwise. */
function rowOf({ job }) {
  const row = (job.data ??= {});
  const differs = (cell) => typeof cell === 'string' && /^\s|\s$|^-?\d+(\.\d+)?$/.test(cell);
  if (job.likePostman && job.iteration === 0 && !job.toldOfRow && Object.values(row).some(differs)) {
    job.toldOfRow = true;
    console.warn('Sello keeps the cells of a CSV file as text. Newman trims them, and reads one without quotes as a number.');
  }
  return row;
}

/** Writes the local scope, and reads whichever wins: local, the iteration's row, then the rest. */
function variables(run) {
  const row = rowOf(run);
  const fromRow = (name) => Object.hasOwn(row, name) && !Object.hasOwn(store.all('local'), name);
  return scope('variables', {
    has: (name) => Object.hasOwn(row, name) || store.has(undefined, name),
    get: (name) => (fromRow(name) ? row[name] : store.get(undefined, name)),
    toObject: () => ({ ...store.all(undefined), ...row, ...store.all('local') }),
    ...writer('local'),
  });
}

/** A change lasts until the script ends. */
function iterationData(run) {
  const row = rowOf(run);
  return scope('iterationData', {
    has: (name) => Object.hasOwn(row, name),
    get: (name) => (Object.hasOwn(row, name) ? row[name] : undefined),
    set: (name, value) => void (row[name] = value),
    unset: (name) => void delete row[name],
    toObject: () => ({ ...row }),
  });
}

module.exports = { stored, variables, iterationData, rowOf };
