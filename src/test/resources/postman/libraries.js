//// libraries GET /
//// after
const is = (name, read, expected) => pm.test(name, () => pm.expect(read()).to.eql(expected));
const schema = { type: 'object', required: ['id'] };
is('lodash', () => [_.map([{ a: 1 }], 'a'), require('lodash').get({ a: [3] }, 'a[0]')], [[1], 3]);
is('CryptoJS', () => CryptoJS.SHA1('a').toString(), '86f7e437faa5a7fce15d1ddcb9eaeaea377667b8');
is('MD5', () => require('crypto-js').MD5('a').toString(), '0cc175b9c0f1b6a831c399e269772661');
is('moment', () => require('moment').utc('2020-02-28').add(1, 'day').format('YYYY-MM-DD'), '2020-02-29');
is('uuid', () => require('uuid').v4().length, 36);
is('base64', () => [btoa('a'), atob('YQ=='), Buffer.from('ñ').toString('base64')], ['YQ==', 'a', 'w7E=']);
is('xml2Json', () => xml2Json('<a id="1"><b>x</b><b>y</b><c>z</c></a>'), { a: { $: { id: '1' }, b: ['x', 'y'], c: 'z' } });
is('tv4', () => [tv4.validate({ id: 1 }, schema), tv4.error, tv4.validateResult({}, schema).valid], [true, null, false]);
is('ajv', () => [{ id: 1 }, {}].map((value) => new (require('ajv'))().validate(schema, value)), [true, false]);
require('xml2js').parseString('<a><b> x</b></a>', (error, json) => is('xml2js', () => json, { a: { b: [' x'] } }));
