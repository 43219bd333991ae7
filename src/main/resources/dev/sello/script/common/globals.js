// What every API has.
const print = (level) => (...values) => sello.tell('log', { level, text: values.map(String).join(' ') });

module.exports = {
  console: Object.fromEntries(['log', 'info', 'warn', 'error', 'debug'].map((level) => [level, print(level)])),
  setTimeout: (action, millis) => sello.later(action, Number(millis) || 0),
  clearTimeout: (cancel) => cancel?.(),
};
