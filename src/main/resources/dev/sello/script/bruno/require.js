// The shared libraries, those that Bruno adds, and the collection's own files, which a script has defined as text.
const library = load('common/require').createRequire({
  get axios() { return load('bruno/axios'); },
  get '@faker-js/faker'() { return load('bruno/faker'); },
  get ajv() { return load('postman/schema').Ajv; },
  get chai() { return load('bruno/assertions')() && load('common/require').createRequire()('chai'); },
  get tv4() { return load('postman/schema').tv4; },
  get xml2js() { return load('postman/xml2js'); },
});

const ENDINGS = ['', '.js', '.json', '/index.js'];
let sources = {};

function joined(folder, name) {
  const steps = [];
  for (const step of `${folder}/${name}`.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') {
      steps.pop();
    } else if (step !== '' && step !== '.') {
      steps.push(step);
    }
  }
  return steps.join('/');
}

/** As in Bruno, each script loads a file afresh. A path in `loaded` may still be loading, which allows a cycle. */
const requireFrom = (folder, loaded) => (name) => {
  if (!/^\.{0,2}\//.test(name)) {
    return library(name);
  }
  // The collection's folder is the root, as bru.cwd() says.
  const start = joined(name.startsWith('/') ? '' : folder, name);
  const path = ENDINGS.map((ending) => start + ending).find((candidate) => Object.hasOwn(sources, candidate));
  if (path === undefined) {
    throw sello.fail(new Error(`The file '${start}' is not among those given to require.define in sello.toml`));
  }
  if (!loaded.has(path)) {
    const module = { exports: {} };
    loaded.set(path, module);
    if (path.endsWith('.json')) {
      module.exports = JSON.parse(sources[path]);
    } else {
      const run = new Function('module', 'exports', 'require', sources[path]);
      run.call(module.exports, module, module.exports, requireFrom(joined(path, '..'), loaded));
    }
  }
  return loaded.get(path).exports;
};

module.exports = () => Object.assign(requireFrom('', new Map()), { define: (table) => void (sources = { ...table }) });
