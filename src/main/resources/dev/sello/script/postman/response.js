// pm.response, and the answers to pm.sendRequest.
const { strict } = load('common/strict');
const lazy = load('postman/lazy');

const responses = new WeakSet();

function parseJson(text, reviver) {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''), reviver);
  } catch (error) {
    throw Object.assign(new Error(`The response is not JSON: ${error.message}`), { name: 'JSONError' });
  }
}

function create(head, readBody) {
  let body;
  const text = () => (body ??= readBody());
  const response = {
    code: head.status,
    status: head.statusText,
    responseTime: head.timeMs,
    responseSize: head.size,
    text,
    json: (reviver) => parseJson(text(), reviver),
    reason: () => head.statusText,
    size() {
      const lines = head.headers.map(({ name, value }) => `${name}: ${value}\r\n`).join('');
      const header = `HTTP/1.1 ${head.status} ${head.statusText}\r\n${lines}\r\n`.length;
      return { body: head.size, header, total: head.size + header };
    },
    toJSON: () => ({ status: head.statusText, code: head.status, header: checked.headers, responseTime: head.timeMs }),
    get to() {
      return load('postman/assertions').expect(checked).to;
    },
  };
  lazy(response, {
    headers() {
      const list = load('postman/list');
      return list.headers('pm.response.headers', list.fromRows(head.headers));
    },
    cookies: () => load('postman/cookies').list('pm.response.cookies', head.url),
    stream: () => Buffer.from(text()),
  });
  const checked = strict('pm.response', response);
  responses.add(checked);
  return checked;
}

module.exports = { create, isResponse: (value) => responses.has(value) };
