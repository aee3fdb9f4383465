/**
 * Returns a function that has `work` run once, soon, after any waiting input. Unlike a timer's, its
 * delay is not stretched by nesting or in a hidden tab.
 * @param {() => void} work
 */
export function task(work) {
  const channel = new MessageChannel();
  let queued = false;
  channel.port1.onmessage = () => {
    queued = false;
    work();
  };
  return () => {
    if (!queued) channel.port2.postMessage(null);
    queued = true;
  };
}
