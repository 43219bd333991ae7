// Headers and bodies, between Sello's rows and the plain values that Bruno's scripts use.
const MEDIA_TYPES = {
  json: 'application/json',
  xml: 'application/xml',
  urlencoded: 'application/x-www-form-urlencoded',
};

const isObject = (value) => value !== null && typeof value === 'object';
const keyOf = (headers, name) => Object.keys(headers).find((key) => key.toLowerCase() === String(name).toLowerCase());
const contentType = (headers) => String(headers[keyOf(headers, 'content-type')] ?? '');
const impliedType = (body) => MEDIA_TYPES[body.format ?? body.type];

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Names are in lower case. Repeats are joined, but Set-Cookie is always a list. */
function responseHeaders(rows) {
  const headers = {};
  for (const { name, value } of rows) {
    const key = name.toLowerCase();
    const known = Object.hasOwn(headers, key) ? [headers[key]].flat() : [];
    headers[key] = key === 'set-cookie' ? [...known, value] : [...known, value].join(', ');
  }
  return headers;
}

function rows(values) {
  const pairs = Array.isArray(values) ? values.map((row) => [row.name, row.value ?? '']) : Object.entries(values);
  return pairs.flatMap(([name, value]) => [value ?? []].flat().map((one) => ({
    name,
    value: isObject(one) ? JSON.stringify(one) : String(one),
  })));
}

/** The content type decides how an object is written. Without one it is JSON. */
function body(data, type) {
  if (data === undefined || data === null) {
    return { type: 'none' };
  }
  if (ArrayBuffer.isView(data) || data instanceof ArrayBuffer) {
    throw sello.fail(new Error('Sello does not offer a body of bytes to scripts.'));
  }
  if (data instanceof URLSearchParams) {
    return { type: 'urlencoded', fields: [...data].map(([name, value]) => ({ name, value })) };
  }
  if (isObject(data) && /urlencoded|multipart/i.test(type)) {
    return { type: /multipart/i.test(type) ? 'multipart' : 'urlencoded', fields: rows(data) };
  }
  if (isObject(data)) {
    return { type: 'raw', format: 'json', text: JSON.stringify(data) };
  }
  return { type: 'raw', format: /json|xml/i.exec(type)?.[0].toLowerCase(), text: String(data) };
}

const warn = (text) => sello.tell('log', { level: 'warn', text });

module.exports = { warn, isObject, keyOf, contentType, impliedType, parsed, responseHeaders, rows, body };
