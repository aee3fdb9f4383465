// The browser's half of `Host` in src/stowage/app/platform/host.hpp. Bytes from C++ are views, valid for one call.
/** @import { HostEvent, StowageModule } from "./bindings" */
import { copyText, watchPastes } from "./clipboard.js";
import { chooseFile, print, saveFile, watchFiles } from "./files.js";
import { forget, load, setTabNote, store, storedKeys, tabNote } from "./storage.js";
import { WorkerPool } from "./worker-pool.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();

const address = () => location.href.split("#")[0];

/** @param {BeforeUnloadEvent} event */
const askFirst = (event) => event.preventDefault();

/** @param {(event: HostEvent) => void} tell */
function watchLinks(tell) {
  const follow = () => location.hash && tell({ type: "link", fragment: location.hash.slice(1) });
  addEventListener("hashchange", follow);
  follow();
}

/**
 * @param {WebAssembly.Module} code
 * @param {StowageModule} module
 * @param {{wake(): void, wakeAfter(seconds: number): void}} loop
 */
export function createHost(code, module, loop) {
  /** @type {HostEvent[]} */
  let events = [];
  const tell = (/** @type {HostEvent} */ event) => {
    events.push(event);
    loop.wake();
  };
  const pool = new WorkerPool(code, module, tell);
  watchFiles(tell);
  watchPastes(tell);
  watchLinks(tell);

  return {
    takeEvents: () => events.splice(0),
    report: (/** @type {string} */ message) => tell({ type: "failure", message }),
    wakeAfter: (/** @type {number} */ seconds) => loop.wakeAfter(seconds),
    now: () => Date.now() / 1000,

    chooseFile,
    /** @param {string} name @param {string} type @param {Uint8Array<ArrayBuffer>} bytes */
    saveFile: (name, type, bytes) => saveFile(name, new Blob([bytes], { type })),
    copyText: (/** @type {Uint8Array} */ text) => copyText(decoder.decode(text), tell),
    print: (/** @type {Uint8Array} */ html) => print(decoder.decode(html)),

    address,
    clearFragment: () => history.replaceState(null, "", address()),

    /** @param {string} key @param {Uint8Array} text */
    store: (key, text) => store(key, decoder.decode(text)),
    /** @param {string} key */
    load(key) {
      const text = load(key);
      return text === null ? null : encoder.encode(text);
    },
    forget,
    storedKeys,
    tabNote,
    setTabNote,
    /** @param {boolean} unsaved */
    guardLeaving(unsaved) {
      if (unsaved) addEventListener("beforeunload", askFirst);
      else removeEventListener("beforeunload", askFirst);
    },

    cores: () => pool.cores,
    /** @param {string} kind @param {Uint8Array} request */
    startJob: (kind, request) => pool.start(kind, request.slice()),
    /** @param {number} job */
    cancelJob(job) {
      pool.cancel(job);
      events = events.filter((event) => !("job" in event) || event.job !== job);
    },
  };
}
