import assert from "node:assert/strict";
import { test } from "node:test";
import * as shell from "./command.mjs";

const { assertRefused, contentOf, file, printed, solved } = shell;
file("monday.json", contentOf(shell.examples[0]));

function records(csv) {
  const [headings, ...rows] = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(headings.map((key, index) => [key, row[index]])));
}

const grid =
  "experiment monday.json --vary population=10,30 --vary guard --seeds 5 --generations 20";

test("an experiment gives the same figures on any number of threads", () => {
  const [one, four] = [1, 4].map((threads) => {
    const summary = printed(`${grid} --csv --runs runs.csv --threads ${threads}`);
    return { summary, runs: contentOf("runs.csv") };
  });
  assert.deepEqual(four, one);
  assert.equal(records(one.summary).length, 4);
  assert.equal(records(one.runs).length, 20);
});

test("each run of an experiment is the run that solve gives", () => {
  printed(`${grid} --method paper --seed 11 --runs runs.csv -o summary.csv --success curves.csv`);
  assert.match(contentOf("curves.csv"), /^population,guard,.*evaluations/);
  const runs = records(contentOf("runs.csv")).slice(-5);
  for (const { population, guard, seed, value, evaluations } of runs) {
    const flags = `--population ${population} --set guard=${guard} --seed ${seed}`;
    const alone = solved("monday.json", `--method paper --generations 20 ${flags}`);
    assert.deepEqual([alone.value, alone.evaluations], [Number(value), Number(evaluations)]);
  }
  const sorted = runs.map(({ value }) => Number(value)).sort((a, b) => a - b);
  assert.equal(Number(records(contentOf("summary.csv")).at(-1).median), sorted[2]);
});

test("an experiment says what counts as a success", () => {
  const optimum = solved("monday.json", "--method dp").value.toLocaleString("en");
  const table = printed(`${grid} --within 100%`);
  assert.ok(table.includes(`within 100% of the optimum, ${optimum}.`), table);
  assert.match(table, /100% \(57–100%\)/);
});

test("an experiment that makes no sense is refused with the cause", () => {
  const refused = (flags, cause) => assertRefused(`experiment monday.json ${flags}`, cause);
  refused("--vary population=10,one", /population.*"one"/);
  refused("--vary seed=1,2", /seed cannot be varied/);
  refused("--vary elitism=0.1,10%", /twice/);
  refused("--vary penalty", /penalty has no effect/);
  refused("--vary guard --vary elitism --vary population", /at most two/);
  refused("--generations off --stagnation 0", /never stop/);
  refused("--within 101", /from 0 to 100/);
  refused("--population 10000 --set islands=16 --set memory=1", /memory/i);
});

test("tune improves on poor settings, on any number of threads, and saves its advice", () => {
  const poor = "tune monday.json --set selection=random --set elitism=0 --set evaluations=1500";
  const advice = JSON.parse(printed(`${poor} --json --threads 1 -o tuned.json`));
  assert.deepEqual(JSON.parse(printed(`${poor} --json --threads 3`)), advice);
  assert.equal(advice.verdict, "better");
  assert.ok(advice.winner.median > advice.current.median);
  assert.equal(solved("tuned.json").stop, "evaluations");

  const [, flags] = printed(poor).match(/To use them: (.*)/);
  assert.deepEqual(solved("monday.json", flags), solved("tuned.json"));
});

test("tune refuses a method that has nothing to tune", () => {
  assertRefused("tune monday.json --method dp", /only a genetic algorithm/);
});

test("experiment and tune exit with 1 if no run finds a placement", () => {
  const units = [{ value: 1, size: { weight: 2 }, rule: "must" }];
  file("impossible.json", { warehouses: [{ capacity: { weight: 1 } }], units });
  for (const command of ["experiment", "tune"]) {
    const { status, stderr } = shell.stowage(`${command} impossible.json`);
    assert.deepEqual([status, stderr], [1, "stowage: no run found a placement\n"]);
  }
});
