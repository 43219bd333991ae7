//// define GET /
helpers = { check: (pm, name) => pm.test(name, () => pm.response.to.have.status(200)) };
pm.globals.set('source', 'function twice(n) { return 2 * n; }');
postman.setGlobalVariable('function', (n) => n + 1);
//// use GET /
//// after
helpers.check(pm, 'through a global');
eval(pm.globals.get('source'));
pm.test('through eval', () => pm.expect([twice(2), eval(globals.function)(2)]).to.eql([4, 3]));
