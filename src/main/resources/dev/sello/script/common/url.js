// URL, for addresses that have a host. International host names are left as they are written.
const PARTS =
  /^([a-z][a-z\d+.-]*:)\/\/(?:([^:/?#]*)(?::([^/?#]*))?@)?(\[[^\]]+\]|[^\s:/?#]+)(?::(\d*))?(\/[^?#]*)?(\?[^#]*)?(#.*)?$/i;
const DEFAULT_PORTS = { 'http:': '80', 'https:': '443', 'ws:': '80', 'wss:': '443', 'ftp:': '21' };

const escaped = (text, unsafe) =>
  text
    .toWellFormed()
    .replace(unsafe, encodeURIComponent)
    .replace(/[^!-~]+/g, encodeURIComponent);
const marked = (mark, text) => (text === '' || text === mark ? '' : text.startsWith(mark) ? text : mark + text);

function withoutDots(path) {
  const kept = [];
  for (const segment of path
    .replace(/^\//, '')
    .replace(/(^|\/)\.\.?$/, '$&/')
    .split('/')) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  return `/${kept.join('/')}`;
}

function resolve(text, base) {
  if (/^[a-z][a-z\d+.-]*:/i.test(text)) return text;
  if (text.startsWith('//')) return base.protocol + text;
  if (text.startsWith('/')) return base.href.replace(/^(.*?\/\/[^/]*).*/, '$1') + text;
  if (text === '' || text.startsWith('#')) return base.href.replace(/#.*/, '') + text;
  const path = base.href.replace(/[?#].*/, '');
  return (text.startsWith('?') ? path : path.slice(0, path.lastIndexOf('/') + 1)) + text;
}

/** The parts in their order in an address, each with what makes it normal. */
const NORMAL = {
  protocol: (text) => text.toLowerCase().replace(/:?$/, ':'),
  username: (text) => escaped(text, /[@:/?#]/g),
  password: (text) => escaped(text, /[@:/?#]/g),
  hostname: (text) => text.toLowerCase(),
  port: (text, url) => (text === DEFAULT_PORTS[url.protocol] ? '' : text),
  pathname: (text) => withoutDots(escaped(text, /["#<>?`{}]/g)),
  search: (text) => marked('?', escaped(text, /["#<>]/g).replaceAll("'", '%27')),
  hash: (text) => marked('#', escaped(text, /["<>`]/g)),
};

class URL {
  constructor(address, base) {
    for (const [name, normal] of Object.entries(NORMAL)) {
      let part;
      Object.defineProperty(this, name, { get: () => part, set: (text) => (part = normal(String(text), this)) });
    }
    this.href = base === undefined ? address : resolve(String(address).trim(), new URL(base));
  }

  static canParse(address, base) {
    try {
      return Boolean(new URL(address, base));
    } catch {
      return false;
    }
  }

  get href() {
    const user = this.username + (this.password && `:${this.password}`);
    return `${this.protocol}//${user && `${user}@`}${this.host}${this.pathname}${this.search}${this.hash}`;
  }

  set href(address) {
    const parts = PARTS.exec(String(address).trim());
    if (!parts) throw new TypeError('Invalid URL');
    Object.keys(NORMAL).forEach((name, index) => (this[name] = parts[index + 1] ?? ''));
  }

  get host() {
    return this.hostname + (this.port && `:${this.port}`);
  }

  set host(text) {
    [, this.hostname, this.port = this.port] = /^(.*?)(?::(\d+))?$/.exec(text);
  }

  get origin() {
    return `${this.protocol}//${this.host}`;
  }

  get searchParams() {
    return load('common/search-params').of(this);
  }

  toString() {
    return this.href;
  }

  toJSON() {
    return this.href;
  }
}

module.exports = URL;
