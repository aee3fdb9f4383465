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
 * it has none that fits. `seconds` leaves out reading the program, and `call` does not.
 */
export function solveWithHighs(problem, timeLimit) {
  const data = programOf(problem);
  const called = performance.now();
  return highs.withModel({ format: "lp", data }, (model) => {
    model.options.set({ output_flag: false, time_limit: timeLimit, mip_rel_gap: 0 });
    const started = performance.now();
    model.run();
    const seconds = (performance.now() - started) / 1000;
    const placements = Array.from(model.getSolution().colValue, (pieces, column) => {
      const [unit, warehouse] = model.getColName(column).slice(1).split("_").map(Number);
      return { unit, warehouse, quantity: Math.round(pieces) };
    }).filter(({ quantity }) => quantity > 0);
    const call = (performance.now() - called) / 1000;
    const { optimal, infeasible } = highs.constants.modelStatus;
    const proved = [optimal, infeasible].includes(model.getModelStatus());
    return { value: valueOf(problem, placements), proved, seconds, call };
  });
}
