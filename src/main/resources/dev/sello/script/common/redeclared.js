// A `var` of a global's name starts with the global's value, as it would outside a function: `var data = data`.
const DECLARED = /(?:\bvar\s+|,\s*)([\w$]+)/g;
const STRICT = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(['"])use strict\1/;

/**
 * Returns the code that opens the script's function, whose arguments read a global and install the API's globals.
 * Until they are installed only a `var` reads as undefined: a `let`, a `const` and an undeclared name all throw.
 */
module.exports = (source, globals) => {
  const isGlobal = (name) => name in globals;
  const names = [...new Set(Array.from(source.matchAll(DECLARED), (match) => match[1]))].filter(isGlobal);
  if (names.length === 0) {
    return '';
  }
  const copies = names.map((name) => `try { if (${name} === void 0) ${name} = arguments[0]('${name}'); } catch {}`);
  return `${STRICT.test(source) ? "'use strict';" : ''}${copies.join('')}arguments[1]();`;
};
