// Variables by level: 'local', 'environment', 'collection' or 'global'. With none, the one that wins.
module.exports = {
  has: (level, name) => sello.ask('get', { level, name: String(name) }).length > 0,
  get: (level, name) => sello.ask('get', { level, name: String(name) })[0],
  set: (level, name, value) => sello.tell('set', { level, name: String(name), value }),
  unset: (level, name) => sello.tell('set', { level, name: String(name) }),
  all: (level) => sello.ask('list', { level }),
};
