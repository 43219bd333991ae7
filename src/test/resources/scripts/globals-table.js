// Expressions, each with the value that it has in Node.
const ticks = () =>
  new Promise((done) => {
    let count = 0;
    const timer = setInterval(() => ++count === 3 && (clearInterval(timer), done(count)), 1);
  });

const table = [
  [() => btoa('a\xe9') + atob('YWI'), 'Yek=ab'],
  [() => Buffer.from('é€😀').toString('base64'), 'w6nigqzwn5iA'],
  [() => Buffer.from('w6nigqw_', 'base64').toString(), 'é€?'],
  [() => Buffer.from([97, 255, 226, 130]).toString(), 'a��'],
  [() => Buffer.from('fbff', 'hex').toString('base64url'), '-_8'],
  [() => Buffer.concat([Buffer.from('a'), Buffer.from('é', 'utf16le')]).toString('hex', 1), 'e900'],
  [() => Buffer.byteLength('é€') + Buffer.alloc(3, 'ab').toString(), '5aba'],
  [() => new TextDecoder().decode(new TextEncoder().encode('né')), 'né'],
  [
    () => new URL('../c d?q=é#h', 'HTTPS://u:p@Example.com:443/a/b/c').href,
    'https://u:p@example.com/a/c%20d?q=%C3%A9#h',
  ],
  [() => new URL('http://[::1]:8080').origin, 'http://[::1]:8080'],
  [
    () => Object.assign(new URL('http://a.test/x?y'), { host: 'b.test:81', search: 'z=1' }).href,
    'http://b.test:81/x?z=1',
  ],
  [
    () => ((url) => (url.searchParams.set('a', 'x y'), url.search))(new URL('http://a.test/?a=1&b=2&a=3')),
    '?a=x+y&b=2',
  ],
  [() => [...new URLSearchParams('?a=b+c&d=%C3%A9%&e')].join('|'), 'a,b c|d,é%|e,'],
  [() => require('querystring').stringify({ a: [1, 2], b: 'x y' }), 'a=1&a=2&b=x%20y'],
  [() => require('url').parse('http://a.test/p?x=1&x=2', true).query.x.join(), '1,2'],
  [() => structuredClone({ a: new Date(5) }).a.getTime(), 5],
  [ticks, 3],
  [() => require('crypto-js').HmacSHA1('a', 'k').toString(), '40e7d441cadb17b07f050341aa23a6820ed81c8b'],
  [() => require('crypto-js').lib.WordArray.random(8).toString().length, 16],
  [() => require('lodash').get({ a: [4] }, 'a[0]'), 4],
  [() => require('moment').utc(0).add(1, 'day').format('YYYY-MM-DD'), '1970-01-02'],
  [() => /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f-]{16}$/.test(require('uuid').v4()), true],
  [() => require('nanoid').nanoid().length, 21],
  [() => require('chai').assert.deepEqual([1], [1]), undefined],
];

for (const [expression, expected] of table) {
  const actual = await expression();
  if (actual !== expected) throw new Error(`${expression} gave ${actual}`);
}
