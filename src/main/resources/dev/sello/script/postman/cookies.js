// pm.cookies: those of the request's address, and the whole jar.
const lists = load('postman/list');
const { strict } = load('common/strict');

const at = (url) => sello.ask('cookies', { url });
const print = (cookies) => cookies.map(({ name, value }) => `${name}=${value}`).join('; ');
const asList = (label, cookies) => lists.create(label, cookies, { key: 'name', print });
const list = (label, url) => asList(label, at(url));

/** The jar takes a bare host name too. */
const address = (url) => (String(url).includes('://') ? String(url) : `http://${url}`);

/** Acts now, and tells a callback in the last place later. With no callback, an error is thrown. */
const withCallback =
  (action) =>
  (url, ...args) => {
    const callback = typeof args.at(-1) === 'function' ? args.pop() : undefined;
    try {
      const result = action(address(url), ...args);
      sello.later(() => callback?.(null, result));
    } catch (error) {
      if (!callback) {
        throw error;
      }
      sello.later(() => callback(error));
    }
  };

function set(url, cookie, text) {
  const { key, name = key, value } = typeof cookie === 'object' ? cookie : { name: cookie, value: text };
  sello.ask('setCookie', { url, name: String(name), value: lists.text(value) });
  return at(url).find((stored) => stored.name === name);
}

const jar = () =>
  strict('pm.cookies.jar()', {
    get: withCallback((url, name) => at(url).find((cookie) => cookie.name === name)?.value),
    getAll: withCallback((url) => list('cookies', url)),
    set: withCallback(set),
    unset: withCallback((url, name) => void sello.ask('removeCookie', { url, name: String(name) })),
    clear: withCallback((url) => void sello.ask('removeCookie', { url })),
  });

/** Before the send, the address may still hold placeholders. */
const ofRequest = (job) => at(job.response?.url ?? sello.ask('expand', { text: job.request.url }));

/** The request's cookies are read only when they are used, since jar() needs no address. */
function create(job) {
  let own;
  const read = (members, name) => (name === 'jar' ? jar : (own ??= asList('pm.cookies', ofRequest(job)))[name]);
  return new Proxy({ jar }, { get: read });
}

module.exports = { list, create, ofRequest };
