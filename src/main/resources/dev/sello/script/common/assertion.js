// The object behind an `expect` chain, and the means to add words to the chain.
class AssertionError extends Error {
  constructor(message = 'Unspecified AssertionError', properties = {}) {
    super(message);
    Object.assign(this, properties);
  }
}
AssertionError.prototype.name = 'AssertionError';

function flag(assertion, name, ...value) {
  if (value.length) assertion.__flags[name] = value[0];
  return assertion.__flags[name];
}

/** Texts are never cut, because half of a secret could not be masked. */
function display(value) {
  const text = load('common/inspect')(value, 2);
  if (text.length <= 200 || typeof value !== 'object') return text;
  return Array.isArray(value)
    ? `[ Array(${value.length}) ]`
    : `{ Object (${Object.keys(value).slice(0, 2).join(', ')}, ...) }`;
}

const define = (name, descriptor) =>
  Object.defineProperty(Assertion.prototype, name, { ...descriptor, configurable: true });

function copy(assertion) {
  const next = new Assertion();
  Object.assign(next.__flags, assertion.__flags);
  return next;
}

class Assertion {
  __flags;

  constructor(object, message) {
    this.__flags = { object, message };
  }

  get _obj() {
    return this.__flags.object;
  }

  set _obj(object) {
    this.__flags.object = object;
  }

  flag(name, ...value) {
    return flag(this, name, ...value);
  }

  /** A message is a text or a function that gives one, and may hold #{this}, #{exp} and #{act}. */
  assert(ok, message, negatedMessage, expected, ...found) {
    const { negate, object, message: prefix } = this.__flags;
    if (negate ? !ok : ok) return;
    const actual = found.length ? found[0] : object;
    const template = (negate ? negatedMessage : message) ?? '';
    const values = { this: object, exp: expected, act: actual };
    const text = String(typeof template === 'function' ? template() : template).replace(
      /#\{(this|exp|act)\}/g,
      (_, name) => display(values[name]),
    );
    throw new AssertionError(prefix ? `${prefix}: ${text}` : text, { actual, expected });
  }

  static addProperty(name, getter) {
    define(name, {
      get() {
        return getter?.call(this) ?? copy(this);
      },
    });
  }

  static addMethod(name, method) {
    define(name, {
      writable: true,
      value(...values) {
        return method.apply(this, values) ?? copy(this);
      },
    });
  }

  /** Adds a word that may be called, as in `include(1)`, or passed through, as in `include.keys('a')`. */
  static addChainableMethod(name, method, onAccess) {
    define(name, {
      get() {
        onAccess?.call(this);
        const word = (...values) => method.apply(this, values) ?? copy(this);
        word.__flags = { ...this.__flags };
        delete word.length;
        return Object.setPrototypeOf(word, CALLABLE);
      },
    });
  }
}

const { call, apply, bind } = Function.prototype;
const CALLABLE = Object.create(Assertion.prototype);
Object.defineProperties(CALLABLE, { call: { value: call }, apply: { value: apply }, bind: { value: bind } });

// Only a word that the chain lacks gets as far as this prototype, so the known ones pay nothing for the check.
const unknownWords = new Proxy(
  {},
  {
    get(target, key) {
      if (typeof key === 'symbol' || key in target || ['then', 'catch', 'inspect', 'toJSON'].includes(key))
        return target[key];
      throw new Error(`Invalid Chai property: ${key}`);
    },
  },
);
Object.setPrototypeOf(Assertion.prototype, unknownWords);

/** Fails whether or not the chain is negated: the assertion cannot be made of this value. */
function demand(assertion, ok, message) {
  if (!ok) new Assertion(assertion._obj, flag(assertion, 'message')).assert(false, message);
}

/** Asserts "expected VALUE to PHRASE". */
function claim(assertion, ok, phrase, ...values) {
  const text = (not) => () => `expected #{this} to ${not}${typeof phrase === 'function' ? phrase() : phrase}`;
  assertion.assert(ok, text(''), text('not '), ...values);
}

/** Adds a method under each name. An argument after its declared ones is the script's own message. */
function words(names, method, onAccess) {
  function withMessage(...values) {
    if (method.length > 1 && values[method.length - 1]) flag(this, 'message', values[method.length - 1]);
    method(this, ...values);
  }
  for (const name of names.split(' ')) {
    if (onAccess) Assertion.addChainableMethod(name, withMessage, onAccess);
    else Assertion.addMethod(name, withMessage);
  }
}

module.exports = { Assertion, AssertionError, flag, display, demand, claim, words };
