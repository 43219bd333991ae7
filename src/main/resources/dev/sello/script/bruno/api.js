// Bruno's globals.
module.exports = (job) => {
  const outcome = {};
  let draft;
  const request = () => (draft ??= load('bruno/draft')(job.request));
  return {
    globals: {
      bru: () => load('bruno/bru')(job, outcome, request),
      req: () => load('bruno/req')(job, outcome, request()),
      res: () => (job.response ? load('bruno/res')(job.response) : undefined),
      test: () => load('common/tests').run,
      expect: () => load('bruno/assertions')(),
      assert: () => load('common/assert'),
      process: () => load('bruno/process'),
      require: () => load('bruno/require')(),
    },
    finish: () => ({ ...outcome, request: job.response ? undefined : draft?.changes() }),
  };
};
