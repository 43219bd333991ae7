// $random, for made-up values.
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const DIGITS = '0123456789';

const float = (from = 0, to = 1000) => from + Math.random() * (to - from);
const integer = (from, to) => Math.floor(float(from, to));
const drawnFrom = (alphabet) => (length) =>
  Array.from({ length }, () => alphabet[integer(0, alphabet.length)]).join('');

module.exports = load('common/strict').strict('$random', {
  get uuid() { return sello.ask('expand', { text: '{{$uuid}}' }); },
  get email() { return `${drawnFrom(LETTERS)(10).toLowerCase()}@example.com`; },
  integer,
  float,
  alphabetic: drawnFrom(LETTERS),
  alphanumeric: drawnFrom(`${LETTERS}${DIGITS}_`),
  hexadecimal: drawnFrom(`${DIGITS}abcdef`),
});
