// Chu and Beasley's sets of 100 units in 5 and 10 dimensions, beside HiGHS.
import { shortfalls } from "./lib/chu_beasley.mjs";
import { count, printTargets } from "./lib/table.mjs";

const runs = [...shortfalls("mknapcb1"), ...shortfalls("mknapcb4")];
const matched = (solver) => count(runs, (run) => run[solver] <= 0);
printTargets([
  [
    "`mknapcb1` and `4` at 2 s",
    "`hybrid` matches Chu and Beasley on 55 of 60",
    `\`hybrid\` ${matched("hybrid")} of ${runs.length}, HiGHS ${matched("highs")}`,
    matched("hybrid") >= 55,
  ],
]);
