// Another way out for what a frame or the clipboard may have refused: text to copy, or the page in
// a tab of its own. It is plain HTML, because a browser always lets its user copy from a field.
import { address } from "./address.js";
import { part } from "./shell.js";

const panel = /** @type {HTMLDialogElement} */ (part("offer"));
const textField = /** @type {HTMLTextAreaElement} */ (part("offer-text"));
const linkField = /** @type {HTMLTextAreaElement} */ (part("offer-link"));

/** A field with more text than this would freeze the browser. */
const LONGEST_TEXT = 5_000_000;

/** @type {() => string} */
let currentFragment = () => "";

/** Whether an event is for the offer, and so not for the page. @param {Event} event */
export const isForOffer = ({ target }) => target instanceof Node && panel.contains(target);

/** @param {HTMLTextAreaElement} field @param {string} text */
function fill(field, text) {
  field.value = text;
  /** @type {HTMLElement} */ (field.parentElement).hidden = !text;
}

/** @param {string} message @param {{text?: string, ownTab?: boolean}} ways */
export function offer(message, { text = "", ownTab = false }) {
  // The page is in the middle of a frame, and can give its link only afterwards.
  setTimeout(() => {
    const fragment = ownTab && address() ? currentFragment() : "";
    fill(textField, text.length <= LONGEST_TEXT ? text : "");
    fill(linkField, fragment && `${address()}#${fragment}`);
    const ways = [
      textField.value && "copy the text below",
      linkField.value && "open your work in a tab of its own",
    ].filter(Boolean);
    const advice = ways.length
      ? `You can ${ways.join(", or ")}.`
      : "Save it as CSV or as a problem file, which can be copied as text.";
    part("offer-message").textContent = `${message} ${advice}`;
    part("offer-copy").hidden = !textField.value;
    part("offer-tab").hidden = !linkField.value;
    panel.show();
    (textField.value ? textField : part("offer-close")).focus();
  });
}

function copyOffered() {
  textField.select();
  part("offer-message").textContent = document.execCommand("copy")
    ? "The text has been copied."
    : "The text is selected. Press Ctrl+C, or Cmd+C on a Mac, to copy it.";
}

function openOwnTab() {
  if (window.open(linkField.value)) return;
  linkField.select();
  part("offer-message").textContent =
    "This frame may not open a tab. Copy the link below, and paste it into a new tab.";
}

/** @param {() => string} fragment Gives a link's fragment for the work on the page, if it can. */
export function watchOffer(fragment) {
  currentFragment = fragment;
  for (const type of ["pointerdown", "mousedown", "click", "wheel", "paste"]) {
    panel.addEventListener(type, (event) => event.stopPropagation());
  }
  for (const field of [textField, linkField]) {
    field.addEventListener("focus", () => field.setSelectionRange(0, field.textLength, "backward"));
  }
  part("offer-copy").addEventListener("click", copyOffered);
  part("offer-tab").addEventListener("click", openOwnTab);
  part("offer-close").addEventListener("click", closeOffer);
}

export function closeOffer() {
  panel.close();
}
