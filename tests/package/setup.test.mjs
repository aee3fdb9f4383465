// What the scripts do about missing tools on each system. The system's commands are stand-ins that
// print how they were called, so nothing is installed.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "stowage-"));
after(() => fs.rmSync(scratch, { recursive: true }));

const pathOf = (name) =>
  execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();

/** Runs `line` after setup.sh, on a system that has only these commands, given as shell code. */
function onSystem(commands, line = "need native web") {
  const bin = fs.mkdtempSync(path.join(scratch, "bin-"));
  for (const name of ["dirname", "getconf", "env"])
    fs.symlinkSync(pathOf(name), path.join(bin, name));
  for (const [name, code] of Object.entries(commands)) {
    fs.writeFileSync(path.join(bin, name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
  }
  const script = `set -euo pipefail; source scripts/lib/setup.sh; ${line}`;
  const options = { cwd: root, env: { PATH: bin, HOME: bin }, encoding: "utf8" };
  return spawnSync(pathOf("bash"), ["-c", script], options);
}

const linux = { uname: "echo Linux", id: "echo 1000", "apt-get": 'echo "apt-get $*" >&2' };
const mac = { uname: "echo Darwin", "g++": "" };

test("with apt, what is missing is installed through sudo", () => {
  const { status, stderr } = onSystem({ ...linux, cmake: "", sudo: 'echo sudo >&2; "$@"' });
  assert.equal(status, 0);
  assert.match(stderr, /sudo\napt-get .* install .* g\+\+ ninja-build .*emscripten/);
  assert.doesNotMatch(stderr, /cmake/);
});

test("without the right to install, one command is printed", () => {
  for (const commands of [linux, { ...linux, sudo: "exit 1" }]) {
    const { status, stderr } = onSystem(commands);
    assert.equal(status, 1);
    assert.match(
      stderr,
      /\n {2}(su|sudo sh) -c 'apt-get update && apt-get install .* cmake .*'\n$/,
    );
  }
});

test("on macOS, Homebrew installs what is missing, or its command is printed", () => {
  const brew = '[ "$1" = install ] && echo "brew $*" >&2';
  const installing = onSystem({ ...mac, brew });
  assert.equal(installing.status, 0);
  assert.match(installing.stderr, /^brew install cmake ninja .*emscripten node esbuild/);
  const asking = onSystem(mac);
  assert.equal(asking.status, 1);
  assert.ok(asking.stderr.includes(installing.stderr.trim()), asking.stderr);
});

test("without micromamba, the current compilers cannot be had", () => {
  for (const compiler of ["clang", "emscripten"]) {
    const line = `source scripts/lib/toolchains.sh; need_current_${compiler} || echo none`;
    assert.equal(onSystem(linux, line).stdout, "none\n");
  }
});
