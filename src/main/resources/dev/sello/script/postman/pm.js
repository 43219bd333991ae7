// Postman's pm object.
const { strict } = load('common/strict');
const lazy = load('postman/lazy');
const scopes = load('postman/scopes');

const info = (job) =>
  strict('pm.info', {
    eventName: job.phase === 'before' ? 'prerequest' : 'test',
    iteration: job.iteration,
    iterationCount: job.iterations,
    requestName: job.name,
    requestId: job.name,
  });

const visualizer = () =>
  strict('pm.visualizer', {
    set: () => console.info('Sello shows no visualizer, so pm.visualizer.set does nothing.'),
    clear() {},
  });

module.exports = (run) => {
  const pm = lazy(
    {},
    {
      test: () => load('postman/test')(run, () => checked),
      expect: () => load('postman/assertions').expect,
      request: () => run.request,
      response: () => run.response,
      variables: () => scopes.variables(run),
      environment: () => scopes.stored('environment', 'environment', run.job.environment),
      collectionVariables: () => scopes.stored('collectionVariables', 'collection'),
      globals: () => scopes.stored('globals', 'global'),
      iterationData: () => scopes.iterationData(run),
      cookies: () => load('postman/cookies').create(run.job),
      sendRequest: () => load('postman/send'),
      execution: () => strict('pm.execution', load('postman/flow')(run)),
      setNextRequest: () => load('postman/flow')(run).setNextRequest,
      info: () => info(run.job),
      visualizer,
    },
  );
  const checked = strict('pm', pm);
  return checked;
};
