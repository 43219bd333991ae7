// The words of `expect` that look at a value's items, keys and properties.
const { flag, display, demand, claim, words } = load('common/assertion');
const { typeOf, deepEqual, follow } = load('common/values');

const sameness = (it) => (flag(it, 'deep') ? (a, b) => deepEqual(a, b) : (a, b) => a === b);
const marks = (it, ...names) => names.map((name) => (flag(it, name) ? `${name} ` : '')).join('');

function lookUp(it, name) {
  const object = it._obj;
  demand(it, object != null, 'Target cannot be null or undefined.');
  demand(it, !(flag(it, 'nested') && flag(it, 'own')), 'The "nested" and "own" flags cannot be combined.');
  if (flag(it, 'nested')) return follow(object, name);
  return { exists: flag(it, 'own') ? Object.hasOwn(object, name) : name in Object(object), value: object[name] };
}

function property(it, name, ...rest) {
  if (rest[1]) flag(it, 'message', rest[1]);
  demand(
    it,
    ['string', 'number', 'symbol'].includes(typeof name),
    'the argument to property must be a string, number, or symbol',
  );
  const { exists, value } = lookUp(it, name);
  const phrase = () => `have ${marks(it, 'deep', 'own', 'nested')}property ${display(name)}`;
  if (!flag(it, 'negate') || !rest.length) claim(it, exists, phrase);
  if (rest.length) {
    const found = flag(it, 'negate') ? '' : ', but got #{act}';
    claim(it, exists && sameness(it)(rest[0], value), () => `${phrase()} of #{exp}${found}`, rest[0], value);
  }
  it._obj = value;
}

words('property', (it, ...values) => property(it, ...values));
words('ownProperty haveOwnProperty', (it, ...values) => property(it.own, ...values));
words('ownPropertyDescriptor haveOwnPropertyDescriptor', (it, ...[name, expected]) => {
  const found = Object.getOwnPropertyDescriptor(Object(it._obj), name);
  const matches = found && (typeof expected !== 'object' || deepEqual(expected, found));
  claim(it, matches, 'have an own property descriptor for #{exp}', name);
  it._obj = found;
});

function includeProperties(it, part) {
  demand(
    it,
    part === Object(part),
    `the given combination of arguments (${typeOf(it._obj)} and ${typeOf(part)}) is invalid for this assertion`,
  );
  const entries = Object.entries(part);
  if (!flag(it, 'negate')) {
    entries.forEach(([name, value]) => property(it.and, name, value));
  } else if (entries.length) {
    const has = ([name, value]) => lookUp(it, name).exists && sameness(it)(value, lookUp(it, name).value);
    claim(it, entries.every(has), 'include #{exp}', part);
  }
}

function include(it, part) {
  const value = it._obj;
  const phrase = `${marks(it, 'deep')}include #{exp}`;
  if (typeOf(value) === 'string') {
    claim(it, value.indexOf(part) >= 0, phrase, part);
  } else if (['array', 'set', 'map'].includes(typeOf(value))) {
    const same = sameness(it);
    claim(
      it,
      [...value.values()].some((item) => same(item, part)),
      phrase,
      part,
    );
  } else {
    includeProperties(it, part);
  }
}
words('include includes contain contains', include, function () {
  flag(this, 'contains', true);
});

words('keys key', (it, ...names) => {
  const value = it._obj;
  const keyed = value instanceof Map || value instanceof Set;
  const actual = keyed ? [...value.keys()] : Object.keys(value);
  const listed = Array.isArray(names[0]) || (!keyed && typeOf(names[0]) === 'object');
  demand(it, !listed || names.length === 1, 'keys takes one array, one object or several strings');
  const given = !listed ? names : Array.isArray(names[0]) ? names[0] : Object.keys(names[0]);
  const wanted = keyed ? given : given.map(String);
  demand(it, wanted.length, 'keys required');
  const has = (key) => actual.some((other) => sameness(it)(key, other));
  const complete = flag(it, 'contains') || wanted.length === actual.length;
  const phrase = () =>
    `${flag(it, 'contains') ? 'contain' : 'have'} key${wanted.length > 1 ? 's' : ''} ${wanted.map(display).join(', ')}`;
  claim(it, flag(it, 'any') ? wanted.some(has) : wanted.every(has) && complete, phrase);
});

words('members', (it, wanted) => {
  demand(it, Array.isArray(it._obj), 'expected #{this} to be an array');
  demand(it, Array.isArray(wanted), 'the argument to members must be an array');
  const same = sameness(it);
  const left = [...it._obj];
  const contains = flag(it, 'contains');
  function take(item, index) {
    if (flag(it, 'ordered')) return same(item, left[index]);
    const at = left.findIndex((other) => same(item, other));
    if (at >= 0 && !contains) left.splice(at, 1);
    return at >= 0;
  }
  const phrase = contains
    ? `be ${flag(it, 'ordered') ? 'an ordered' : 'a'} superset of`
    : `have the same ${marks(it, 'ordered')}members as`;
  claim(it, (contains || wanted.length === left.length) && wanted.every(take), `${phrase} #{exp}`, wanted);
});

words('oneOf', (it, options) => {
  demand(it, Array.isArray(options), 'the argument to oneOf must be an array');
  if (flag(it, 'contains')) {
    claim(
      it,
      options.some((option) => it._obj.indexOf(option) >= 0),
      'contain one of #{exp}',
      options,
    );
  } else {
    claim(
      it,
      options.some((option) => sameness(it)(option, it._obj)),
      'be one of #{exp}',
      options,
    );
  }
});
