import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import * as shell from "./command.mjs";

const { assertRefused, contentOf, file, printed, solved, stowage } = shell;
file("cargo.csv", shell.cargo);

test("--version is the project's", () => {
  const [, version] = contentOf(`${shell.root}/CMakeLists.txt`).match(/^ +VERSION ([\d.]+)/m);
  assert.equal(printed("--version"), `stowage ${version}\n`);
});

test("each command's help has examples", () => {
  const overview = printed("--help");
  for (const name of ["solve", "fewest", "compare", "convert", "experiment", "tune", "page"]) {
    assert.match(overview, new RegExp(`^  ${name} `, "m"));
    assert.match(printed(`${name} --help`), new RegExp(`Examples:\n  stowage ${name}`));
  }
});

test("bad usage exits with 2 and points to the help", () => {
  assertRefused("", /a command is needed/);
  assertRefused("slove cargo.csv", /no command "slove"; see `stowage --help`/);
  assertRefused("solve", /FILE is required; see `stowage solve --help`/);
  assertRefused("solve cargo.csv --fast", /"--fast"/);
  assertRefused("solve cargo.csv other.csv", /"other\.csv"/);
  assertRefused("solve cargo.csv --seed", /--seed needs a value/);
  assertRefused("convert cargo.csv --capacity 5", /--output is required/);
});

test("compare sets every method side by side", () => {
  const flags = "compare cargo.csv --capacity 9.5 --time-limit 600 --generations 20";
  const table = printed(flags);
  assert.match(table, /^Greedy +finished +90 +10% /m);
  assert.match(table, /^Brute force +proved optimal +100 +0% /m);
  assert.match(table, /Gaps are to the optimum, 100\./);
  const methods = JSON.parse(printed(`${flags} --json`)).map(({ method }) => method);
  const first = "paper classic hybrid greedy dp branch-and-bound brute-force auto".split(" ");
  assert.deepEqual(methods.slice(0, 8), first);
  assert.equal(new Set(methods).size, methods.length);
});

test("convert keeps the problem and the settings that were given", () => {
  printed(
    "convert cargo.csv --capacity 9.5 --method dp -o problem.json -o problem.lp -o list.xlsx",
  );
  const direct = solved("cargo.csv", "--capacity 9.5 --method dp");
  assert.deepEqual(solved("problem.json"), direct);
  assert.deepEqual(solved("list.xlsx", "--capacity 9.5 --method dp"), direct);
  assert.match(contentOf("problem.lp"), /maximi[sz]e/i);
  assertRefused("convert problem.json -o problem.pdf", /must end in one of \.json/);
});

test("page finds the page beside an installed command, and opens or writes it", () => {
  const prefix = fs.realpathSync(fs.mkdtempSync(path.join(shell.folder, "prefix-")));
  const command = path.join(prefix, "bin/stowage");
  const page = path.join(prefix, "share/stowage/index.html");
  const run = (words, browser) =>
    stowage(words, { command, env: { ...process.env, BROWSER: browser } });
  fs.cpSync(shell.command, command);
  assert.match(run("page", "echo").stderr, /the page is not installed/);

  fs.mkdirSync(path.dirname(page), { recursive: true });
  fs.writeFileSync(page, "<title>Stowage</title>");
  assert.equal(run("page", "cat").stdout, `${page}\n<title>Stowage</title>`);
  assert.match(run("page", "false").stderr, /no browser could be started/);
  assert.equal(run("page -o copy.html").status, 0);
  assert.equal(contentOf("copy.html"), "<title>Stowage</title>");
});
