// es-module.mjs FOLDER
// Writes the ES module and its declarations beside the stowage.js and stowage.d.ts in FOLDER.
import fs from "node:fs";
import path from "node:path";

const inFolder = (/** @type {string} */ name) => path.join(process.argv[2], name);
const read = (/** @type {string} */ name) => fs.readFileSync(inFolder(name), "utf8");

// The script looks for these three, and must not find those of a bundle that it ends up in.
fs.writeFileSync(
  inFolder("stowage.mjs"),
  `let module, exports, define;\n${read("stowage.js")}\nexport default loadStowage;\n`,
);

const types = [...read("stowage.d.ts").matchAll(/^ {2}(?:export )?(?:interface|type) (\w+)/gm)];
fs.writeFileSync(
  inFolder("stowage.d.mts"),
  `import loadStowage from "./stowage.js";

export type { ${types.map(([, name]) => name).join(", ")} } from "./stowage.js";
export default loadStowage;
`,
);
