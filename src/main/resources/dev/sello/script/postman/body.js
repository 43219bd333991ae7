// A request's body, between Sello's shape and Postman's.
const { strict } = load('common/strict');
const list = load('postman/list');
const { parameters } = load('postman/url');

const MODES = { raw: 'raw', urlencoded: 'urlencoded', multipart: 'formdata', file: 'file' };

function create(given) {
  const body = {
    update(to) {
      const { mode, raw, urlencoded, formdata, file, graphql, options, disabled } =
        typeof to === 'string' ? { mode: 'raw', raw: to } : to;
      // Postman reads a mode that it does not know as raw.
      const known = [...Object.values(MODES), 'graphql'].find((name) => name === String(mode).toLowerCase());
      Object.assign(body, { mode: mode ? (known ?? 'raw') : undefined, raw, file, graphql, options, disabled });
      body.urlencoded = urlencoded && parameters('pm.request.body.urlencoded', urlencoded);
      body.formdata = formdata && list.create('pm.request.body.formdata', list.itemsOf(formdata));
    },
    isEmpty: () => body.mode !== 'file' && !(body[body.mode]?.count?.() ?? body[body.mode]),
    toString: () => (body.mode === 'urlencoded' ? String(body.urlencoded) : list.text(body.raw)),
    toJSON: () => (body.mode ? { mode: body.mode, [body.mode]: body[body.mode], options: body.options } : {}),
  };
  body.update(given ?? {});
  return strict('pm.request.body', body);
}

function fromSello({ type, format, text, fields, path, graphql }) {
  if (graphql) {
    const { query, variables, operation } = graphql;
    return { mode: 'graphql', graphql: { query, variables, operationName: operation || undefined } };
  }
  const mode = MODES[type];
  if (mode === 'raw') {
    return { mode, raw: text, options: { raw: { language: format } } };
  }
  if (mode === 'file') {
    return { mode, file: Object.freeze({ src: path }) };
  }
  // An import leaves out a file body whose file was never chosen, and its script may still ask for the path.
  return mode ? { mode, [mode]: list.fromRows(fields) } : { file: Object.freeze({ src: '' }) };
}

function fields(given) {
  const items = list.itemsOf(given);
  if (items.some((item) => item.type === 'file')) {
    throw sello.fail(new Error('A script cannot send a file.'));
  }
  return list.toRows(items);
}

function fromGraphql({ query, operationName, variables }) {
  const written = typeof variables === 'string' ? variables : JSON.stringify(variables);
  let text;
  try {
    const parsed = written === undefined ? undefined : JSON.parse(written || '{}');
    text = JSON.stringify({ query, operationName, variables: parsed });
  } catch {
    // A placeholder outside quotes is JSON only once it is filled in.
    text = `${JSON.stringify({ query: query ?? '', operationName }).slice(0, -1)},"variables":${written}}`;
  }
  return { type: 'raw', format: 'json', text, graphql: { query, variables: written, operation: operationName } };
}

function toSello(body) {
  switch (body.disabled ? undefined : body.mode) {
    case undefined:
      return { type: 'none' };
    case 'raw':
      return { type: 'raw', format: body.options?.raw?.language ?? 'text', text: list.text(body.raw) };
    case 'graphql':
      return fromGraphql(body.graphql);
    case 'urlencoded':
      return { type: 'urlencoded', fields: fields(body.urlencoded) };
    case 'formdata':
      return { type: 'multipart', fields: fields(body.formdata) };
    case 'file':
      return { type: 'file' };
    default:
      throw sello.fail(new Error(`Sello does not offer the body mode "${body.mode}".`));
  }
}

module.exports = { create, fromSello, toSello };
