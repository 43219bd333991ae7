// Named tests. Each becomes a check of the response.
function report(name, passed, error) {
  sello.tell('test', { name: String(name), passed, message: passed ? '' : String(error?.message ?? error) });
}

function run(name, body) {
  try {
    const result = body();
    if (typeof result?.then === 'function') {
      return result.then(() => report(name, true), (error) => report(name, false, error));
    }
    report(name, true);
  } catch (error) {
    report(name, false, error);
  }
}

module.exports = { report, run };
