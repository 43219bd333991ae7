// Identifiers and bytes from Sello's secure source.
const strict = load('common/strict');
const { encoding } = load('common/encodings');

const bytes = (count) => sello.ask('random', { count });

function v4() {
  const id = bytes(16);
  id[6] = (id[6] & 0x0f) | 0x40;
  id[8] = (id[8] & 0x3f) | 0x80;
  return encoding('hex')
    .text(id)
    .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function getRandomValues(array) {
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength).set(bytes(array.byteLength));
  return array;
}

const validate = (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
const nanoid = (size = 21) => encoding('base64url').text(bytes(size)).slice(0, size);

module.exports = {
  crypto: strict('crypto', { getRandomValues, randomUUID: v4 }),
  // Postman's `uuid` is also a function.
  uuid: strict(
    'uuid',
    Object.assign(() => v4(), { v4, validate }),
  ),
  nanoid: strict('nanoid', { nanoid }),
};
