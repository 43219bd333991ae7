// The words of `expect` that are about functions and what calling them does.
const { flag, demand, claim, words } = load('common/assertion');

const demandFunction = (it) => demand(it, typeof it._obj === 'function', 'expected #{this} to be a function');

function matches(thrown, wanted) {
  if (wanted == null) return true;
  if (wanted instanceof Error) return thrown === wanted;
  if (typeof wanted === 'function') return thrown instanceof wanted;
  const message = typeof thrown === 'string' ? thrown : (thrown?.message ?? '');
  return wanted instanceof RegExp ? wanted.test(message) : message.includes(wanted);
}

words('throw throws Throw', (it, kind, text) => {
  demandFunction(it);
  let thrown;
  try {
    it._obj.call(undefined);
  } catch (error) {
    thrown = error;
  }
  const wanted = text ?? (typeof kind === 'function' ? kind.name : kind);
  const phrase = `throw ${wanted == null ? 'an error' : '#{exp}'}${thrown ? ' but #{act} was thrown' : ''}`;
  claim(it, thrown && matches(thrown, kind) && matches(thrown, text), phrase, wanted, thrown);
  it._obj = thrown;
});

words('respondTo respondsTo', (it, name) => {
  const owner = typeof it._obj === 'function' && !flag(it, 'itself') ? it._obj.prototype : it._obj;
  claim(it, typeof owner[name] === 'function', 'respond to #{exp}', name);
});

function effect(verb, test, delta) {
  words(`${verb} ${verb}s`, (it, subject, name) => {
    demandFunction(it);
    demand(it, !name || name in subject, `expected the subject to have property '${name}'`);
    const read = () => (name ? subject[name] : subject());
    const before = read();
    demand(it, verb === 'change' || typeof before === 'number', `only a number can ${verb}`);
    it._obj.call(undefined);
    const after = read();
    flag(it, 'delta', delta(before, after));
    claim(it, test(before, after), `${verb} ${name ? `.${name}` : 'the value'}`);
  });
}

effect(
  'change',
  (before, after) => before !== after,
  (before, after) => Math.abs(after - before),
);
effect(
  'increase',
  (before, after) => after > before,
  (before, after) => after - before,
);
effect(
  'decrease',
  (before, after) => after < before,
  (before, after) => before - after,
);
words('by', (it, delta) => claim(it, flag(it, 'delta') === Math.abs(delta), 'change the value by #{exp}', delta));
