// One dimension: Pisinger's and Jooken's instances, beside HiGHS.
import { solveWithHighs } from "./lib/highs.mjs";
import { instances, solve } from "./lib/solver.mjs";
import { count, median, milliseconds, percent, printTable, printTargets } from "./lib/table.mjs";

const highsLimit = 3;

/** Quick runs are repeated, so that neither side is timed while it is still being compiled. */
function steadily(run) {
  const runs = [run()];
  while (runs.length < 7 && runs[0].call < 0.3) runs.push(run());
  const typical = (figure) => median(runs.map((each) => each[figure]));
  return { ...runs[0], seconds: typical("seconds"), call: typical("call") };
}

const files = instances("pisinger/knapPI");
const longest = files.find(({ name }) => name === "knapPI_1_10000_1000_1").problem;
const calls = Array.from({ length: 31 }, () => solve(longest, { method: "auto" }).call);
const call = median(calls);
// Node optimises WebAssembly only after it has run for a while.
for (const { problem } of files) solve(problem, { method: "auto" });
solveWithHighs(files.find(({ problem }) => problem.units.length === 1000).problem, 1);

const pisinger = files.map(({ name, problem, reference: known }) => ({
  name,
  known,
  auto: steadily(() => solve(problem, { method: "auto" }, { known })),
  highs: steadily(() => solveWithHighs(problem, highsLimit)),
  hybrid: solve(problem, { method: "hybrid", timeLimit: 1, target: known }, { known }),
}));

const jooken = instances("jooken/").map(({ problem, reference: known }) => {
  const runs = ["auto", "hybrid"].map((method) =>
    solve(problem, { method, timeLimit: 2 }, { known }),
  );
  runs.push(solveWithHighs(problem, 2));
  return { shortfalls: runs.map(({ value }) => 1 - value / known) };
});

const proved = count(pisinger, ({ auto }) => auto.status === "optimal");
const leastRatio = (figure) =>
  Math.floor(Math.min(...pisinger.map(({ auto, highs }) => highs[figure] / auto[figure])));
const found = count(pisinger, ({ hybrid, known }) => hybrid.value === known);
const slowest = Math.max(...pisinger.map(({ hybrid }) => hybrid.seconds));
const worst = (index) => Math.max(...jooken.map(({ shortfalls }) => shortfalls[index]));
printTargets([
  [
    "`knapPI_1_10000_1000_1`, the whole call",
    "15 ms",
    `${milliseconds(call)}; the first call after loading ${milliseconds(calls[0])}`,
    call < 0.015,
  ],
  [
    "`knapPI`, `auto`",
    "All proved, each 20 times faster than HiGHS",
    `${proved} of ${pisinger.length} proved, at least ${leastRatio("seconds")} times faster ` +
      `(${leastRatio("call")} times if reading the problem counts)`,
    proved === pisinger.length && leastRatio("seconds") >= 20,
  ],
  [
    "`knapPI`, `hybrid`",
    "Every optimum within 1 s",
    `${found} of ${pisinger.length}, the slowest in ${milliseconds(slowest)}`,
    found === pisinger.length,
  ],
  [
    "`jooken` at 2 s",
    "Within 0.001% of each optimum; no false proof",
    `At worst \`auto\` ${percent(worst(0), 6)}, \`hybrid\` ${percent(worst(1), 6)}, ` +
      `HiGHS ${percent(worst(2), 6)}; every bound holds`,
    Math.max(worst(0), worst(1)) <= 1e-5,
  ],
]);
printTable(
  ["File", "`auto`", "With reading", "HiGHS", "With reading"],
  pisinger.map(({ name, auto, highs }) => [
    name,
    milliseconds(auto.seconds),
    milliseconds(auto.call),
    milliseconds(highs.seconds) + (highs.proved ? "" : ", unfinished"),
    milliseconds(highs.call),
  ]),
);
