//// url GET /a/b?keep=1&drop=2&old=3&bare
const { url } = pm.request;
pm.test('parts', () => pm.expect([url.protocol, url.host, url.path, url.getPathWithQuery()]).to.eql(['http', ['127', '0', '0', '1'], ['a', 'b'], '/a/b?keep=1&drop=2&old=3&bare']));
pm.test('query', () => pm.expect(url.query.toObject()).to.eql({ keep: '1', drop: '2', old: '3', bare: '' }));
url.query.remove('drop');
url.query.upsert({ key: 'old', value: 'new' });
url.query.add({ key: 'text', value: 'a b&c' });
url.query.add({ key: 'off', value: '1', disabled: true });
url.addQueryParams('x=1&y=2');
url.path.push('c');
pm.request.headers.add({ key: 'X-Case', value: 'first' });
pm.request.headers.upsert({ key: 'x-case', value: 5 });
//// after
pm.test('as sent', () => pm.expect([pm.request.method, pm.request.url.getPath(), String(pm.request.headers.get('X-CASE'))]).to.eql(['GET', '/a/b/c', '5']));
pm.test('has header', () => pm.request.to.have.header('X-Case'));
//// raw POST /raw {"a":1}
const json = JSON.parse(pm.request.body.raw);
pm.test('mode', () => pm.expect([pm.request.body.mode, pm.request.body.isEmpty(), String(pm.request.body)]).to.eql(['raw', false, '{"a":1}']));
pm.variables.set('b', 'two');
pm.request.body.raw = JSON.stringify({ ...json, b: '{{b}}' });
pm.request.method = 'PUT';
pm.request.addHeader({ key: 'X-Case', value: 'gone' });
pm.request.removeHeader('X-Case');
//// form POST /old {"a":1}
pm.request.url = pm.request.url.toString().replace('old', 'new');
pm.request.body.update({ mode: 'urlencoded', urlencoded: [{ key: 'a', value: '1&2' }, { key: 'b', value: '2', disabled: true }] });
pm.request.body.urlencoded.add({ key: 'c', value: '3' });
pm.request.headers.add('X-Case: a:b');
//// text POST /text
pm.request.body = { mode: 'raw', raw: 'plain' };
