// Variables as the JetBrains client reads them: one that is missing is null.
const variables = load('common/variables');

const reader = (level) => (name) => variables.get(level, name) ?? null;

module.exports = { ...variables, reader };
