// Generated problems with many warehouses, groups and conditions, beside HiGHS.
import { depot } from "./lib/generate.mjs";
import { solveWithHighs } from "./lib/highs.mjs";
import { solve } from "./lib/solver.mjs";
import { count, mean, percent, printTargets } from "./lib/table.mjs";

const runs = Array.from({ length: 10 }, (_, index) => {
  const problem = depot(index + 1);
  const highs = solveWithHighs(problem, 2).value ?? 0;
  const [auto, hybrid] = ["auto", "hybrid"].map((method) =>
    solve(problem, { method, timeLimit: 2 }, { known: highs }),
  );
  return { bound: auto.bound, auto: auto.value, hybrid: hybrid.value, highs };
});

const gap = (solver) => percent(mean(runs.map((run) => 1 - run[solver] / run.bound)), 3);
printTargets(
  ["auto", "hybrid"].map((method) => {
    const ahead = count(runs, (run) => run[method] >= run.highs);
    return [
      `1,000 units, 10 warehouses, 3 dimensions, \`${method}\` at 2 s`,
      "At least HiGHS's value on 9 of 10",
      `${ahead} of 10; on average ${gap(method)} below the bound, HiGHS ${gap("highs")}`,
      ahead >= 9,
    ];
  }),
);
