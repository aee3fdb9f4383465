// How close `paper` and `classic` come, with their defaults, on Pisinger's files over 30 seeds;
// what the paper's three switches change; and how much of the exact front `nsga2` finds.
import { instances, solve } from "./lib/solver.mjs";
import { count, mean, median, percent, printTable, printTargets } from "./lib/table.mjs";

const seeds = Array.from({ length: 30 }, (_, index) => index + 1);
const methods = ["paper", "classic"];

// `solve` throws for a placement that does not fit. The value listed for f5 is rounded.
const sharesOf = ({ problem, reference }, settings) =>
  seeds.map((seed) =>
    Math.min(1, (solve(problem, { ...settings, seed }).value + 1e-4) / reference),
  );
const knapsacks = instances("pisinger/");
const files = knapsacks.map((file) => ({
  name: file.name,
  shares: methods.map((method) => sharesOf(file, { method })),
}));
files.sort((left, right) => left.name.localeCompare(right.name, "en", { numeric: true }));

const optimal = (shares) => `${count(shares, (share) => share === 1)} of ${shares.length}`;
const figures = (shares) => [
  percent(median(shares), 1),
  percent(Math.min(...shares), 1),
  optimal(shares),
];
const overall = methods.map((_, index) => files.flatMap(({ shares }) => shares[index]));
const means = methods.map((method, index) => `\`${method}\` ${percent(mean(overall[index]), 1)}`);
console.log(`Every placement fits. Mean share of the optimum: ${means.join(", ")}.\n`);
printTable(
  ["File", ...methods.flatMap((method) => [`\`${method}\`, median`, "Worst", "Optimal"])],
  files.map(({ name, shares }) => [name, ...shares.flatMap(figures)]),
);

const switches = { "mutation-source": "children", "skip-uncrossed": "off", "inner-cut": "off" };
const variants = [
  ["As in the paper", {}],
  ...Object.entries(switches).map(([key, value]) => [`\`${key}=${value}\``, { [key]: value }]),
  ["All three, as in version 1.0", switches],
];
console.log();
printTable(
  ["`paper`", "Mean share of the optimum", "Optimal"],
  variants.map(([label, changed]) => {
    const shares = knapsacks.flatMap((file) => sharesOf(file, { method: "paper", ...changed }));
    return [label, percent(mean(shares), 1), optimal(shares)];
  }),
);

/** The best value for each whole load, by a table that shares nothing with the product. */
function bestByLoad({ units, warehouses }) {
  const best = new Array(warehouses[0].capacity.weight + 1).fill(0);
  for (const { value, size } of units) {
    for (let load = best.length - 1; load >= size.weight; load--) {
      best[load] = Math.max(best[load], best[load - size.weight] + value);
    }
  }
  return best;
}

const { problem } = knapsacks.find(({ name }) => name === "knapPI_2_100_1000_1");
const exact = bestByLoad(problem).slice(0, -1);
const covered = seeds.map((seed) => {
  const { front } = solve(problem, { method: "nsga2", seed });
  const found = exact.map((_, load) => front.findLast((plan) => plan.load <= load)?.value ?? 0);
  return mean(found) / mean(exact);
});
console.log();
printTargets([
  [
    "`nsga2` on `knapPI_2_100_1000_1`, the worst of 30 seeds",
    "95% of the area under the exact front",
    percent(Math.min(...covered), 1),
    Math.min(...covered) >= 0.95,
  ],
]);
