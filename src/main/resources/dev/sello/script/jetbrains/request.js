// The request object. Before the send its parts are as written; afterwards, as they went out.
const { strict } = load('common/strict');
const variables = load('jetbrains/variables');

const expand = (text) => sello.ask('expand', { text });

function bodyText({ type, text, fields }) {
  if (type === 'multipart' || type === 'file') {
    throw sello.fail(new Error(`Sello does not offer request.body for a ${type} body.`));
  }
  return text ?? fields.filter((row) => row.active).map((row) => `${row.name}=${row.value}`).join('&');
}

module.exports = ({ request, response, iteration }) => {
  const part = (name, text) =>
    (response ? text : strict(name, { getRaw: text, tryGetSubstituted: () => expand(text()) }));
  const header = ({ name, value }) => strict('header', {
    name,
    value: () => value,
    getRawValue: () => value,
    tryGetSubstitutedValue: () => (response ? value : expand(value)),
  });
  const headers = () => request.headers.filter((row) => row.active).map(header);
  return strict('request', {
    method: request.method,
    url: part('request.url', () => request.url),
    body: part('request.body', () => bodyText(request.body)),
    headers: strict('request.headers', {
      all: headers,
      findByName: (name) => headers().find((one) => one.name.toLowerCase() === name.toLowerCase()) ?? null,
    }),
    variables: strict('request.variables', {
      get: variables.reader('local'),
      set: (name, value) => variables.set('local', name, value),
    }),
    environment: strict('request.environment', { get: variables.reader('environment') }),
    iteration: () => iteration,
  });
};
