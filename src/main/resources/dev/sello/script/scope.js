// The globals that an API offers. Each is made when a script first reads it, and a script may assign its own value.
// Changing the global object is slow, so the properties stay between scripts and only what is behind them changes.
const { defineProperty, deleteProperty } = Reflect;
const getterOf = Function.prototype.call.bind(Object.prototype.__lookupGetter__);
const global = globalThis;
const getters = { __proto__: null };
let makers, values;

function read(name) {
  if (!(name in values)) {
    values[name] = makers[name]();
  }
  return values[name];
}

module.exports = {
  read,

  /** Takes the function that makes each global, by its name. */
  begin(offered) {
    makers = offered;
    values = { __proto__: null };
  },

  /** Puts exactly these names into the global scope. */
  install(names) {
    for (const name in getters) {
      if (!(name in names)) {
        deleteProperty(global, name);
        delete getters[name];
      }
    }
    for (const name in names) {
      if (!getters[name]) {
        const get = (getters[name] = () => read(name));
        const set = (value) => void (values[name] = value);
        defineProperty(global, name, { __proto__: null, get, set, enumerable: true, configurable: true });
      }
    }
  },

  /** What a script has replaced or deleted is installed again for the next. */
  end() {
    for (const name in getters) {
      if (getterOf(global, name) !== getters[name]) {
        deleteProperty(global, name);
        delete getters[name];
      }
    }
    values = { __proto__: null };
  },
};
