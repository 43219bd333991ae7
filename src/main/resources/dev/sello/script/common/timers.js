// Timers. A timer's handle is the function that cancels it.
function setTimeout(action, millis, ...values) {
  return sello.later(() => action(...values), Math.max(Number(millis) || 0, 0));
}

function setInterval(action, millis, ...values) {
  let cancel;
  function schedule() {
    cancel = setTimeout(
      () => {
        schedule();
        action(...values);
      },
      Math.max(millis || 0, 1),
    );
  }
  schedule();
  return () => cancel();
}

module.exports = {
  setTimeout,
  setInterval,
  setImmediate: (action, ...values) => setTimeout(action, 0, ...values),
  clear: (timer) => void (typeof timer === 'function' && timer()),
};
