// The stowage command as a user's shell meets it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const command = process.env.STOWAGE_COMMAND ?? path.join(root, "build/native/stowage");

/** The folder in which commands run. It is removed after the file's tests. */
export const folder = fs.mkdtempSync(path.join(os.tmpdir(), "stowage-"));
after(() => fs.rmSync(folder, { recursive: true }));

export const examples = fs
  .readdirSync(path.join(root, "assets/examples"))
  .map((name) => path.join(root, "assets/examples", name));

/** Writes a file into that folder, an object as JSON, and returns its name. */
export function file(name, content) {
  const isRaw = typeof content === "string" || Buffer.isBuffer(content);
  fs.writeFileSync(path.join(folder, name), isRaw ? content : JSON.stringify(content, null, 1));
  return name;
}

export const contentOf = (name) => fs.readFileSync(path.resolve(folder, name), "utf8");

/** Runs `stowage WORDS`, given as a list or with spaces between them. */
export function stowage(words, { command: program = command, ...options } = {}) {
  const list = typeof words === "string" ? words.split(" ").filter(Boolean) : words;
  return spawnSync(program, list, { cwd: folder, encoding: "utf8", maxBuffer: 1e8, ...options });
}

/** What a command that must succeed prints. */
export function printed(words, options) {
  const { status, stdout, stderr } = stowage(words, options);
  assert.equal(status, 0, stderr);
  return stdout;
}

/** The result of `stowage solve NAME FLAGS --json`, without the time that it took. */
export function solved(name, flags = "") {
  const words = ["solve", name, ...flags.split(" ").filter(Boolean), "--json"];
  return timeless(JSON.parse(printed(words)));
}

export function timeless({ seconds, ...result }) {
  assert.ok(seconds >= 0);
  return result;
}

/** Checks that a command is refused as bad input, with only this message. */
export function assertRefused(words, message, options) {
  const { status, stdout, stderr } = stowage(words, options);
  assert.match(stderr, message);
  assert.deepEqual({ status, stdout }, { status: 2, stdout: "" });
}

/** Greedy takes Anvil and Cable for 90; Barrel and Cable are worth 100. */
export const cargo = "name,weight,value\nAnvil,4,50\nBarrel,6,60\nCable,3.5,40\nDrum,9,10\n";
