//// main GET /main/{{id}}
const base = `http://${pm.request.url.getRemote()}`;
const post = (path, parts, then) => pm.sendRequest({ url: base + path, method: 'POST', ...parts }, then);
const basic = { type: 'basic', basic: [{ key: 'username', value: 'ada' }, { key: 'password', value: 'sesame' }] };
pm.sendRequest(`${base}/plain?a=1`, (error, response) => {
  pm.test('answer', () => pm.expect([error, response.code, response.headers.get('content-type')]).to.eql([null, 200, 'application/json']));
  pm.test('assertions', () => pm.expect(response).to.have.status(200));
  pm.variables.set('id', response.json().id);
  post('/json', { header: { 'Content-Type': 'application/json' }, body: { mode: 'raw', raw: '{"a":1}' } }, () =>
    post('/form', { header: [{ key: 'X-Case', value: 'list' }], body: { mode: 'urlencoded', urlencoded: [{ key: 'a', value: 'b' }] } }, () =>
      post('/text', { header: 'X-Case: line', auth: basic, body: { mode: 'raw', raw: 'plain' } }, () => {}),
    ),
  );
});
//// after
pm.sendRequest('', (error) => pm.test('an error goes to the callback', () => pm.expect(error).to.be.ok));
