// The globals of the JetBrains HTTP Client.
function jsonPath(json, path) {
  return JSON.parse(sello.ask('jsonPath', { json: typeof json === 'string' ? json : JSON.stringify(json), path }));
}

const madeUp = (name) => () => sello.ask('expand', { text: `{{${name}}}` });

module.exports = (job) => ({
  globals: {
    client: () => load('jetbrains/client'),
    request: () => load('jetbrains/request')(job),
    response: () => (job.response ? load('jetbrains/response')(job.response) : undefined),
    jsonPath: () => jsonPath,
    crypto: () => load('jetbrains/crypto'),
    $random: () => load('jetbrains/random'),
    $uuid: madeUp('$uuid'),
    $timestamp: madeUp('$timestamp'),
    $isoTimestamp: madeUp('$isoTimestamp'),
    $randomInt: madeUp('$randomInt'),
  },
  finish: () => ({}),
});
