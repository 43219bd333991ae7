// The response object.
const { strict } = load('common/strict');

function read(mimeType) {
  const text = sello.ask('body');
  try {
    return /[/+]json$/.test(mimeType) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

module.exports = ({ status, headers }) => {
  const valuesOf = (name) =>
    headers.filter((row) => row.name.toLowerCase() === name.toLowerCase()).map((row) => row.value);
  const [type = ''] = valuesOf('Content-Type');
  const mimeType = type.split(';')[0].trim().toLowerCase();
  const charset = /charset="?([^\s";]+)/i.exec(type)?.[1] ?? 'utf-8';
  let body;
  // Not strict: these are all the documented members, and in the client any other reads as undefined.
  return {
    status,
    get body() { return (body ??= read(mimeType)); },
    headers: strict('response.headers', { valuesOf, valueOf: (name) => valuesOf(name)[0] ?? null }),
    contentType: strict('response.contentType', { mimeType, charset }),
  };
};
