// What every API has. Each is loaded when a script first uses it.
const lazy = load('common/lazy');

module.exports = lazy({
  console: () => load('common/console'),
  setTimeout: () => load('common/timers').setTimeout,
  setInterval: () => load('common/timers').setInterval,
  setImmediate: () => load('common/timers').setImmediate,
  clearTimeout: () => load('common/timers').clear,
  clearInterval: () => load('common/timers').clear,
  clearImmediate: () => load('common/timers').clear,
  atob: () => load('common/encodings').atob,
  btoa: () => load('common/encodings').btoa,
  TextEncoder: () => load('common/encodings').TextEncoder,
  TextDecoder: () => load('common/encodings').TextDecoder,
  Buffer: () => load('common/buffer'),
  URL: () => load('common/url'),
  URLSearchParams: () => load('common/search-params'),
  structuredClone: () => (value) => load('library/lodash').cloneDeep(value),
  crypto: () => load('common/random').crypto,
  require: () => load('common/require').createRequire(),
});
