// Runs clang-tidy on the given C++ sources, skipping those already found clean. A result is keyed
// by the content of the source and of every project header it includes.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const root = process.cwd();
const cacheHome = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache");
const cache = path.join(cacheHome, "stowage", "tidy");

/** @typedef {{file: string, command: string}} Compilation */

/** @type {Compilation[]} Native first: it is the web build's only where nothing else has a file. */
const compilations = ["native", "web"]
  .map((preset) => `build/${preset}/compile_commands.json`)
  .filter((file) => fs.existsSync(file))
  .flatMap((file) => JSON.parse(fs.readFileSync(file, "utf8")));

/** @param {string} command */
function words(command) {
  const quoted = command.match(/(?:\\.|"(?:\\.|[^"\\])*"|[^\s"\\])+/g) ?? [];
  return quoted.map((word) => word.replace(/\\(.)|"/g, "$1"));
}

/** @type {Promise<{stdout: string}> | undefined} */
let emscriptenFlags;

/** @param {Compilation} compilation */
async function flagsOf({ command }) {
  const [compiler, ...rest] = words(command);
  const flags = rest.slice(0, rest.indexOf("-o")).filter((flag) => flag !== "-DNDEBUG");
  if (!compiler.endsWith("em++")) return [...flags, "-Wno-unknown-warning-option"];
  emscriptenFlags ??= run(compiler, ["--cflags"]);
  return [...words((await emscriptenFlags).stdout), ...flags];
}

/** @param {string} file @param {string[]} flags @param {string} rules */
async function keyOf(file, flags, rules) {
  const { stdout } = await run("clang++", [...flags, "-w", "-MM", file]);
  const hash = createHash("sha256").update(rules + flags.join(" ").replaceAll(root, ""));
  for (const included of words(stdout.replaceAll("\\\n", " ")).slice(1)) {
    hash.update(fs.readFileSync(included));
  }
  return hash.digest("hex");
}

/** The compilation that holds a source: its own, or its folder's. @param {string} source */
function compilationOf(source) {
  const include = `#include "${source.replace(/^(src|tests)\//, "")}"`;
  const found = compilations.find(
    ({ file }) =>
      file === path.resolve(source) ||
      (file.includes("/united/") && fs.readFileSync(file, "utf8").includes(include)),
  );
  if (!found) console.log(`clang-tidy skips ${source}: no preset builds it`);
  return found ?? [];
}

/** @param {Compilation} compilation @param {string} rules */
async function check(compilation, rules) {
  try {
    const flags = await flagsOf(compilation);
    const stamp = path.join(cache, await keyOf(compilation.file, flags, rules));
    if (fs.existsSync(stamp)) return;
    await run("clang-tidy", ["--quiet", compilation.file, "--", ...flags], { maxBuffer: 1 << 26 });
    fs.writeFileSync(stamp, "");
  } catch (error) {
    const { stdout, message } = /** @type {Error & {stdout?: string}} */ (error);
    console.error(stdout || message);
    process.exitCode = 1;
  }
}

fs.mkdirSync(cache, { recursive: true });
const rules = (await run("clang-tidy", ["--version"])).stdout + fs.readFileSync(".clang-tidy");
const waiting = [...new Set(process.argv.slice(2).flatMap(compilationOf))];
await Promise.all(
  os.cpus().map(async () => {
    for (let next = waiting.pop(); next; next = waiting.pop()) await check(next, rules);
  }),
);
