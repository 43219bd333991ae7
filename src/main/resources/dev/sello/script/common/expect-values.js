// The words of `expect` that judge a value as a whole.
const { Assertion, flag, demand, claim, words } = load('common/assertion');
const { typeOf, deepEqual } = load('common/values');

function state(names, phrase, test) {
  for (const name of names.split(' ')) {
    Assertion.addProperty(name, function () {
      claim(this, test(this._obj, this), phrase);
    });
  }
}

function isEmpty(value, it) {
  if (typeof value === 'string' || Array.isArray(value)) return value.length === 0;
  if (value instanceof Map || value instanceof Set) return value.size === 0;
  demand(it, value !== null && typeof value === 'object', '.empty was passed non-string primitive #{this}');
  return Object.keys(value).length === 0;
}

state('ok', 'be truthy', Boolean);
for (const constant of [true, false, null, undefined, NaN]) {
  state(String(constant), `be ${constant}`, (value) => Object.is(value, constant));
}
state('exist exists', 'exist', (value) => value != null);
state('empty', 'be empty', isEmpty);
state('finite', 'be a finite number', Number.isFinite);
state('arguments Arguments', 'be arguments', (value) => typeOf(value) === 'arguments');
state('extensible', 'be extensible', Object.isExtensible);
state('sealed', 'be sealed', Object.isSealed);
state('frozen', 'be frozen', Object.isFrozen);

function isA(it, type) {
  const name = type.toLowerCase();
  claim(it, typeOf(it._obj) === name, `be ${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`);
}
words('a an', isA, () => {});

const eql = (it, other) => claim(it, deepEqual(it._obj, other), 'deeply equal #{exp}', other);
words('eql eqls', eql);
words('equal equals eq', (it, other) =>
  flag(it, 'deep') ? eql(it, other) : claim(it, it._obj === other, 'equal #{exp}', other),
);

function sizeOf(it) {
  const value = it._obj;
  if (value instanceof Map || value instanceof Set) return value.size;
  demand(it, value != null && 'length' in Object(value), "expected #{this} to have property 'length'");
  return value.length;
}

function hasLength(it, length) {
  const size = sizeOf(it);
  claim(it, size == length, 'have a length of #{exp} but got #{act}', length, size);
}
words('length lengthOf', hasLength, function () {
  flag(this, 'doLength', true);
});

function compare(it, bounds, phrase, test) {
  const byLength = flag(it, 'doLength');
  const value = byLength ? sizeOf(it) : it._obj;
  const type = !byLength && typeOf(value) === 'date' ? 'date' : 'number';
  demand(
    it,
    bounds.every((bound) => typeOf(bound) === type),
    `the argument to ${phrase} must be a ${type}`,
  );
  demand(it, byLength || typeOf(value) === type, 'expected #{this} to be a number or a date');
  const limit = `${phrase} ${bounds.map((bound) => bound.toJSON?.() ?? bound).join('..')}`;
  claim(it, test(value), byLength ? `have a length ${limit} but got ${value}` : `be ${limit}`);
}

words('above gt greaterThan', (it, bound) => compare(it, [bound], 'above', (value) => value > bound));
words('least gte greaterThanOrEqual', (it, bound) => compare(it, [bound], 'at least', (value) => value >= bound));
words('below lt lessThan', (it, bound) => compare(it, [bound], 'below', (value) => value < bound));
words('most lte lessThanOrEqual', (it, bound) => compare(it, [bound], 'at most', (value) => value <= bound));
words('within', (it, low, high) => compare(it, [low, high], 'within', (value) => value >= low && value <= high));

words('closeTo approximately', (it, target, delta) => {
  demand(it, typeOf(it._obj) === 'number', 'expected #{this} to be a number');
  demand(it, typeOf(target) === 'number' && typeOf(delta) === 'number', 'the arguments to closeTo must be numbers');
  claim(it, Math.abs(it._obj - target) <= delta, `be close to ${target} +/- ${delta}`);
});

words('instanceof instanceOf', (it, type) => claim(it, it._obj instanceof type, `be an instance of ${type.name}`));
words('satisfy satisfies', (it, test) => claim(it, test(it._obj), 'satisfy #{exp}', test));

words('match matches', (it, pattern) => {
  it.assert(pattern.exec(it._obj), 'expected #{this} to match #{exp}', 'expected #{this} not to match #{exp}', pattern);
});

words('string', (it, part) => {
  demand(it, typeOf(it._obj) === 'string', 'expected #{this} to be a string');
  claim(it, it._obj.includes(String(part)), 'contain #{exp}', part);
});
