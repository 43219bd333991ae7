// pm.test: a body that returns, takes a done callback, or is async.
const { report } = load('common/tests');

module.exports = (run, pm) => {
  let count = 0;

  function skip(name) {
    count++;
    console.info(`Skipped the test "${name}".`);
    return pm();
  }

  function test(name, body) {
    if (typeof body !== 'function') {
      return skip(name);
    }
    count++;
    const end = (error) => run.unfinished.delete(end) && report(name, !error, error);
    const fail = (thrown) => end(thrown || new Error(`The test threw ${thrown}.`));
    run.unfinished.add(end);
    try {
      const waitsForDone = body.length > 0;
      const result = waitsForDone ? body(end) : body();
      if (result instanceof Promise) {
        result.then(() => waitsForDone || end(), fail);
      } else if (!waitsForDone) {
        end();
      }
    } catch (thrown) {
      fail(thrown);
    }
    return pm();
  }

  return Object.assign(test, { skip, index: () => count });
};
