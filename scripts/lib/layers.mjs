// Checks that includes point one way: between the layers that CMakeLists.txt declares, between the
// folders of each layer, and never from a public header to an internal one.
import fs from "node:fs";
import path from "node:path";

const root = process.argv[2] ?? ".";
const sources = path.join(root, "src", "stowage");

/** @type {Map<string, string[]>} The layers that each layer uses directly. */
const uses = new Map([
  ["cli", ["solver", "io"]],
  ["wasm", ["ui"]],
]);
const build = fs.readFileSync(path.join(root, "CMakeLists.txt"), "utf8");
for (const [, name, used] of build.matchAll(/^ *stowage_layer\((\w+)(?: USES ([a-z ]+))?/gm)) {
  uses.set(name, used?.trim().split(" ") ?? []);
}

/**
 * The nodes from `from` to `to`, if there is a way.
 * @param {Map<string, Iterable<string>>} graph @param {string} from @param {string} to
 * @returns {string[] | undefined}
 */
function route(graph, from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of graph.get(from) ?? []) {
    const rest = route(graph, next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const offered = fs.readFileSync(path.join(sources, "public.txt"), "utf8").split("\n");
/** @type {Map<string, Set<string>>} The folders that each folder includes from. */
const folders = new Map();
for (const file of fs.readdirSync(sources, { recursive: true, encoding: "utf8" }).sort()) {
  if (!/\.[ch]pp$/.test(file)) continue;
  const text = fs.readFileSync(path.join(sources, file), "utf8");
  for (const [, header] of text.matchAll(/^#include "stowage\/(.*)"/gm)) {
    const place = `src/stowage/${file} includes ${header}`;
    const [from, to] = [path.dirname(file), path.dirname(header)];
    const cycle = from !== to && route(folders, to, from);
    if (!route(uses, file.split("/")[0], header.split("/")[0])) {
      fail(`${place}, from a layer that it does not use`);
    } else if (cycle) {
      fail(`${place}, which closes a cycle: ${[from, ...cycle].join(" → ")}`);
    } else {
      folders.set(from, (folders.get(from) ?? new Set()).add(to));
    }
    if (offered.includes(file) && !offered.includes(header)) fail(`${place}, which is internal`);
  }
}
