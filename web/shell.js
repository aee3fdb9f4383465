// The fixed parts of shell.html.

/** @param {string} id */
export function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const canvas = /** @type {HTMLCanvasElement} */ (part("canvas"));

/**
 * Covers the page with a message in plain HTML, for when it cannot draw.
 * @param {string} text
 */
export function showMessage(text) {
  part("message").hidden = false;
  part("message-text").setAttribute("role", "alert");
  part("message-text").textContent = text;
}

export function hideMessage() {
  part("message").hidden = true;
  part("message-text").removeAttribute("role");
}
