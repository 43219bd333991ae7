// Postman's pm object.
const variables = load('common/variables');

const scope = (level) => ({
  get: (name) => variables.get(level, name),
  set: (name, value) => variables.set(level, name, value),
});

module.exports = (job) => ({
  globals: {
    pm: {
      test: load('common/tests').run,
      variables: scope(undefined),
      environment: scope('environment'),
      response: job.response && { code: job.response.status, json: () => JSON.parse(sello.ask('body')) },
    },
  },
  finish: () => ({}),
});
