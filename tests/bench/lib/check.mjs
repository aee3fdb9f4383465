// The rules of a problem file restated in exact arithmetic, sharing no code with either solver.
import assert from "node:assert/strict";

const millionths = (number) => BigInt(Number(number).toFixed(6).replace(".", ""));

export const dimensionsOf = (problem) => problem.dimensions ?? ["weight"];

export const admits = (warehouse, unit) =>
  (unit.needs ?? []).every((need) => warehouse.conditions?.includes(need));

/** The least and the most pieces of a unit that may be stored. */
export function piecesAllowed(unit) {
  const quantity = unit.quantity === "unlimited" ? Infinity : (unit.quantity ?? 1);
  return [unit.rule === "must" ? quantity : 0, unit.rule === "never" ? 0 : quantity];
}

/** Each group as its members' indices and the least pieces that it needs. */
export function groupsOf(problem) {
  const groups = new Map();
  problem.units.forEach(({ group }, index) => {
    if (!group) return;
    const least = problem.groups?.[group] === "at-most-one" ? 0 : 1;
    if (!groups.has(group)) groups.set(group, { least, members: [] });
    groups.get(group).members.push(index);
  });
  return [...groups.values()];
}

function withinCapacity(problem, placements) {
  return problem.warehouses.every(({ capacity }, index) =>
    dimensionsOf(problem).every((dimension) => {
      let load = 0n;
      for (const { unit, warehouse, quantity } of placements) {
        if (warehouse !== index) continue;
        load += millionths(problem.units[unit].size[dimension] ?? 0) * BigInt(quantity);
      }
      return load <= millionths(capacity[dimension]);
    }),
  );
}

/** The value of a placement, or null if it breaks a rule. */
export function valueOf(problem, placements) {
  const pieces = problem.units.map(() => 0);
  let value = 0n;
  for (const { unit, warehouse, quantity } of placements) {
    if (quantity <= 0 || !admits(problem.warehouses[warehouse], problem.units[unit])) return null;
    pieces[unit] += quantity;
    value += millionths(problem.units[unit].value) * BigInt(quantity);
  }
  const countsHold = problem.units.every((unit, index) => {
    const [least, most] = piecesAllowed(unit);
    return least <= pieces[index] && pieces[index] <= most;
  });
  const groupsHold = groupsOf(problem).every(({ least, members }) => {
    const taken = members.reduce((sum, member) => sum + pieces[member], 0);
    return least <= taken && taken <= 1;
  });
  const fits = countsHold && groupsHold && withinCapacity(problem, placements);
  return fits ? Number(`${value}e-6`) : null;
}

/** Throws unless the result's placement fits and has its value, and its bound reaches `known`. */
export function checked(problem, result, known = 0) {
  if (result.value === null) return result;
  assert.equal(valueOf(problem, result.placements), result.value, "the placement is wrong");
  assert.ok(result.bound >= Math.max(known, result.value), "the bound is wrong");
  assert.equal(result.status === "optimal", result.value === result.bound, "the status is wrong");
  return result;
}
