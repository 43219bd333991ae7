// What a Postman script finds in its global scope, and what it leaves for Sello when it ends.
const lazy = load('postman/lazy');
const createPm = load('postman/pm');
const older = load('postman/older');

module.exports = (job) => {
  /** `flow` holds `next`, `stop` and `skip`; `unfinished` the tests that still wait for something. */
  const run = { job, flow: {}, unfinished: new Set() };
  lazy(run, {
    request: () => load('postman/request').create(job.request),
    response: () => (job.response ? load('postman/response').create(job.response, () => sello.ask('body')) : undefined),
  });
  return {
    globals: { pm: () => createPm(run), tests: () => ({}), ...older.globals(run) },
    finish() {
      older.reportTests(globalThis.tests);
      run.unfinished.forEach((end) => end(new Error('The script ended before this test did.')));
      const changeable = job.phase === 'before' && lazy.isBuilt(run, 'request');
      return { ...run.flow, request: changeable ? load('postman/request').changes(run.request) : undefined };
    },
  };
};
