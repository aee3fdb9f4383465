// Small problems of every variant, which must all be proved.
import { solveWithHighs } from "./lib/highs.mjs";
import { cases, instances, solve } from "./lib/solver.mjs";
import { count, milliseconds, printTargets } from "./lib/table.mjs";

function row(work, problems) {
  const runs = problems.map(({ problem, reference }) => {
    const known = reference ?? 0;
    return {
      reference,
      auto: solve(problem, { method: "auto" }, { known }),
      hybrid: solve(problem, { method: "hybrid", timeLimit: 2, target: known || "off" }, { known }),
      highs: solveWithHighs(problem, 2),
    };
  });
  const proved = count(
    runs,
    (run) => run.auto.stop === "proved" && run.auto.value === run.reference,
  );
  const found = count(runs, ({ hybrid, reference }) => hybrid.value === reference);
  const byHighs = count(runs, ({ highs, reference }) => highs.proved && highs.value === reference);
  const total = (secondsOf) => milliseconds(runs.reduce((sum, run) => sum + secondsOf(run), 0));
  return [
    work,
    "All proved; `hybrid` finds them too",
    `Of ${runs.length}, \`auto\` proves ${proved} in ${total(({ auto }) => auto.call)}, ` +
      `\`hybrid\` finds ${found}, HiGHS proves ${byHighs} in ${total(({ highs }) => highs.call)}`,
    proved === runs.length && found === runs.length,
  ];
}

printTargets([row("`mknap1`", instances("orlib/mknap1.txt")), row("The cases", cases())]);
