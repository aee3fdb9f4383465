// HiGHS in WebAssembly, given the usual integer program: pieces by unit and warehouse.
import loadHighs from "highs";
import { admits, dimensionsOf, groupsOf, piecesAllowed, valueOf } from "./check.mjs";

const highs = await loadHighs();

function programOf(problem) {
  const { units, warehouses } = problem;
  const variables = units.map((unit, index) =>
    warehouses.flatMap((warehouse, place) =>
      admits(warehouse, unit) ? [{ unit, place, name: `x${index}_${place}` }] : [],
    ),
  );
  const all = variables.flat();
  const sum = (terms, factor = () => 1) =>
    terms.map((term) => `${factor(term.unit)} ${term.name}`).join("\n + ");
  const rows = warehouses.flatMap(({ capacity }, index) => {
    const here = all.filter(({ place }) => place === index);
    return dimensionsOf(problem).map(
      (dimension) => `${sum(here, ({ size }) => size[dimension] ?? 0)} <= ${capacity[dimension]}`,
    );
  });
  const bounds = [];
  units.forEach((unit, index) => {
    const [least, most] = piecesAllowed(unit);
    if (most === Infinity) return;
    bounds.push(...variables[index].map(({ name }) => `${name} <= ${most}`));
    if (least > 0 || variables[index].length > 1) {
      rows.push(`${sum(variables[index])} ${least > 0 ? "=" : "<="} ${most}`);
    }
  });
  for (const { least, members } of groupsOf(problem)) {
    rows.push(`${sum(members.flatMap((member) => variables[member]))} ${least ? "=" : "<="} 1`);
  }
  const objective = sum(all, ({ value }) => value);
  const names = all.map(({ name }) => name);
  return ["Maximize", objective, "Subject To", ...rows, "Bounds", ...bounds]
    .concat("General", names, "End")
    .join("\n");
}

/**
 * Solves to a gap of zero on one thread. `value` is that of its placement as rechecked, or null if
 * it has none that fits. `seconds` is the whole call, from the program's text.
 */
export function solveWithHighs(problem, timeLimit) {
  const program = programOf(problem);
  const start = performance.now();
  const solution = highs.solve(program, { time_limit: timeLimit, mip_rel_gap: 0, threads: 1 });
  const seconds = (performance.now() - start) / 1000;
  const placements = Object.entries(solution.Columns)
    .map(([name, { Primal }]) => {
      const [unit, warehouse] = name.slice(1).split("_").map(Number);
      return { unit, warehouse, quantity: Math.round(Primal) };
    })
    .filter(({ quantity }) => quantity > 0);
  const proved = ["Optimal", "Infeasible"].includes(solution.Status);
  return { value: valueOf(problem, placements), proved, seconds };
}
