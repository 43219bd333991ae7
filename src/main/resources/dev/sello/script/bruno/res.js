// The res object, which is also a function that queries the body.
const { strict } = load('common/strict');
const content = load('bruno/content');

function size({ status, statusText, headers, size: body }) {
  const lines = [`HTTP/1.1 ${status} ${statusText}`, ...headers.map(({ name, value }) => `${name}: ${value}`)];
  const header = `${lines.join('\r\n')}\r\n\r\n`.length;
  return { header, body, total: header + body };
}

module.exports = (response) => {
  const headers = content.responseHeaders(response.headers);
  let held;
  function text() {
    if (/charset="?utf-?16"?\s*(;|$)/i.test(headers['content-type'] ?? '')) {
      content.warn('Sello reads UTF-16 without a byte order mark as big-endian; Bruno reads it as little-endian.');
    }
    return sello.ask('body').replace(/^\uFEFF/, '');
  }
  const body = () => (held ??= { data: content.parsed(text()) }).data;
  const members = {
    status: response.status,
    statusText: response.statusText,
    responseTime: response.timeMs,
    url: response.url,
    headers,
    get body() { return body(); },
    get headerList() { return load('bruno/list').headers('res.headerList', () => headers, false); },
    getStatus: () => response.status,
    getStatusText: () => response.statusText,
    getResponseTime: () => response.timeMs,
    getUrl: () => response.url,
    getHeader: (name) => (typeof name === 'string' ? headers[name.toLowerCase()] : null),
    getHeaders: () => headers,
    getBody: body,
    setBody: (data) => void (held = { data }),
    getSize: () => size(response),
  };
  const query = (path, ...filters) => load('bruno/query')(body(), path, filters);
  return strict('res', Object.defineProperties(query, Object.getOwnPropertyDescriptors(members)));
};
