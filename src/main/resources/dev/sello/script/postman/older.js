// The globals from before pm: postman, tests, responseBody and the like, and the libraries.
const { strict } = load('common/strict');
const lazy = load('postman/lazy');
const store = load('postman/store');

// Older tests say responseBody.has('text').
Object.defineProperty(String.prototype, 'has', {
  value(part) {
    return part instanceof RegExp ? part.test(this) : this.includes(part);
  },
  writable: true,
  configurable: true,
});

Object.defineProperty(Array.prototype, 'each', {
  value(visit) {
    this.every((item, index) => visit(item, index, this) !== false);
    return this;
  },
  writable: true,
  configurable: true,
});

// The engine has no locales. Without arguments, Postman writes dates the American way.
const two = (number) => String(number).padStart(2, '0');
const day = (date) => `${date.getMonth() + 1}/${date.getDate()}/${date.getFullYear()}`;
const time = (date) =>
  `${date.getHours() % 12 || 12}:${two(date.getMinutes())}:${two(date.getSeconds())} ${date.getHours() < 12 ? 'AM' : 'PM'}`;
const AMERICAN = { toLocaleDateString: day, toLocaleTimeString: time, toLocaleString: (date) => `${day(date)}, ${time(date)}` };

for (const [name, write] of Object.entries(AMERICAN)) {
  const other = Date.prototype[name];
  Date.prototype[name] = function (locale = 'en-US', options) {
    return locale === 'en-US' && !options && !Number.isNaN(this.getTime()) ? write(this) : other.call(this);
  };
}

const MODULES = {
  tv4: () => load('postman/schema').tv4,
  ajv: () => load('postman/schema').Ajv,
  xml2js: () => load('postman/xml2js'),
};

const libraries = () => load('common/require').createRequire(lazy({}, MODULES));

/** The older setters store text, except for 0, null and undefined. */
const asText = (value) => (value || value === false ? String(value) : value);

function postman(run) {
  const scopes = load('postman/scopes');
  const environment = scopes.stored('environment', 'environment');
  const globals = scopes.stored('globals', 'global');
  return strict('postman', {
    getEnvironmentVariable: environment.get,
    setEnvironmentVariable: (name, value) => environment.set(name, asText(value)),
    clearEnvironmentVariable: environment.unset,
    clearEnvironmentVariables: environment.clear,
    getGlobalVariable: globals.get,
    setGlobalVariable: (name, value) => globals.set(name, asText(value)),
    clearGlobalVariable: globals.unset,
    clearGlobalVariables: globals.clear,
    getResponseHeader: (name) => run.response?.headers.get(name),
    getResponseCookie: (name) => cookies(run).find((cookie) => cookie.name.toLowerCase() === name.toLowerCase()),
    setNextRequest: load('postman/flow')(run).setNextRequest,
  });
}

const cookies = (run) => load('postman/cookies').ofRequest(run.job);

/** A scope as a plain object, which reads each value only when it is named. Writing to it stores nothing. */
function view(level) {
  const has = (own, name) => name in own || (typeof name === 'string' && store.has(level, name));
  const get = (own, name) => (name in own || typeof name !== 'string' ? own[name] : store.get(level, name));
  return new Proxy(
    {},
    {
      has,
      get,
      ownKeys: (own) => Object.keys({ ...store.all(level), ...own }),
      getOwnPropertyDescriptor: (own, name) =>
        has(own, name) ? { value: get(own, name), writable: true, enumerable: true, configurable: true } : undefined,
    },
  );
}

const byName = (rows) =>
  Object.fromEntries(rows.filter((row) => row.active !== false).map((row) => [row.name, row.value]));

/** A name that comes more than once has a list. */
function formData(rows) {
  const active = rows.filter((row) => row.active !== false);
  const valuesOf = (name) => active.filter((row) => row.name === name).map((row) => row.value);
  return Object.fromEntries(
    active.map(({ name, value }) => [name, valuesOf(name).length > 1 ? valuesOf(name) : value]),
  );
}

/** The server's letter case is lost on the way, so any spelling finds a header. */
function anyCase(headers) {
  const spelled = (name) =>
    typeof name === 'string' && Object.hasOwn(headers, name.toLowerCase()) ? name.toLowerCase() : name;
  return new Proxy(headers, {
    get: (own, name) => own[spelled(name)],
    has: (own, name) => spelled(name) in own,
    getOwnPropertyDescriptor: (own, name) => Object.getOwnPropertyDescriptor(own, spelled(name)),
  });
}

function request({ name, description, request: { method, url, headers, body } }) {
  const lowered = headers.map((row) => ({ ...row, name: row.name.toLowerCase() }));
  const data = body.text ?? formData(body.fields ?? []);
  return { id: name, name, description: description || undefined, method, url, headers: byName(lowered), data };
}

function globals(run) {
  const { response } = run.job;
  return {
    postman: () => postman(run),
    environment: () => view('environment'),
    globals: () => view('global'),
    data: () => load('postman/scopes').rowOf(run),
    iteration: () => run.job.iteration,
    request: () => request(run.job),
    require: libraries,
    _: () => load('postman/underscore'),
    CryptoJS: () => libraries()('crypto-js'),
    cheerio: () => libraries()('cheerio'),
    tv4: MODULES.tv4,
    xml2Json: () => load('common/xml').parse,
    ...(response && {
      responseBody: () => run.response.text(),
      responseCode: () => ({ code: response.status, name: response.statusText, detail: response.statusText }),
      responseHeaders: () => anyCase(byName(response.headers)),
      responseCookies: () => cookies(run),
      responseTime: () => response.timeMs,
    }),
  };
}

function reportTests(tests) {
  for (const [name, passed] of Object.entries(tests ?? {})) {
    load('common/tests').report(name, Boolean(passed), `expected ${passed} to be truthy`);
  }
}

module.exports = { globals, reportTests };
