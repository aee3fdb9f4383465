// Starts the page, or says in plain HTML why it cannot.
import { createHost } from "./host.js";
import { watchKeyboard } from "./keyboard.js";
import { Loop } from "./loop.js";
import { compile, instantiate } from "./module.js";
import { watchMouse } from "./pointer.js";
import { canvas, hideMessage, part, showMessage } from "./shell.js";
import { watchTouch } from "./touch.js";

const BROWSERS = "Chrome or Edge 95, Firefox 113, Safari 16.4, or a later one";

/** @param {unknown} error */
function fail(error) {
  showMessage(
    "Stowage has stopped, perhaps for lack of memory. Reload the page to go on from your last " +
      `saved work. (${error})`,
  );
  console.error(error);
}

async function start() {
  const code = await compile(part("wasm").textContent).catch(() => undefined);
  part("wasm").remove();
  if (!code) {
    showMessage(`Stowage needs WebAssembly, which is off or too old here. It runs in ${BROWSERS}.`);
    return;
  }
  const module = await instantiate(code, canvas);
  const loop = new Loop(module, fail);
  watchKeyboard(loop);
  if (!module.openWindow()) {
    showMessage(
      "Stowage needs WebGL, which is off in this browser. Turn on hardware acceleration in its " +
        "settings, or try another browser.",
    );
    return;
  }
  watchMouse(loop);
  watchTouch(loop);
  document.fonts.add(new FontFace("Stowage Inter", module.fontFile().slice()));

  // A phone may end a hidden page without any further event.
  addEventListener("pagehide", () => loop.leave());
  document.addEventListener("visibilitychange", () => document.hidden && loop.leave());

  hideMessage();
  loop.start(new module.Page(createHost(code, module, loop)));
  performance.mark("first-frame");
}

start().catch(fail);
