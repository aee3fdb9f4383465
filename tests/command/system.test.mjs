// The command among pipes, signals, full disks and browsers.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { cargo, command, contentOf, file, folder, printed, stowage } from "./command.mjs";

/** Runs a line in which "$0" is the command. */
const shell = (line) => spawnSync("bash", ["-c", line, command], { cwd: folder, encoding: "utf8" });
const inFolder = (name) => path.join(folder, name);

const rows = Array.from({ length: 5000 }, (_, row) => `Crate ${row},1,${1 + (row % 9)}\n`);
const long = `${file("long.csv", `name,weight,value\n${rows.join("")}`)} --capacity 4900`;
const short = `${file("short.csv", cargo)} --capacity 10`;

test("a write that fails half way leaves the old file, and nothing beside it", () => {
  file("kept.csv", "the old placement");
  const before = fs.readdirSync(folder);
  const { status, stderr } = shell(`ulimit -f 8; "$0" solve ${long} --method greedy -o kept.csv`);
  assert.match(stderr, /kept\.csv: cannot write it: File too large/);
  assert.equal(status, 2);
  assert.equal(contentOf("kept.csv"), "the old placement");
  assert.deepEqual(fs.readdirSync(folder), before);
});

test("a file that is written over keeps its permissions and the link to it", () => {
  fs.chmodSync(inFolder(file("real.csv", "old")), 0o640);
  fs.symlinkSync("real.csv", inFolder("link.csv"));
  printed(`solve ${short} -o link.csv`);
  assert.match(contentOf("real.csv"), /Barrel/);
  assert.equal(fs.statSync(inFolder("real.csv")).mode & 0o777, 0o640);
  assert.ok(fs.lstatSync(inFolder("link.csv")).isSymbolicLink());
});

test("a named pipe is written, not replaced", () => {
  const line = `mkfifo pipe.csv; "$0" solve ${short} -o pipe.csv >/dev/null & cat pipe.csv`;
  assert.match(shell(line).stdout, /Barrel/);
  assert.ok(fs.statSync(inFolder("pipe.csv")).isFIFO());
});

test("a reader that stops early does not cost the output file", () => {
  const solve = `"$0" solve ${long} --method greedy --json -o piped.csv`;
  const { status, stderr } = shell(`set -o pipefail; ${solve} | head -1`);
  assert.equal(status, 0);
  assert.match(stderr, /^stowage: long\.csv: 5,000 lines.*\n$/);
  assert.match(contentOf("piped.csv"), /Crate 4999/);
});

test("the file on standard input is not written over", () => {
  const { status, stderr } = shell(`"$0" solve - --capacity 10 -o short.csv < short.csv`);
  assert.match(stderr, /short\.csv: this is the input/);
  assert.equal(status, 2);
  assert.equal(contentOf("short.csv"), cargo);
});

test("an interruption that the caller ignores is ignored", async () => {
  const flags = "--method classic --generations 1000000 --stagnation 0 --time-limit 1 --json";
  const line = `trap "" INT; echo >&2; exec "$0" solve ${short} ${flags}`;
  const child = spawn("bash", ["-c", line, command], { cwd: folder });
  let output = "";
  child.stdout.on("data", (data) => (output += data));
  const closed = once(child, "close");
  await once(child.stderr, "data");
  while (child.kill("SIGINT")) await pause(20);
  assert.deepEqual(await closed, [0, null]);
  assert.match(JSON.parse(output).stop, /time/);
});

test("BROWSER may be a list of commands, with arguments and %s", () => {
  fs.mkdirSync(inFolder("a prefix/bin"), { recursive: true });
  fs.mkdirSync(inFolder("a prefix/share/stowage"), { recursive: true });
  fs.copyFileSync(command, inFolder("a prefix/bin/stowage"));
  const page = fs.realpathSync(inFolder(file("a prefix/share/stowage/index.html", "")));
  const spaced = inFolder(file("a browser", '#!/bin/sh\nprintf "[%s]" "$@"\n'));
  fs.chmodSync(spaced, 0o755);
  fs.symlinkSync(spaced, inFolder("browser"));
  for (const [BROWSER, words] of [
    [spaced, `[${page}]`],
    ["./browser --new-tab", `[--new-tab][${page}]`],
    ["./browser %s --kiosk", `[${page}][--kiosk]`],
    [`'${spaced}' "--app=%s"`, `[--app=${page}]`],
    ["./absent:false::./browser '%s':./browser again", `[${page}]`],
  ]) {
    const options = { command: inFolder("a prefix/bin/stowage"), env: { ...process.env, BROWSER } };
    const { stdout, stderr } = stowage("page", options);
    assert.deepEqual({ stdout, stderr }, { stdout: `${page}\n${words}`, stderr: "" }, BROWSER);
  }
});
