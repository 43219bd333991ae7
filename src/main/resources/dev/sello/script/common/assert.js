// chai's `assert`, in terms of the `expect` chain.
const { expect } = load('common/expect');

function assert(value, message) {
  expect(value).assert(value, message ?? 'Unspecified AssertionError');
}

/** Adds assertions and their opposites, each under its names. They take a value, `count` arguments and a message. */
function pair(names, opposites, count, check) {
  const add = (list, start) => {
    for (const name of list.match(/\w+/g) ?? []) {
      assert[name] = (value, ...rest) => void check(start(expect(value, rest[count])), ...rest.slice(0, count));
    }
  };
  add(names, (it) => it);
  add(opposites, (it) => it.not);
}

const capital = (word) => word[0].toUpperCase() + word.slice(1);

for (const word of ['ok', 'true', 'false', 'null', 'NaN', 'empty', 'finite', 'extensible', 'sealed', 'frozen']) {
  pair(`is${capital(word)} ${word}`, `isNot${capital(word)} not${capital(word)}`, 0, (it) => it[word]);
}
for (const type of ['Function', 'Object', 'Array', 'String', 'Number', 'Boolean']) {
  pair(`is${type}`, `isNot${type}`, 0, (it) => it.a(type));
}
for (const bound of ['Above', 'Below', 'AtLeast', 'AtMost']) {
  pair(`is${bound}`, '', 1, (it, limit) => it[bound.replace('At', '').toLowerCase()](limit));
}
for (const prefix of ['', 'deep', 'own', 'nested', 'deepOwn', 'deepNested']) {
  const switches = prefix.toLowerCase().match(/deep|own|nested/g) ?? [];
  const add = (word, count, check) => {
    const name = prefix ? prefix + capital(word) : word;
    pair(name, `not${capital(name)}`, count, (it, ...rest) =>
      check(
        switches.reduce((chain, next) => chain[next], it),
        ...rest,
      ),
    );
  };
  add('include', 1, (it, part) => it.include(part));
  add('property', 1, (it, name) => it.property(name));
  add('propertyVal', 2, (it, name, value) => it.property(name, value));
}
for (const kind of ['', 'Deep', 'Ordered', 'DeepOrdered']) {
  const ordered = (it) => (kind.includes('Ordered') ? it.ordered : it);
  const chain = (it) => ordered(kind.includes('Deep') ? it.deep : it);
  pair(`same${kind}Members`, `notSame${kind}Members`, 1, (it, list) => chain(it).members(list));
  pair(`include${kind}Members`, `notInclude${kind}Members`, 1, (it, list) => chain(it).include.members(list));
}
for (const kind of ['', 'Deep']) {
  const chain = (it) => (kind ? it.deep : it);
  pair(`hasAny${kind}Keys`, `doesNotHaveAny${kind}Keys`, 1, (it, keys) => chain(it).any.keys(keys));
  pair(`hasAll${kind}Keys`, `doesNotHaveAll${kind}Keys`, 1, (it, keys) => chain(it).all.keys(keys));
  pair(`containsAll${kind}Keys`, '', 1, (it, keys) => chain(it).contain.keys(keys));
}
for (const verb of ['change', 'increase', 'decrease']) {
  pair(`${verb}s`, `doesNot${capital(verb)}`, 2, (it, subject, name) => it[verb](subject, name));
}

pair('equal', 'notEqual', 1, (it, other) =>
  it.assert(it._obj == other, 'expected #{this} to equal #{exp}', 'expected #{this} to not equal #{exp}', other),
);
pair('strictEqual', 'notStrictEqual', 1, (it, other) => it.equal(other));
pair('deepEqual deepStrictEqual', 'notDeepEqual', 1, (it, other) => it.eql(other));
pair('exists', 'notExists', 0, (it) => it.exist);
pair('isUndefined', 'isDefined', 0, (it) => it.undefined);
pair('typeOf', 'notTypeOf', 1, (it, type) => it.a(type));
pair('instanceOf', 'notInstanceOf', 1, (it, type) => it.instanceOf(type));
pair('match', 'notMatch', 1, (it, pattern) => it.match(pattern));
pair('lengthOf', '', 1, (it, length) => it.lengthOf(length));
pair('oneOf', '', 1, (it, options) => it.oneOf(options));
pair('closeTo approximately', '', 2, (it, target, delta) => it.closeTo(target, delta));
pair('throws throw Throw', 'doesNotThrow', 2, (it, kind, text) => it.throw(kind, text));

assert.fail = expect.fail;
assert.ifError = (error) => {
  if (error) throw error;
};

// Serves both `load(...)` and `const { assert } = load(...)`.
module.exports = assert.assert = load('common/strict')('assert', assert);
