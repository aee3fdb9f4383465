/** @import { HostEvent } from "./bindings" */
import { MOST_BYTES, readFile } from "./files.js";

/** The old way, which works in a frame and over plain HTTP too. @param {string} text */
function copyByCommand(text) {
  let copied = false;
  const fill = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    copied = true;
  };
  addEventListener("copy", fill);
  const allowed = document.execCommand("copy");
  removeEventListener("copy", fill);
  return allowed && copied;
}

/**
 * Browsers allow this only while they handle a click or a key.
 * @param {string} text
 * @param {(event: HostEvent) => void} tell
 */
export async function copyText(text, tell) {
  try {
    if (!copyByCommand(text)) await navigator.clipboard.writeText(text);
  } catch {
    tell({ type: "failure", message: "The browser did not allow copying to the clipboard." });
  }
}

/**
 * One value goes into the field that has the focus. Cells, or a file, go to the application.
 * @param {(event: HostEvent) => void} tell
 */
export function watchPastes(tell) {
  addEventListener("paste", (event) => {
    // Spreadsheets offer a picture of the cells too, so text comes first.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const file = event.clipboardData?.files[0];
    const oneValue = text !== "" && text.length < 10_000 && !/[\t\r\n]/.test(text.trimEnd());
    if (oneValue && event.target instanceof HTMLInputElement) return;

    event.preventDefault();
    if (text.length > MOST_BYTES) {
      tell({ type: "failure", message: "The pasted text is larger than the limit of 64 MB." });
    } else if (text) {
      tell({ type: "paste", bytes: new TextEncoder().encode(text) });
    } else if (file) {
      readFile(file).then(tell);
    }
  });
}
