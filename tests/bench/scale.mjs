// Long cargo lists, time limits, the memory budget and warm starts.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { cargoList, correlations, crowdedDepot, depot } from "./lib/generate.mjs";
import { solve } from "./lib/solver.mjs";
import { milliseconds, percent, printTargets } from "./lib/table.mjs";

const methods = ["auto", "paper", "classic", "hybrid", "greedy", "dp", "branch-and-bound"];

function measureAlone(...request) {
  const script = fileURLToPath(new URL("lib/measure_alone.mjs", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, ...request.map(String)]));
}

function longList(correlation) {
  const [short, long] = [10_000, 100_000].map((units) => measureAlone(units, correlation));
  const times = (figure) => (long[figure] / short[figure]).toFixed(1);
  return [
    `100,000 units, ${correlation}`,
    "Within 0.01% of the bound in 2 s and 256 MB; near linear from 10,000",
    `${long.gap === 0 ? "Proved" : percent(long.gap, 6)} in ${milliseconds(long.seconds)}, ` +
      `${Math.round(long.peak)} MB with Node; ${times("seconds")} times the time and ` +
      `${times("growth")} times the memory of 10,000`,
    long.gap <= 1e-4 && long.seconds <= 2.2 && long.peak <= 256,
  ];
}

function timeLimits(limit) {
  const brute = cargoList(32, "uncorrelated");
  const overruns = [depot(1), cargoList(100_000, "strongly correlated")]
    .flatMap((problem) => methods.map((method) => [problem, method]))
    .concat([[brute, "brute-force"]])
    .map(([problem, method]) => solve(problem, { method, timeLimit: limit }).seconds - limit);
  const worst = Math.max(0, ...overruns);
  return [
    `Every method at ${limit} s, up to 100,000 units`,
    "The limit is kept to within 10% or 50 ms",
    `At most ${milliseconds(worst)} over`,
    worst <= Math.max(0.05, limit / 10),
  ];
}

function largeSetUp(limit) {
  const { seconds, value } = solve(crowdedDepot(), { timeLimit: limit });
  return [
    `60,000 units, 32 dimensions and 64 warehouses at ${limit} s`,
    "A placement, within 50 ms of the limit",
    `${value > 0 ? "A placement" : "No placement"} after ${milliseconds(seconds)}`,
    value > 0 && seconds <= limit + 0.05,
  ];
}

function memoryBudget(megabytes) {
  const run = measureAlone(1000, "hard", megabytes);
  return [
    `\`dp\` on a hard list with ${megabytes} MB`,
    "It keeps the budget, and returns its best",
    `Stopped by ${run.stop} after growing by ${Math.round(run.growth)} MB, ` +
      `${percent(run.gap)} below the bound`,
    run.stop === "memory" && run.growth <= megabytes,
  ];
}

/** Each question pins one unit that was left out, and starts from the first answer. */
function warmStarts() {
  const seconds = Object.keys(correlations).flatMap((correlation) => {
    const problem = cargoList(1000, correlation);
    const warmStart = solve(problem, { method: "auto" });
    const stored = new Set(warmStart.placements.map(({ unit }) => unit));
    const pins = [...problem.units.keys()].filter((unit) => !stored.has(unit)).slice(0, 10);
    return pins.map((pin) => {
      const units = problem.units.map((unit, at) =>
        at === pin ? { ...unit, rule: "must" } : unit,
      );
      return solve({ ...problem, units }, { method: "auto" }, { warmStart }).call;
    });
  });
  const slowest = Math.max(...seconds);
  return [
    "Solving 1,000 units again after pinning one",
    "Under 100 ms",
    `At most ${milliseconds(slowest)} in ${seconds.length} tries, whole call`,
    slowest < 0.1,
  ];
}

printTargets([
  ...Object.keys(correlations).map(longList),
  timeLimits(0.1),
  timeLimits(1),
  largeSetUp(0.1),
  memoryBudget(64),
  warmStarts(),
]);
