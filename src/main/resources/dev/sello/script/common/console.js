// The script's console. Sello masks and bounds the lines, so a text is passed on whole.
const inspect = load('common/inspect');

const plain = (value) => (typeof value === 'string' ? value : inspect(value));
const FORMATS = {
  s: plain,
  d: Number,
  i: (value) => parseInt(value),
  f: parseFloat,
  j: JSON.stringify,
  o: inspect,
  O: inspect,
  c: () => '',
};

function format(values) {
  if (typeof values[0] !== 'string' || values.length < 2) return values.map(plain).join(' ');
  const rest = values.slice(1);
  const first = values[0].replace(/%([sdifjoOc%])/g, (mark, letter) => {
    if (letter === '%') return '%';
    return rest.length ? FORMATS[letter](rest.shift()) : mark;
  });
  return [first, ...rest.map(plain)].join(' ');
}

const print =
  (level) =>
  (...values) =>
    sello.tell('log', { level, text: format(values) });
const log = print('log');
const started = new Map();

module.exports = load('common/strict')('console', {
  log,
  info: print('info'),
  warn: print('warn'),
  error: print('error'),
  debug: print('debug'),
  trace: print('debug'),
  dir: (value) => log(value),
  table: (value) => log(value),
  group: log,
  groupEnd() {},
  clear() {},
  assert: (ok, ...values) => (ok ? undefined : print('error')('Assertion failed', ...values)),
  time: (name = 'default') => void started.set(name, Date.now()),
  timeEnd: (name = 'default') => log(`${name}: ${Date.now() - started.get(name)}ms`),
});
