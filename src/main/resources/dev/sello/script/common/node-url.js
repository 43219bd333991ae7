// Node's older `url` and `querystring` modules.
const strict = load('common/strict');
const URL = load('common/url');
const URLSearchParams = load('common/search-params');

function parseQuery(text) {
  const query = Object.create(null);
  for (const [name, value] of new URLSearchParams(text))
    query[name] = name in query ? [query[name], value].flat() : value;
  return query;
}

function stringify(query) {
  const pairs = Object.entries(query ?? {}).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
  return pairs
    .map((pair) => pair.map((part) => encodeURIComponent(typeof part === 'object' ? '' : (part ?? ''))).join('='))
    .join('&');
}

function parse(address, withQuery) {
  const absolute = URL.canParse(address);
  const url = new URL(address, 'http://host');
  const parts = { path: url.pathname + url.search, href: absolute ? url.href : address };
  for (const name of ['protocol', 'host', 'hostname', 'port']) parts[name] = (absolute && url[name]) || null;
  for (const name of ['pathname', 'search', 'hash']) parts[name] = url[name] || null;
  return { ...parts, query: withQuery ? parseQuery(url.search) : url.search.slice(1) || null };
}

module.exports = {
  url: strict('url', { URL, URLSearchParams, parse, resolve: (base, address) => new URL(address, base).href }),
  querystring: strict('querystring', {
    parse: parseQuery,
    stringify,
    escape: encodeURIComponent,
    unescape: decodeURIComponent,
  }),
};
