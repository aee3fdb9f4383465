// Chu and Beasley's sets of 500 units in 5 dimensions and 250 in 30, beside HiGHS.
import { shortfalls } from "./lib/chu_beasley.mjs";
import { mean, percent, printTargets } from "./lib/table.mjs";

function row(set, allowed) {
  const runs = shortfalls(set);
  const [hybrid, highs] = ["hybrid", "highs"].map((solver) => mean(runs.map((run) => run[solver])));
  return [
    `\`${set}\` at 2 s`,
    `Mean shortfall from Chu and Beasley at most ${percent(allowed, 2)}, and ahead of HiGHS`,
    `\`hybrid\` ${percent(hybrid)}, HiGHS ${percent(highs)} (below 0 is better than theirs)`,
    hybrid <= allowed && hybrid < highs,
  ];
}

printTargets([row("mknapcb3", 0.0002), row("mknapcb8", 0.0008)]);
