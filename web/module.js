// Turns the compressed WebAssembly in the page into a running module.
/* global createStowageModule */

/** @param {string} base64 */
export async function compile(base64) {
  const letters = atob(base64);
  const packed = new Uint8Array(letters.length);
  for (let index = 0; index < letters.length; index++) packed[index] = letters.charCodeAt(index);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/**
 * The page and each of its workers have an instance of the same compiled code.
 * @param {WebAssembly.Module} code
 * @param {HTMLCanvasElement} [canvas]
 * @returns {Promise<import("./bindings").StowageModule>}
 */
export function instantiate(code, canvas) {
  return new Promise((resolve, reject) => {
    /** @type {(imports: WebAssembly.Imports, receive: Function) => object} */
    const instantiateWasm = (imports, receive) => {
      WebAssembly.instantiate(code, imports).then((instance) => receive(instance, code), reject);
      return {};
    };
    createStowageModule({ canvas, instantiateWasm }).then(resolve, reject);
  });
}
