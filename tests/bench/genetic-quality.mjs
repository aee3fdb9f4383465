// How close `paper` and `classic` come, with their defaults, on Pisinger's files over 30 seeds.
import { instances, solve } from "./lib/solver.mjs";
import { count, mean, median, percent, printTable } from "./lib/table.mjs";

const seeds = Array.from({ length: 30 }, (_, index) => index + 1);
const methods = ["paper", "classic"];

// `solve` throws for a placement that does not fit. The value listed for f5 is rounded.
const files = instances("pisinger/").map(({ name, problem, reference }) => ({
  name,
  shares: methods.map((method) =>
    seeds.map((seed) => Math.min(1, (solve(problem, { method, seed }).value + 1e-4) / reference)),
  ),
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
