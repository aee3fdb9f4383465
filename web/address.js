// The page's address, and the links that arrive in its fragment.
/** @import { HostEvent } from "./bindings" */
import { isFramed } from "./frame.js";
import { setTabText, tabText } from "./storage.js";

const PANELS_KEY = "show=";

/** A host's query may hold a user's access token, so it never goes into a link. */
export function address() {
  const { protocol, host, pathname } = location;
  return /^(https?|file):$/.test(protocol) ? `${protocol}//${host}${pathname}` : "";
}

const fragmentParts = () => location.hash.slice(1).split("&");
const isPanels = (/** @type {string} */ part) => part.startsWith(PANELS_KEY);

/** The list of panels that the fragment asks for. Some editors escape its commas. */
export function panels() {
  return fragmentParts().findLast(isPanels)?.slice(PANELS_KEY.length).replace(/%2C/gi, ",") ?? "";
}

/** A frame's address belongs to the page around it, which sets it again at each reload. */
export function clearFragment() {
  if (isFramed) return;
  const kept = panels() && `#${PANELS_KEY}${panels()}`;
  try {
    history.replaceState(null, "", location.href.split("#")[0] + kept);
  } catch {
    // A sandbox may forbid this. The link is then opened again after a reload.
  }
}

/** @param {(event: HostEvent) => void} tell */
export function watchLinks(tell) {
  const follow = () => {
    const fragment = fragmentParts()
      .filter((part) => !isPanels(part))
      .join("&");
    if (fragment) tell({ type: "link", fragment });
  };
  addEventListener("hashchange", follow);
  // A reloaded frame goes on with what the user made of its link.
  if (!isFramed || !tabText("link opened") || !tabText("tab")) follow();
  if (isFramed) setTabText("link opened", "yes");
}
