// One dimension: Pisinger's and Jooken's instances, beside HiGHS.
import { solveWithHighs } from "./lib/highs.mjs";
import { instances, solve } from "./lib/solver.mjs";
import { count, median, milliseconds, percent, printTable, printTargets } from "./lib/table.mjs";

const highsLimit = 5;

/** Quick runs are repeated, so that neither side is timed while it is still being compiled. */
function steadily(run, secondsOf) {
  const runs = [run()];
  while (runs.length < 7 && secondsOf(runs[0]) < 0.2) runs.push(run());
  const time = median(runs.map(secondsOf));
  return { ...runs.find((each) => secondsOf(each) === time), time };
}

const pisinger = instances("pisinger/knapPI").map(({ name, problem, reference: known }) => {
  const auto = steadily(
    () => solve(problem, { method: "auto" }, { known }),
    ({ call }) => call,
  );
  const highs = steadily(
    () => solveWithHighs(problem, highsLimit),
    ({ seconds }) => seconds,
  );
  const hybrid = solve(problem, { method: "hybrid", timeLimit: 1, target: known }, { known });
  return { name, known, auto, highs, hybrid, ratio: highs.time / auto.time };
});

const jooken = instances("jooken/").map(({ problem, reference: known }) => {
  const runs = ["auto", "hybrid"].map((method) =>
    solve(problem, { method, timeLimit: 2 }, { known }),
  );
  runs.push(solveWithHighs(problem, 2));
  return { shortfalls: runs.map(({ value }) => 1 - value / known) };
});

const proved = count(pisinger, ({ auto }) => auto.status === "optimal");
const leastRatio = Math.min(...pisinger.map(({ ratio }) => ratio));
const found = count(pisinger, ({ hybrid, known }) => hybrid.value === known);
const slowest = Math.max(...pisinger.map(({ hybrid }) => hybrid.seconds));
const worst = (index) => Math.max(...jooken.map(({ shortfalls }) => shortfalls[index]));
printTargets([
  [
    "`knapPI`, `auto`",
    "All proved, each 20 times faster than HiGHS",
    `${proved} of ${pisinger.length} proved, at least ${Math.floor(leastRatio)} times faster`,
    proved === pisinger.length && leastRatio >= 20,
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
  ["File", "`auto`, whole call", "Of which solving", "HiGHS, whole call", "Ratio"],
  pisinger.map(({ name, auto, highs, ratio }) => [
    name,
    milliseconds(auto.time),
    milliseconds(auto.seconds),
    milliseconds(highs.time) + (highs.proved ? "" : ", unfinished"),
    (highs.proved ? "" : "over ") + Math.floor(ratio),
  ]),
);
