// The global `_`, which in Postman is lodash 3: lodash 4 with the names and meanings that it dropped.
const current = load('library/lodash');
const _ = current.runInContext();

const RENAMED = {
  all: 'every', any: 'some', backflow: 'flowRight', collect: 'map', compose: 'flowRight', contains: 'includes',
  detect: 'find', findWhere: 'find', foldl: 'reduce', foldr: 'reduceRight', include: 'includes', indexBy: 'keyBy',
  inject: 'reduce', invoke: 'invokeMap', methods: 'functionsIn', padLeft: 'padStart', padRight: 'padEnd',
  pairs: 'toPairs', pluck: 'map', rest: 'tail', restParam: 'rest', select: 'filter', sortByAll: 'sortBy',
  sortByOrder: 'orderBy', trimLeft: 'trimStart', trimRight: 'trimEnd', trunc: 'truncate', where: 'filter',
  capitalize: 'upperFirst',
};

const uniq = (list, ...rest) => current.uniqBy(list, rest.find((argument) => typeof argument !== 'boolean'));
const byTest = (name) => (object, ...rest) => current[typeof rest[0] === 'function' ? `${name}By` : name](object, ...rest);
const zipObject = (keys, values) => (!values && Array.isArray(keys?.[0]) ? current.fromPairs(keys) : current.zipObject(keys, values));

const OLDER = {
  ...current.mapValues(RENAMED, (name) => current[name]),
  uniq,
  unique: uniq,
  zipObject,
  object: zipObject,
  pick: byTest('pick'),
  omit: byTest('omit'),
  flatten: (list, deep) => (deep === true ? current.flattenDeep(list) : current.flatten(list)),
  sample: (list, count) => (count === undefined ? current.sample(list) : current.sampleSize(list, count)),
  max: (list, by) => current.maxBy(current.values(list), by) ?? -Infinity,
  min: (list, by) => current.minBy(current.values(list), by) ?? Infinity,
  sum: (list, by) => current.sumBy(current.values(list), by),
};

// Within a chain, a name that lodash 4 still has keeps its newer meaning.
_.mixin(current.omitBy(OLDER, (member, name) => name in current), { chain: false });
Object.assign(_, OLDER);

module.exports = _;
