// What the runner sends next.
module.exports = ({ job, flow }) => ({
  /** The last call wins. Null ends the iteration. */
  setNextRequest(name) {
    if (flow.skip) {
      return;
    }
    flow.stop = name === null || undefined;
    flow.next = name === null || name === undefined ? undefined : String(name);
  },
  skipRequest() {
    if (job.phase !== 'before') {
      throw new TypeError('pm.execution.skipRequest works only in a before script.');
    }
    flow.skip = true;
    sello.exit();
  },
});
