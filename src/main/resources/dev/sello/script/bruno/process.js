// process.env, which reads variables as bru.getProcessEnv does. It has nothing of the real process.
const { getProcessEnv } = load('bruno/variables');

const env = new Proxy({}, { get: (_, name) => (typeof name === 'string' ? getProcessEnv(name) : undefined) });

module.exports = load('common/strict').strict('process', { env });
