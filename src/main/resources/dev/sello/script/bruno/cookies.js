// bru.cookies, for the request's address, and its jar, for any address.
const { strict } = load('common/strict');
const { interpolate } = load('bruno/variables');

const cookiesAt = (url) => sello.ask('cookies', { url }).map(({ name, ...rest }) => ({ key: name, ...rest }));
const remove = (url, name) => void sello.ask('removeCookie', { url, name });

function store(url, cookie) {
  const { key, name = key, value = '' } = cookie;
  sello.ask('setCookie', { url, name, value: String(value) });
}

/** Answers through a promise, or through a callback given last. */
const answering = (action) => async (...args) => {
  const callback = typeof args.at(-1) === 'function' ? args.pop() : undefined;
  const answer = (async () => action(...args))();
  return callback ? answer.then((value) => callback(null, value), callback).catch(sello.fail) : answer;
};
const atAddress = (action) => answering((url, ...rest) => action(interpolate(url), ...rest));

const jar = strict('bru.cookies.jar()', {
  getCookies: atAddress(cookiesAt),
  getCookie: atAddress((url, name) => cookiesAt(url).find((cookie) => cookie.key === name) ?? null),
  hasCookie: atAddress((url, name) => cookiesAt(url).some((cookie) => cookie.key === name)),
  setCookie: atAddress((url, name, value) => store(url, typeof name === 'string' ? { name, value } : name)),
  setCookies: atAddress((url, cookies) => cookies.forEach((cookie) => store(url, cookie))),
  deleteCookie: atAddress(remove),
  deleteCookies: atAddress((url) => remove(url)),
  clear: answering(() => sello.ask('cookies', {}).forEach(({ name, domain, path }) =>
    remove(`https://${domain}${path}`, name))),
});

module.exports = (url) => {
  const all = () => cookiesAt(url());
  const upsert = answering((cookie) => store(url(), cookie));
  const drop = answering((name) => name && remove(url(), name));
  return strict('bru.cookies', {
    ...load('bruno/list').reading(all, (key, other) => key === other),
    toString: () => all().map((cookie) => `${cookie.key}=${cookie.value}`).join('; '),
    add: upsert,
    upsert,
    remove: drop,
    delete: drop,
    clear: answering(() => remove(url())),
    jar: () => jar,
  });
};
