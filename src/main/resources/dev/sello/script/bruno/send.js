// Requests from a script. They are described and answered in axios's terms.
const content = load('bruno/content');

const OFFERED = ['url', 'baseURL', 'method', 'headers', 'params', 'data', 'auth', 'validateStatus'];

const answer = ({ status, statusText, headers, body }) =>
  ({ status, statusText, headers: content.responseHeaders(headers), data: content.parsed(body) });

function address({ url, baseURL, params }) {
  const whole = baseURL && !/^\w+:\/\//.test(url) ? `${baseURL.replace(/\/+$/, '')}/${url.replace(/^\/+/, '')}` : url;
  const pairs = params instanceof URLSearchParams ? params : Object.entries(params ?? {}).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [Array.isArray(value) ? `${name}[]` : name, one]));
  const query = String(new URLSearchParams(pairs));
  return query ? `${whole}${whole.includes('?') ? '&' : '?'}${query}` : whole;
}

function requestOf(config) {
  const other = Object.keys(config).find((name) => config[name] !== undefined && !OFFERED.includes(name));
  if (other) {
    throw sello.fail(new Error(`Sello does not offer the request setting ${other}.`));
  }
  const headers = { ...config.headers };
  if (typeof config.data === 'string' && !content.contentType(headers)) {
    headers['Content-Type'] = content.impliedType({ type: 'urlencoded' });
  }
  return {
    method: (config.method ?? 'GET').toUpperCase(),
    url: address(config),
    headers: content.rows(headers),
    body: content.body(config.data, content.contentType(headers)),
    auth: config.auth && { type: 'basic', username: config.auth.username, password: config.auth.password },
  };
}

/** A status outside 200 to 299 is an error, unless validateStatus says otherwise. */
async function send(target) {
  const config = typeof target === 'string' ? { url: target } : target;
  const response = answer(sello.ask('send', { request: requestOf(config) }));
  const { validateStatus = (status) => status >= 200 && status < 300 } = config;
  if (validateStatus && !validateStatus(response.status)) {
    const error = new Error(`Request failed with status code ${response.status}`);
    throw Object.assign(error, { isAxiosError: true, status: response.status, response });
  }
  return response;
}

function sendRequest(config, callback) {
  const sent = send(config);
  if (!callback) {
    return sent;
  }
  return sent.then((response) => callback(null, response), (error) => callback(error, null)).catch(sello.fail);
}

let paths = {};

async function runRequest(name) {
  const old = String(name).replace(/^\.?\//, '').replace(/\.(bru|yml)$/, '');
  return answer(sello.ask('run', { name: Object.hasOwn(paths, old) ? paths[old] : String(name) }));
}

/** Takes the path that each request has now, by the one that it had in Bruno. */
runRequest.define = (table) => void (paths = { ...table });

module.exports = { send, sendRequest, runRequest };
