// The part of Node's Buffer that converts between text and bytes.
const { encoding } = load('common/encodings');

const bytesOf = (value, name) => (typeof value === 'string' ? encoding(name).bytes(value) : value);

class Buffer extends Uint8Array {
  constructor(value, ...rest) {
    super(bytesOf(value, rest[0]), ...rest);
  }

  static from(value, ...rest) {
    if (typeof value !== 'string' && value !== Object(value)) throw new TypeError('Buffer.from takes text or bytes.');
    return new Buffer(value.type === 'Buffer' ? value.data : value, ...rest);
  }

  static alloc(size, fill = 0, name) {
    const pattern = typeof fill === 'number' ? [fill] : bytesOf(fill, name);
    return new Buffer(size).map((_, index) => pattern[index % pattern.length]);
  }

  static concat(parts, length = parts.reduce((sum, part) => sum + part.length, 0)) {
    const whole = new Buffer(length);
    whole.set(parts.flatMap((part) => [...part]).slice(0, length));
    return whole;
  }

  static byteLength(value, name) {
    return value.byteLength ?? bytesOf(value, name).length;
  }

  static isBuffer(value) {
    return value instanceof Buffer;
  }

  toString(name, start, end) {
    return encoding(name).text(this.subarray(start, end));
  }

  toJSON() {
    return { type: 'Buffer', data: [...this] };
  }

  equals(other) {
    return this.length === other.length && this.every((byte, index) => byte === other[index]);
  }
}

module.exports = load('common/strict')('Buffer', Buffer);
