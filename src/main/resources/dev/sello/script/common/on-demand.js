// Lazy members that are made only once.
function once(make) {
  let made;
  return () => (made ??= { value: make() }).value;
}

module.exports = (makers) =>
  load('common/lazy')(Object.fromEntries(Object.entries(makers).map(([name, make]) => [name, once(make)])));
