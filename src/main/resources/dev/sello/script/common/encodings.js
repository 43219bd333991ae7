// Text to bytes and back, by Node's names for the encodings.
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{1,2}|[\xf0-\xf4][\x80-\xbf]{1,3}|[\x80-\xff]/g;

const codes = (text) => text.split('').map((character) => character.charCodeAt(0));
const characters = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

function character(sequence) {
  try {
    return decodeURIComponent(escape(sequence));
  } catch {
    return '\ufffd';
  }
}

/** Regroups numbers of one width in bits into another. What is left over is padded or dropped. */
function regroup(numbers, from, to) {
  const groups = [];
  let held = 0;
  let bits = 0;
  for (const number of numbers) {
    held = ((held << from) | number) & 0xffff;
    for (bits += from; bits >= to; bits -= to) groups.push((held >> (bits - to)) & ((1 << to) - 1));
  }
  if (bits && to < from) groups.push((held << (to - bits)) & ((1 << to) - 1));
  return groups;
}

const digits = (bytes) =>
  regroup(bytes, 8, 6)
    .map((digit) => DIGITS[digit])
    .join('');

function fromBase64(text) {
  const standard = text.split('=')[0].replaceAll('-', '+').replaceAll('_', '/');
  return regroup(
    [...standard].map((digit) => DIGITS.indexOf(digit)).filter((digit) => digit >= 0),
    6,
    8,
  );
}

const utf8 = {
  bytes: (text) => codes(unescape(encodeURIComponent(text.toWellFormed()))),
  text: (bytes) => characters(bytes).replace(SEQUENCE, character),
};
const base64 = { bytes: fromBase64, text: (bytes) => digits(bytes).padEnd(Math.ceil(bytes.length / 3) * 4, '=') };
const latin1 = { bytes: codes, text: characters };
const utf16le = {
  bytes: (text) => codes(text).flatMap((code) => [code & 255, code >> 8]),
  text: (bytes) => characters(new Uint16Array(Uint8Array.from(bytes).buffer, 0, bytes.length >> 1)),
};
const ENCODINGS = {
  utf8,
  base64,
  latin1,
  utf16le,
  binary: latin1,
  ucs2: utf16le,
  ascii: { bytes: codes, text: (bytes) => characters(Array.from(bytes, (byte) => byte & 127)) },
  base64url: { bytes: fromBase64, text: (bytes) => digits(bytes).replaceAll('+', '-').replaceAll('/', '_') },
  hex: {
    bytes: (text) => (text.match(/[\da-f]{2}/giy) ?? []).map((pair) => parseInt(pair, 16)),
    text: (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(''),
  },
};

function encoding(name) {
  const key = String(name ?? 'utf8')
    .toLowerCase()
    .replace('-', '');
  if (!Object.hasOwn(ENCODINGS, key)) throw new TypeError(`Unknown encoding: ${name}`);
  return ENCODINGS[key];
}

function btoa(text) {
  if (/[^\0-\xff]/.test(text)) throw new Error('btoa takes only Latin-1 text. Use Buffer.from(text) for other text.');
  return base64.text(codes(String(text)));
}

function atob(text) {
  const bare = String(text).replace(/\s/g, '').replace(/==?$/, '');
  if (/[^\w+/-]/.test(bare) || bare.length % 4 === 1) throw new Error('atob was given text that is not Base64.');
  return characters(fromBase64(bare));
}

class TextEncoder {
  encode(text = '') {
    return Uint8Array.from(utf8.bytes(String(text)));
  }
}

class TextDecoder {
  #encoding;

  constructor(name) {
    this.#encoding = encoding(name);
  }

  decode(bytes = []) {
    return this.#encoding.text(new Uint8Array(bytes)).replace(/^\ufeff/, '');
  }
}

module.exports = { encoding, atob, btoa, TextEncoder, TextDecoder };
