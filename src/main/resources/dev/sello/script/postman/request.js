// pm.request, and the requests that a script describes for pm.sendRequest.
const { strict } = load('common/strict');
const list = load('postman/list');
const urls = load('postman/url');
const bodies = load('postman/body');

/** Each request, with its parts as they were at first. */
const original = new WeakMap();

const TEXT_TYPES = { text: 'text/plain', html: 'text/html', javascript: 'application/javascript' };

/** From Postman's description of a request. */
function build(given) {
  let url, headers, body;
  const request = {
    method: 'GET',
    get url() {
      return url;
    },
    set url(to) {
      url = urls.create(to);
    },
    get headers() {
      return headers;
    },
    set headers(to) {
      headers = list.headers('pm.request.headers', list.itemsOf(to));
    },
    get body() {
      return body;
    },
    set body(to) {
      body = bodies.create(to);
    },
    get to() {
      return load('postman/assertions').expect(checked).to;
    },
    update(to) {
      request.method = to.method ?? request.method;
      request.url = to.url ?? url;
      request.headers = to.header ?? to.headers ?? headers;
      request.body = to.body ?? body;
    },
    addHeader: (header) => headers.add(header),
    upsertHeader: (header) => void headers.upsert(header),
    removeHeader: (name) => headers.remove(name),
    getHeaders: ({ enabled, ignoreCase } = {}) => headers.toObject(enabled, !ignoreCase),
    addQueryParams: (items) => url.addQueryParams(items),
    removeQueryParams: (names) => url.removeQueryParams(names),
    clone: () => build(JSON.parse(JSON.stringify({ ...request.toJSON(), url: String(url) }))),
    toJSON: () => ({ url, header: headers, method: request.method, body }),
  };
  const checked = strict('pm.request', request);
  request.update(given);
  original.set(checked, toSello(request));
  return checked;
}

function toSello(request) {
  const body = bodies.toSello(request.body);
  const headers = list.toRows(request.headers);
  if (body.text && Object.hasOwn(TEXT_TYPES, body.format) && !request.headers.has('Content-Type')) {
    headers.push(...list.toRows([{ key: 'Content-Type', value: TEXT_TYPES[body.format] }]));
  }
  return { method: String(request.method).toUpperCase(), url: String(request.url), headers, body };
}

const create = ({ method, url, headers, body }) =>
  build({ method, url, header: list.fromRows(headers), body: bodies.fromSello(body) });

/** Only the parts that the script changed, so that the others go out exactly as they were written. */
function changes(request) {
  const before = original.get(request);
  const changed = Object.entries(toSello(request)).filter(
    ([part, value]) => JSON.stringify(value) !== JSON.stringify(before[part]),
  );
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

module.exports = { build, create, changes, toSello, isRequest: (value) => original.has(value) };
