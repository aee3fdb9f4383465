import { solveWithHighs } from "./highs.mjs";
import { instances, solve } from "./solver.mjs";

/** For each problem of a set, how far `hybrid` and HiGHS fall short of Chu and Beasley in 2 s. */
export function shortfalls(set) {
  return instances(`orlib/${set}.txt`).map(({ problem, reference: known }) => ({
    hybrid: 1 - solve(problem, { method: "hybrid", timeLimit: 2 }, { known }).value / known,
    highs: 1 - solveWithHighs(problem, 2).value / known,
  }));
}
