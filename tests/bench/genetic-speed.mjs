// Genomes evaluated a second: `classic` in both builds, beside pagmo's sga and DEAP's eaSimple.
import { execFileSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { instances, solve } from "./lib/solver.mjs";
import { median, printTable, printTargets } from "./lib/table.mjs";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const [{ problem }] = instances("pisinger/knapPI_1_1000_1000_1");

function buildPagmo() {
  const source = inProject("tests/bench/peers/pagmo_sga.cpp");
  const program = inProject("build/native/pagmo_sga");
  if (!existsSync(program) || statSync(program).mtimeMs < statSync(source).mtimeMs) {
    const libraries = ["-lpagmo", "-lboost_serialization"];
    execFileSync("g++", [
      "-std=c++20",
      "-O3",
      "-march=x86-64-v2",
      source,
      "-o",
      program,
      ...libraries,
    ]);
  }
  return program;
}

function runPeer(program, ...words) {
  const input = [
    `${problem.units.length} ${problem.warehouses[0].capacity.weight}`,
    ...problem.units.map(({ value, size }) => `${value} ${size.weight}`),
  ].join("\n");
  const [evaluations, seconds] = execFileSync(program, words, { input, encoding: "utf8" }).split(
    " ",
  );
  return evaluations / seconds;
}

function runNatively(settings) {
  const flags = Object.entries(settings).flatMap(([key, value]) => ["--set", `${key}=${value}`]);
  const options = { input: JSON.stringify(problem), encoding: "utf8" };
  return JSON.parse(
    execFileSync(inProject("build/native/stowage"), ["solve", "-", "--json", ...flags], options),
  );
}

/** The builds take turns, so that a busy moment of the machine meets both. */
function measure(choices) {
  const settings = { population: 100, generations: 2000, stagnation: 0, ...choices };
  const rounds = Array.from({ length: 7 }, () => [runNatively(settings), solve(problem, settings)]);
  const [native, web] = rounds[0];
  if (native.value !== web.value || native.evaluations !== web.evaluations) {
    throw new Error(`the builds differ on ${JSON.stringify(settings)}`);
  }
  const rateOf = (build) =>
    median(rounds.map((runs) => runs[build].evaluations / runs[build].seconds));
  return { native: rateOf(0), web: rateOf(1) };
}

const pagmoProgram = buildPagmo();
const pagmo = median([1, 2, 3].map(() => runPeer(pagmoProgram, "500")));
const deap = runPeer("/usr/bin/python3", inProject("tests/bench/peers/deap_simple.py"), "30");
const like = measure({ method: "classic", crossover: "one-point", overload: "penalise" });
const classic = measure({ method: "classic" });
const paper = measure({ method: "paper", generations: 500 });

const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)} times`;
const slowdown = ({ native, web }) => native / web;
printTargets(
  [
    ["like operators", like, 30],
    ["its own defaults", classic, 40],
  ].flatMap(([how, rates, factor]) => [
    [
      `\`classic\` with ${how}`,
      `${factor} times as many genomes a second as pagmo`,
      times(rates.native / pagmo),
      rates.native >= factor * pagmo,
    ],
    [
      "The same in WebAssembly",
      "At most 1.5 times the native time",
      times(slowdown(rates)),
      slowdown(rates) <= 1.5,
    ],
  ]),
);
const rate = (number) => Number(number.toPrecision(3)).toLocaleString("en");
printTable(
  ["Genomes a second, population 100", "Native", "WebAssembly"],
  [
    [
      "`classic`: tournament of 3, one cut, one flip a genome, penalty",
      rate(like.native),
      rate(like.web),
    ],
    [
      "`classic` with its defaults: uniform crossover and repair",
      rate(classic.native),
      rate(classic.web),
    ],
    ["`paper` with its defaults", rate(paper.native), rate(paper.web)],
    ["pagmo's `sga`, operators as in the first row", rate(pagmo), ""],
    ["DEAP's `eaSimple`, operators as in the first row", rate(deap), ""],
  ],
);
