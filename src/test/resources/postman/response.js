//// assertions GET /
//// after
const { response } = pm;
const schema = (type) => ({ type: 'object', required: ['id'], properties: { id: { type } } });
[
  () => response.to.have.status(200),
  () => response.to.have.status(201),
  () => response.to.have.status('OK'),
  () => response.to.have.status('Created'),
  () => response.to.not.have.status(200),
  () => response.to.have.statusCodeClass(2),
  () => response.to.be.ok,
  () => response.to.not.be.ok,
  () => response.to.be.success.and.json.and.withBody,
  () => response.to.be.error,
  () => response.to.not.be.clientError,
  () => response.to.be.notFound,
  () => response.to.have.header('content-type'),
  () => response.to.have.header('Content-Type', 'application/json'),
  () => response.to.have.header('Content-Type', 'json'),
  () => response.to.not.have.header('X-None'),
  () => response.to.have.body(),
  () => response.to.have.body('{"id":7,"tags":["a"]}'),
  () => response.to.have.body('id'),
  () => response.to.have.body(/tags/),
  () => response.to.have.body({ id: 7, tags: ['a'] }),
  () => response.to.have.jsonBody('tags[0]'),
  () => response.to.have.jsonBody('none'),
  () => response.to.have.jsonBody('id', 7),
  () => response.to.have.jsonBody('id', '7'),
  () => response.to.have.jsonBody({ id: 7 }),
  () => response.to.have.jsonBody({ tags: ['a'] }),
  () => response.to.have.jsonSchema(schema('integer')),
  () => response.to.have.jsonSchema(schema('string')),
  () => pm.expect({ id: 'a' }).to.have.jsonSchema(schema('string')),
  () => pm.expect(response).to.have.property('code', 200),
  () => pm.expect(response.responseTime).to.be.a('number'),
  () => pm.expect([response.status, response.responseSize, response.size().body]).to.eql(['OK', 21, 21]),
  () => pm.expect(response.headers.toObject()).to.include({ 'content-type': 'application/json' }),
  () => pm.expect(response.stream.toString()).to.equal(response.text()),
  () => pm.expect(0).to.be.ok,
  () => response.to.be.splendid,
].forEach((body) => pm.test(String(body).slice(6), body));
pm.test('done', (done) => setTimeout(done, 1));
pm.test('done with an error', (done) => setTimeout(() => done(new Error('no')), 1));
pm.test('async', async () => pm.expect(await 1).to.equal(1));
pm.test.skip('skipped', () => pm.expect.fail());
pm.test('chained', () => {}).test('again', () => {});
pm.visualizer.set('<p></p>', {});
