// The browser's storage, which may be full, or blocked so that even naming it throws.

/** Other pages of the same site, and all pages on file://, share the storage. */
const PREFIX = "stowage:";

/** @template T @param {() => T} use @param {T} otherwise */
function attempt(use, otherwise) {
  try {
    return use();
  } catch {
    return otherwise;
  }
}

/** @param {string} key @param {string} text */
export function store(key, text) {
  try {
    localStorage.setItem(PREFIX + key, text);
    return "stored";
  } catch (error) {
    return error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}

/** @param {string} key */
export function load(key) {
  return attempt(() => localStorage.getItem(PREFIX + key), null);
}

/** @param {string} key */
export function forget(key) {
  attempt(() => localStorage.removeItem(PREFIX + key), undefined);
}

export function storedKeys() {
  return attempt(() => Object.keys(localStorage), [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
}

export function tabNote() {
  return attempt(() => sessionStorage.getItem(`${PREFIX}tab`), null) ?? "";
}

/** @param {string} text */
export function setTabNote(text) {
  attempt(() => sessionStorage.setItem(`${PREFIX}tab`, text), undefined);
}
