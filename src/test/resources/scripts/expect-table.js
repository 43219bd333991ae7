// What chai 4.3.8 makes of each value with each assertion.
const { expect } = require('chai');
const values = [
  1,
  '1',
  '',
  'abc',
  null,
  undefined,
  true,
  NaN,
  [],
  [1, 2],
  [{ a: 1 }],
  {},
  { a: 1 },
  { a: { b: [1] }, c: 2 },
  new Set([1]),
  new Date(5),
  () => {
    throw new TypeError('bad');
  },
];

// One mark for each value: + passes, - passes only after `not`, x fails either way.
const table = [
  ['++-+--+-+++++++++', (it) => it.be.ok],
  ['------+----------', (it) => it.be.true],
  ['-----------------', (it) => it.be.false],
  ['----+------------', (it) => it.be.null],
  ['-----+-----------', (it) => it.be.undefined],
  ['-------+---------', (it) => it.be.NaN],
  ['++++--+++++++++++', (it) => it.exist],
  ['x-+-xxxx+--+---+x', (it) => it.be.empty],
  ['+----------------', (it) => it.be.finite],
  ['++++++++---------', (it) => it.be.frozen],
  ['xxxxxxxxxxxxxxxxx', (it) => it.be.tru],
  ['-+++-------------', (it) => it.be.a('string')],
  ['-----------+++---', (it) => it.be.an('Object')],
  ['xx--xxxxx+xxxxxxx', (it) => it.be.an('array').that.includes(1)],
  ['+----------------', (it) => it.equal(1)],
  ['------------+----', (it) => it.eql({ a: 1 })],
  ['---------+-------', (it) => it.deep.equal([1, 2])],
  ['-------+---------', (it) => it.eql(NaN)],
  ['+xxxxxx-xxxxxxxxx', (it) => it.be.above(0)],
  ['xxxxxxxxxxxxxxxxx', (it) => it.be.least('1')],
  ['xxxxxxxxxxxxxxx+x', (it) => it.be.below(new Date(9))],
  ['+xxxxxx-xxxxxxxxx', (it) => it.be.most(1)],
  ['+xxxxxx-xxxxxxxxx', (it) => it.be.within(0, 2)],
  ['x---xxxx-+-xxx-x-', (it) => it.have.lengthOf(2)],
  ['x--+xxxx-+-xxx-x-', (it) => it.have.length.above(1)],
  ['+xxxxxx-xxxxxxxxx', (it) => it.be.closeTo(1.1, 0.2)],
  ['--------+++------', (it) => it.be.instanceOf(Array)],
  ['---+------+++++-+', (it) => it.match(/b/)],
  ['x--+xxxxxxxxxxxxx', (it) => it.have.string('b')],
  ['x+--xxxx-+-xxx+xx', (it) => it.include(1)],
  ['x--+xxxx---xxx-xx', (it) => it.include('b')],
  ['----xx------+----', (it) => it.include({ a: 1 })],
  ['----xx-----------', (it) => it.include({ a: 1, c: 2 })],
  ['----xx----+-+----', (it) => it.deep.include({ a: 1 })],
  ['----xx-------+---', (it) => it.nested.include({ 'a.b[0]': 1 })],
  ['----xx------++---', (it) => it.have.property('a')],
  ['----xx------+----', (it) => it.have.property('a', 1)],
  ['----xx------+x---', (it) => it.have.property('a').that.is.a('number')],
  ['-+++xx--+++-----+', (it) => it.have.own.property('length')],
  ['----xx-------+---', (it) => it.have.nested.property('a.b[0]', 1)],
  ['----xx-------+---', (it) => it.have.deep.property('a', { b: [1] })],
  ['----xx------+----', (it) => it.have.keys('a')],
  ['----xx-------+---', (it) => it.have.all.keys(['a', 'c'])],
  ['----xx-------+---', (it) => it.have.any.keys('c', 'z')],
  ['----xx------++---', (it) => it.include.keys('a')],
  ['xxxxxxxx-+-xxxxxx', (it) => it.have.members([2, 1])],
  ['xxxxxxxx---xxxxxx', (it) => it.have.ordered.members([2, 1])],
  ['xxxxxxxx-+-xxxxxx', (it) => it.include.members([1])],
  ['xxxxxxxx--+xxxxxx', (it) => it.have.deep.members([{ a: 1 }])],
  ['+---+------------', (it) => it.be.oneOf([1, null])],
  ['x--+xxxx-+-xxxxxx', (it) => it.contain.oneOf(['b', 2])],
  ['------------+----', (it) => it.be.deep.oneOf([{ a: 1 }])],
  ['xxxxxxxxxxxxxxxx+', (it) => it.throw()],
  ['xxxxxxxxxxxxxxxx+', (it) => it.throw(TypeError, 'ba')],
  ['xxxxxxxxxxxxxxxx-', (it) => it.throw(RangeError)],
  ['xxxxxxxxxxxxxxxx-', (it) => it.throw(/x/)],
  ['----xx--+++-----x', (it) => it.respondTo('push')],
  ['++----+--------+-', (it) => it.satisfy((x) => x > 0)],
];

function passes(check, assertion) {
  try {
    check(assertion);
    return true;
  } catch {
    return false;
  }
}

const mark = (check, value) =>
  passes(check, expect(value).to) ? '+' : passes(check, expect(value).not.to) ? '-' : 'x';
const wrong = table.filter(([marks, check]) => values.map((value) => mark(check, value)).join('') !== marks);
if (wrong.length) throw new Error(wrong.join('\n'));
