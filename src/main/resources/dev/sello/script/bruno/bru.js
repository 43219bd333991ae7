// The bru object: variables, the run's order, and other requests.
const { strict } = load('common/strict');
const variables = load('bruno/variables');

function iterationData(row) {
  return strict('bru.runner.iterationData', {
    get: (name) => (name ? row[name] : row),
    has: (name) => Object.hasOwn(row, name),
    stringify: () => JSON.stringify(row),
  });
}

module.exports = (job, outcome, request) => {
  let stopped = false;
  const setNextRequest = (name) => {
    outcome.next = name ?? undefined;
    outcome.stop = stopped || name === null;
  };
  const runner = strict('bru.runner', {
    setNextRequest,
    skipRequest: () => void (outcome.skip = !job.response),
    stopExecution: () => void (outcome.stop = stopped = true),
    iterationIndex: job.iteration,
    totalIterations: job.iterations,
    iterationData: iterationData(job.data ?? {}),
  });
  return strict('bru', {
    ...variables,
    runner,
    setNextRequest,
    getEnvName: () => job.environment || undefined,
    isSafeMode: () => true,
    cwd: () => '/',
    sleep: (millis) => new Promise((wake) => sello.later(wake, Number(millis) || 0)),
    sendRequest: (config, callback) => load('bruno/send').sendRequest(config, callback),
    get runRequest() {
      return load('bruno/send').runRequest;
    },
    get cookies() {
      return load('bruno/cookies')(() => variables.interpolate(request().url));
    },
  });
};
