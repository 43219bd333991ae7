// Runs one script at a time: loads Sello's modules, keeps the event loop, and talks to Sello over the pipe.
// A script may change any built-in, so this file takes what it needs first, and its objects have no prototype.
(function (read, send) {
  'use strict';
  const { parse, stringify } = JSON;
  const { hasOwn, setPrototypeOf } = Object;
  const { now } = Date;
  const [global, globalEval, Fault, text] = [globalThis, eval, Error, String];
  const findPlace = RegExp.prototype.exec.bind(/[ (]script:(\d+):(\d+)\)?$/m);
  const findVar = RegExp.prototype.exec.bind(/\bvar\s/);
  const EXIT = 'The script has ended.';
  const LONGEST_MESSAGE = 64 << 20;
  const modules = { __proto__: null };
  let current;

  delete global.WebAssembly;
  delete global.SharedArrayBuffer;
  delete global.Atomics;
  // The script's own line may lie below many of a library's.
  Error.stackTraceLimit = 50;

  /** Loads another file of this folder, once. Strict code hides its arguments from a script that walks the stack. */
  function load(name) {
    if (!modules[name]) {
      const source = `(function (module, exports, load, sello) {'use strict';${read(name)}\n})\n//# sourceURL=sello/${name}`;
      const module = (modules[name] = { __proto__: null, exports: {} });
      try {
        globalEval(source)(module, module.exports, load, sello);
      } catch (thrown) {
        delete modules[name];
        throw thrown;
      }
    }
    return modules[name].exports;
  }

  function post(mark, fields) {
    const line = stringify({ __proto__: null, ...fields });
    if (line.length > LONGEST_MESSAGE) {
      throw sello.fail(new Fault('The script passed Sello a value past the limit of 64 MiB.'));
    }
    return send(mark + line);
  }

  /** What the modules have of Sello. No script is given it. */
  const sello = {
    __proto__: null,
    tell(op, fields) {
      if (!current.exiting) {
        post('!', { ...fields, op });
      }
    },
    ask(op, fields) {
      if (current.exiting) {
        throw EXIT;
      }
      if (op === 'body' && typeof current.body === 'string') {
        return current.body;
      }
      const reply = setPrototypeOf(parse(post('?', { ...fields, op })), null);
      if (reply.error !== undefined) {
        const error = new Fault(reply.error);
        throw reply.fatal ? sello.fail(error) : error;
      }
      return reply.value;
    },
    /** Ends the script with this error, even if it catches it. */
    fail(error) {
      if (!current.exiting) {
        current.error ??= { thrown: error };
      }
      return error;
    },
    /** Ends the script without an error. If it catches this, nothing that it goes on to do reaches Sello. */
    exit() {
      current.exiting = true;
      throw EXIT;
    },
    /** Runs the action after that long, or after the script's own code. Returns what cancels it. */
    later(action, millis = 0, outlivesExit = false) {
      const { timers } = current;
      const id = current.count++;
      timers[id] = { id, action, kept: outlivesExit && !current.exiting, due: now() + (millis > 0 ? +millis : 0) };
      return () => delete timers[id];
    },
  };

  function describe(thrown) {
    try {
      const place = findPlace(thrown?.stack ?? '');
      return { __proto__: null, message: text(thrown), line: place ? place[1] - 1 : 0, column: place ? +place[2] : 0 };
    } catch {
      return { __proto__: null, message: 'The script threw something that is not an error.' };
    }
  }

  /** What the script chose before an error still counts. */
  function finish() {
    const { api, rejections } = current;
    for (const id in rejections) {
      sello.fail(rejections[id].thrown);
    }
    if (!current.ended) {
      sello.fail('The script waits for a promise that never settles.');
    }
    const report = (result) =>
      post('.', { ...result, ownError: current.ownError, error: current.error && describe(current.error.thrown) });
    try {
      report(api?.finish());
    } catch (thrown) {
      sello.fail(thrown);
      report();
    }
    scope.end();
    return -1;
  }

  async function start(run, script) {
    try {
      if (!run.error) {
        const install = () => scope.install(run.globals);
        await (run.opening ? script(scope.read, install) : script());
      }
    } catch (thrown) {
      run.ownError = !run.error;
      sello.fail(thrown);
    }
    run.ended = true;
  }

  function prepare(source, job) {
    current.body = hasOwn(job, 'body') ? job.body : null;
    current.likePostman = job.likePostman;
    try {
      current.api = load(`${job.api}/api`)(job);
      const common = load('common/globals');
      current.globals = { __proto__: null, ...common, ...current.api.globals };
      current.opening = findVar(source) ? load('common/redeclared')(source, current.globals) : '';
      scope.begin(current.globals);
      scope.install(current.opening ? common : current.globals);
    } catch (thrown) {
      sello.fail(thrown);
    }
  }

  const scope = load('scope');

  return {
    /**
     * Takes a script and its job, and starts it. Returns nothing, or its code if that must be compiled elsewhere: only
     * V8's own interface tells where a syntax error is. In that code the script starts on line 2.
     */
    begin(line) {
      const { source, job } = parse(line);
      current = { __proto__: null, count: 0, timers: { __proto__: null }, rejections: { __proto__: null }, opening: '' };
      if (!hasOwn(job, 'api')) {
        return `(async function () {\n${source}\n})`;
      }
      prepare(source, job);
      const code = `(async function () {${current.opening}\n${source}\n})`;
      let script;
      try {
        script = globalEval(`${code}\n//# sourceURL=script`);
      } catch (thrown) {
        sello.fail(thrown);
        return code;
      }
      start(current, script);
      return '';
    },


    refuse(message, line, column) {
      post('.', { error: { __proto__: null, message, line: line - 1, column } });
    },

    /** A rejection fails the script, unless it gets a handler before the end. */
    rejected(promise, thrown) {
      if (current && !current.exiting) {
        current.rejections[current.count++] = { promise, thrown };
      }
    },

    handled(promise) {
      for (const id in current?.rejections) {
        if (current.rejections[id].promise === promise) {
          delete current.rejections[id];
        }
      }
    },

    /** Runs the next timer that is due. Returns how long to wait before the next step, or -1 at the end. */
    step() {
      const { timers } = current;
      let next;
      for (const id in timers) {
        if (current.exiting && !timers[id].kept) {
          delete timers[id];
        } else if (!next || timers[id].due < next.due) {
          next = timers[id];
        }
      }
      current.ended ||= current.exiting;
      current.exiting = false;
      if (current.error || !next) {
        return finish();
      }
      const wait = next.due - now();
      if (wait > 0) {
        return wait > 1000 ? 1000 : wait | 0;
      }
      const { id, action } = next;
      delete timers[id];
      try {
        action();
      } catch (thrown) {
        if (current.likePostman && !current.error) {
          sello.tell('log', { level: 'error', text: `A callback threw, which fails nothing in Postman: ${describe(thrown).message}` });
        } else {
          sello.fail(thrown);
        }
      }
      return 0;
    },
  };
});
