// The request as plain values that a script may change. What it leaves alone is sent as it was written.
const content = load('bruno/content');

const active = (rows) => rows.filter((row) => row.active);

function headersOf(request) {
  const headers = Object.fromEntries(active(request.headers).map((row) => [row.name, row.value]));
  const implied = content.impliedType(request.body);
  return implied && !content.contentType(headers) ? { ...headers, 'content-type': implied } : headers;
}

function dataOf(body) {
  if (body.type === 'urlencoded' || body.type === 'multipart') {
    return active(body.fields).map(({ name, value }) => ({ name, value }));
  }
  return body.text;
}

/** A changed row stays secret. */
const keepingSecrets = (rows, old = []) =>
  rows.map((row) => ({ ...row, secret: old.some((was) => was.secret && was.name === row.name) }));

module.exports = (request) => {
  const written = headersOf(request);
  const writtenData = JSON.stringify(dataOf(request.body));
  const draft = { url: request.url, method: request.method, headers: { ...written }, data: dataOf(request.body) };

  function headerRows() {
    // Of two spellings of a name, the one set last is sent.
    const last = new Map(Object.entries(draft.headers).map((entry) => [entry[0].toLowerCase(), entry]));
    return [...last.values()].flatMap(([name, value]) => {
      const rows = request.headers.filter((row) => row.name === name);
      return value === written[name] && rows.length > 0 ? rows : keepingSecrets(content.rows({ [name]: value }), rows);
    });
  }

  function body() {
    const type = request.body.type === 'multipart' ? 'multipart' : content.contentType(draft.headers);
    const made = content.body(draft.data, type);
    return made.fields ? { ...made, fields: keepingSecrets(made.fields, request.body.fields) } : made;
  }

  draft.changes = () => {
    // A form that has become text no longer implies its type.
    const losesType = request.body.type === 'urlencoded' && typeof draft.data === 'string';
    const changes = {
      url: draft.url === request.url ? undefined : String(draft.url),
      method: draft.method === request.method ? undefined : String(draft.method).toUpperCase(),
      headers: !losesType && JSON.stringify(draft.headers) === JSON.stringify(written) ? undefined : headerRows(),
      body: JSON.stringify(draft.data) === writtenData ? undefined : body(),
    };
    return Object.values(changes).some((part) => part !== undefined) ? changes : undefined;
  };
  return draft;
};
