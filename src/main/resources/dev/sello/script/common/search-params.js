// URLSearchParams.
const utf8 = load('common/encodings').encoding('utf8');
const hex = load('common/encodings').encoding('hex');

const decode = (text) =>
  text.replaceAll('+', ' ').replace(/(%[\da-f]{2})+/gi, (run) => utf8.text(hex.bytes(run.replaceAll('%', ''))));
const encode = (text) =>
  encodeURIComponent(text.toWellFormed())
    .replace(/[!'()~]/g, escape)
    .replaceAll('%20', '+');

function parse(query) {
  const pairs = query.replace(/^\?/, '').split('&').filter(Boolean);
  return pairs.map((pair) => /^([^=]*)=?(.*)$/s.exec(pair).slice(1).map(decode));
}

class URLSearchParams {
  #read;
  #write;

  constructor(source) {
    let pairs =
      source !== Object(source)
        ? parse(String(source ?? ''))
        : Array.from(source[Symbol.iterator] ? source : Object.entries(source), (pair) => pair.map(String));
    this.#read = () => pairs;
    this.#write = (changed) => (pairs = changed);
  }

  /** Parameters that are a view of a URL's query. */
  static of(url) {
    const view = new URLSearchParams();
    view.#read = () => parse(url.search);
    view.#write = (pairs) => (url.search = String(new URLSearchParams(pairs)));
    return view;
  }

  get size() {
    return this.#read().length;
  }

  getAll(name) {
    return this.#read()
      .filter(([key]) => key === String(name))
      .map(([, value]) => value);
  }

  get(name) {
    return this.getAll(name)[0] ?? null;
  }

  has(name) {
    return this.get(name) !== null;
  }

  append(name, value) {
    this.#write([...this.#read(), [String(name), String(value)]]);
  }

  delete(name) {
    this.#write(this.#read().filter(([key]) => key !== String(name)));
  }

  set(name, value) {
    const first = this.#read().findIndex(([key]) => key === String(name));
    this.delete(name);
    this.#write(this.#read().toSpliced(first < 0 ? this.size : first, 0, [String(name), String(value)]));
  }

  sort() {
    this.#write(this.#read().toSorted(([a], [b]) => (a > b) - (a < b)));
  }

  forEach(action) {
    this.#read().forEach(([name, value]) => action(value, name, this));
  }

  keys() {
    return this.#read()
      .map(([name]) => name)
      .values();
  }

  values() {
    return this.#read()
      .map(([, value]) => value)
      .values();
  }

  entries() {
    return this.#read().values();
  }

  [Symbol.iterator]() {
    return this.entries();
  }

  toString() {
    return this.#read()
      .map((pair) => pair.map(encode).join('='))
      .join('&');
  }
}

module.exports = URLSearchParams;
