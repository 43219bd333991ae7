// Runs one script at a time: loads Sello's modules, keeps the event loop, and talks to Sello over the pipe.
(function (read, send) {
  'use strict';
  const { parse, stringify } = JSON;
  const globalEval = eval;
  const modules = new Map();
  let current;

  /** Loads another file of this folder, once. */
  function load(name) {
    if (!modules.has(name)) {
      const module = { exports: {} };
      modules.set(name, module);
      const source = `(function (module, exports, load, sello) {${read(name)}\n})\n//# sourceURL=sello/${name}`;
      globalEval(source)(module, module.exports, load, sello);
    }
    return modules.get(name).exports;
  }

  /** What the modules have of Sello. No script is given it. */
  const sello = {
    tell(op, fields) {
      send('!' + stringify({ ...fields, op }));
    },
    ask(op, fields) {
      const reply = parse(send('?' + stringify({ ...fields, op })));
      if (reply.error !== undefined) {
        throw new Error(reply.error);
      }
      return reply.value;
    },
    /** Ends the script with this error, even if it catches it. */
    fail(error) {
      current.error ??= { thrown: error };
      return error;
    },
    /** Runs the action after that long, or after the script's own code. Returns what cancels it. */
    later(action, millis = 0) {
      const timer = { action, due: Date.now() + millis };
      current.timers.add(timer);
      return () => current.timers.delete(timer);
    },
  };

  function describe(thrown) {
    const place = /\bscript:(\d+):(\d+)/.exec(thrown?.stack ?? '');
    return { message: String(thrown), line: place ? place[1] - 1 : 0, column: place ? Number(place[2]) : 0 };
  }

  function finish() {
    const { api, error } = current;
    const result = error ? { error: describe(error.thrown) } : api.finish();
    Object.keys(api?.globals ?? {}).forEach((name) => delete globalThis[name]);
    send('.' + stringify(result ?? {}));
    return -1;
  }

  return {
    /** The script starts on line 2. */
    wrap: (source) => `(async function () {\n${parse(source)}\n})`,

    refuse(message, line, column) {
      send('.' + stringify({ error: { message, line: line - 1, column } }));
    },

    start(script, data) {
      const run = (current = { timers: new Set() });
      try {
        const job = parse(data);
        run.api = load(`${job.api}/api`)(job);
        Object.defineProperties(globalThis, Object.getOwnPropertyDescriptors(load('common/globals')));
        Object.defineProperties(globalThis, Object.getOwnPropertyDescriptors(run.api.globals));
        script().catch((thrown) => (run.error ??= { thrown }));
      } catch (thrown) {
        sello.fail(thrown);
      }
    },

    /** Runs the next timer that is due. Returns how long to wait before the next step, or -1 at the end. */
    step() {
      const [next] = [...current.timers].sort((a, b) => a.due - b.due);
      if (current.error || !next) {
        return finish();
      }
      if (next.due > Date.now()) {
        return Math.min(next.due - Date.now(), 1000);
      }
      current.timers.delete(next);
      try {
        next.action();
      } catch (thrown) {
        sello.fail(thrown);
      }
      return 0;
    },
  };
});
