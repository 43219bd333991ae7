// crypto's hashes and HMAC, over crypto-js.
const { strict } = load('common/strict');
const { algo, enc } = load('common/require').createRequire({})('crypto-js');

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'];

function fromText(text, encoding = 'UTF-8') {
  if (!/^utf-?8$/i.test(encoding)) {
    throw sello.fail(new Error(`Sello does not offer crypto the encoding ${encoding}.`));
  }
  return enc.Utf8.parse(String(text));
}
const fromHex = (text) => enc.Hex.parse(text);
const fromBase64 = (text) => enc.Base64.parse(text.replaceAll('-', '+').replaceAll('_', '/'));

function digest(words) {
  const base64 = enc.Base64.stringify(words);
  return strict('digest', {
    toHex: () => enc.Hex.stringify(words),
    toBase64: (urlSafe) => (urlSafe ? base64.replaceAll('+', '-').replaceAll('/', '_') : base64),
  });
}

function builder(hasher) {
  const update = (decode) => (...input) => {
    hasher.update(decode(...input));
    return self;
  };
  const self = strict('hash', {
    updateWithText: update(fromText),
    updateWithHex: update(fromHex),
    updateWithBase64: update(fromBase64),
    digest: () => digest(hasher.finalize()),
  });
  return self;
}

function hmac(algorithm) {
  const keyed = (decode) => (...secret) => builder(algo.HMAC.create(algorithm, decode(...secret)));
  return strict('hmac', {
    withTextSecret: keyed(fromText),
    withHexSecret: keyed(fromHex),
    withBase64Secret: keyed(fromBase64),
  });
}

const each = (make) => Object.fromEntries(ALGORITHMS.map((name) => [name, () => make(algo[name.toUpperCase()])]));

module.exports = strict('crypto', {
  ...each((algorithm) => builder(algorithm.create())),
  hmac: strict('crypto.hmac', each(hmac)),
});
