// An address in parts. It may hold placeholders anywhere, so nothing is checked, decoded or normalized.
const { strict } = load('common/strict');
const list = load('postman/list');

const PARTS =
  /^(?:([^:/?#]+):\/\/)?(?:([^/?#]*)@)?([^/?#]*?)(?::(\d+|\{\{[^{}]*\}\}))?(\/[^?#]*)?(?:\?([^#]*))?(?:#(.*))?$/s;
const DOT_OUTSIDE_PLACEHOLDER = /\.(?![^{}]*\}\})/;

function parseParameter(pair) {
  const [key, ...value] = pair.split('=');
  return { key, value: value.length > 0 ? value.join('=') : null };
}

/** Only what would end a name or a value is encoded here. */
function printParameter({ key, value }) {
  const name = list.text(key).replace(/[&#=]/g, encodeURIComponent);
  return value === null || value === undefined
    ? name
    : `${name}=${list.text(value).replace(/[&#]/g, encodeURIComponent)}`;
}

const printQuery = (items) => items.map(printParameter).join('&');
const parametersOf = (given) => list.itemsOf(given, parseParameter, '&');
const parameters = (label, given) =>
  list.create(label, parametersOf(given), { parse: parseParameter, print: printQuery });

function parse(address) {
  const [, protocol, auth, host, port, path, query, hash] = PARTS.exec(address);
  const labels = host.split(DOT_OUTSIDE_PLACEHOLDER);
  return { protocol, auth, host: labels, port, path: path?.split('/').slice(1), query, hash };
}

const joined = (parts, separator) => [parts ?? []].flat().join(separator);

/** From text, another address, or an object of parts. */
function create(given) {
  const url = {
    update(to) {
      const inParts = typeof to === 'object' && to.host;
      const { protocol, auth, host, port, path, query, hash } = inParts ? to : parse(String(to.raw ?? to));
      Object.assign(url, { protocol, auth, host, port, path, hash, query: parameters('pm.request.url.query', query) });
    },
    getHost: () => joined(url.host, '.'),
    getRemote: () => url.getHost() + (url.port ? `:${url.port}` : ''),
    getPath: () => (typeof url.path === 'string' ? url.path.replace(/^\/?/, '/') : `/${joined(url.path, '/')}`),
    getQueryString: () => printQuery(parametersOf(url.query).filter((item) => !item.disabled)),
    getPathWithQuery: () => url.getPath() + query(),
    addQueryParams: (items) => url.query.populate(parametersOf(items)),
    removeQueryParams: (names) => [names].flat().forEach(url.query.remove),
    toString: () =>
      (url.protocol ? `${url.protocol}://` : '') +
      (url.auth ? `${url.auth}@` : '') +
      url.getRemote() +
      (url.path ? url.getPath() : '') +
      query() +
      (url.hash === undefined ? '' : `#${url.hash}`),
    toJSON: () => ({ protocol: url.protocol, port: url.port, path: url.path, host: url.host, query: url.query }),
  };
  const query = () => url.getQueryString().replace(/^(?=.)/s, '?');
  url.update(given ?? '');
  return strict('pm.request.url', url);
}

module.exports = { create, parameters };
