// An `expect` that passes and fails as chai 4's does.
const { Assertion, AssertionError, flag } = load('common/assertion');

for (const filler of 'to be been is and has have with that which at of same but does still also'.split(' ')) {
  Assertion.addProperty(filler);
}

const SWITCHES = {
  not: { negate: true },
  deep: { deep: true },
  nested: { nested: true },
  own: { own: true },
  ordered: { ordered: true },
  itself: { itself: true },
  any: { any: true },
  all: { any: false },
};
for (const [name, flags] of Object.entries(SWITCHES)) {
  Assertion.addProperty(name, function () {
    Object.assign(this.__flags, flags);
  });
}

load('common/expect-values');
load('common/expect-parts');
load('common/expect-calls');

const expect = (value, message) => new Assertion(value, message);

expect.fail = (...values) => {
  throw new AssertionError((values.length < 2 ? values[0] : values[2]) || 'expect.fail()');
};

module.exports = { expect, Assertion, AssertionError, flag };
