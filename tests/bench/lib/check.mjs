// The rules of a problem file restated in exact arithmetic, sharing no code with any solver.
// Names must be spelt alike wherever they are used.
import assert from "node:assert/strict";

const millionths = (number) => BigInt(Number(number).toFixed(6).replace(".", ""));
const sum = (items, amount) => items.reduce((total, item) => total + amount(item), 0n);

export const dimensionsOf = (problem) => problem.dimensions ?? ["weight"];

export const admits = (warehouse, unit) =>
  (unit.needs ?? []).every((need) => warehouse.conditions?.includes(need)) &&
  (unit.only?.includes(warehouse.name) ?? true);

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

/** `amount × above ÷ below`, with halves rounded away from zero. */
function scaled(amount, above, below) {
  const sign = amount < 0n ? -1n : 1n;
  return (
    (sign * (2n * sign * amount * millionths(above) + millionths(below))) / millionths(2 * below)
  );
}

function valueOfPiece({ horizon }, { unit, warehouse }) {
  const value = millionths(unit.at?.[warehouse.name]?.value ?? unit.value);
  if (horizon === undefined) return value;
  const turned = scaled(value, unit.turnover ?? 1, 1);
  return scaled(turned, Math.min(unit.shelf_life ?? horizon, horizon), horizon);
}

/** The warehouses as a placement numbers them, each with the lots that it holds. */
function loadedWarehouses(problem, placements) {
  const places = problem.warehouses.flatMap((warehouse) =>
    Array.from({ length: warehouse.count ?? 1 }, () => ({ warehouse, lots: [] })),
  );
  for (const { unit, warehouse, quantity } of placements) {
    const place = places[warehouse];
    const lot = { unit: problem.units[unit], warehouse: place.warehouse, quantity };
    place.lots.push({ ...lot, value: valueOfPiece(problem, lot) });
  }
  return places.filter(({ lots }) => lots.length > 0);
}

const piecesIn = (lots) => lots.reduce((pieces, { quantity }) => pieces + quantity, 0);
const valueIn = (lots) => sum(lots, ({ value, quantity }) => value * BigInt(quantity));
const loadIn = (lots, dimension) =>
  sum(lots, ({ unit, warehouse, quantity }) => {
    const size = unit.at?.[warehouse.name]?.size?.[dimension] ?? unit.size[dimension] ?? 0;
    return millionths(size) * BigInt(quantity);
  });

const matches = (unit, tag) => unit.name === tag || (unit.tags?.includes(tag) ?? false);
const tagged = (lots, tag) => lots.filter(({ unit }) => tag === undefined || matches(unit, tag));
const holds = (lots, tag) => lots.some(({ unit }) => matches(unit, tag));

function withinLimit(problem, { limit, tag, least, most }, lots) {
  const counted = tagged(lots, tag);
  let total = millionths(piecesIn(counted));
  if (dimensionsOf(problem).includes(limit)) total = loadIn(counted, limit);
  else if (limit === "value") total = valueIn(counted);
  return (
    (least === undefined || total >= millionths(least)) &&
    (most === undefined || total <= millionths(most))
  );
}

/** Whether each kind of rule holds, given the warehouses that are used and all their lots. */
const ruleChecks = {
  apart: ({ apart }, { places }) =>
    places.every(({ lots }) => !apart.every((tag) => holds(lots, tag))),
  together: ({ together }, { problem, places }) => {
    const members = problem.units.filter((unit) => matches(unit, together));
    const all = members.reduce((pieces, unit) => pieces + (unit.quantity ?? 1), 0);
    return places.every(({ lots }) => [0, all].includes(piecesIn(tagged(lots, together))));
  },
  requires: ({ requires: [first, second] }, { lots }) => !holds(lots, first) || holds(lots, second),
  keep: (rule, { lots }) =>
    tagged(lots, rule.keep).every(({ warehouse }) => rule.in.includes(warehouse.name)),
  reserve: (rule, { lots }) =>
    lots.every(
      ({ unit, warehouse }) =>
        warehouse.name !== rule.reserve || rule.for.some((tag) => matches(unit, tag)),
    ),
  limit: (rule, { problem, places, lots }) =>
    rule.per === "warehouse"
      ? places.every((place) => withinLimit(problem, rule, place.lots))
      : withinLimit(problem, rule, lots),
};

function keepsRule(rule, plan) {
  const kind = Object.keys(ruleChecks).find((key) => key in rule);
  assert.ok(kind, `there is no check for the rule ${JSON.stringify(rule)}`);
  return rule.enabled === false || ruleChecks[kind](rule, plan);
}

function countsHold(problem, placements) {
  const pieces = problem.units.map(() => 0);
  for (const { unit, quantity } of placements) pieces[unit] += quantity;
  const unitsHold = problem.units.every((unit, index) => {
    const [least, most] = piecesAllowed(unit);
    return least <= pieces[index] && pieces[index] <= most;
  });
  const groupsHold = groupsOf(problem).every(({ least, members }) => {
    const taken = members.reduce((total, member) => total + pieces[member], 0);
    return least <= taken && taken <= 1;
  });
  return unitsHold && groupsHold;
}

/** What moving stock costs, or null if stock that must stay has moved. */
function costOfMoves(problem, lots) {
  let cost = 0n;
  for (const unit of problem.units.filter(({ stored_in }) => stored_in)) {
    const staying = lots.filter(
      (lot) => lot.unit === unit && lot.warehouse.name === unit.stored_in,
    );
    const moved = (unit.quantity ?? 1) - piecesIn(staying);
    if (moved > 0 && unit.move_cost === undefined) return null;
    cost += millionths(unit.move_cost ?? 0) * BigInt(moved);
  }
  return cost;
}

/** The value of a placement after all costs, or null if it breaks a rule. */
export function valueOf(problem, placements) {
  const places = loadedWarehouses(problem, placements);
  const lots = places.flatMap((place) => place.lots);
  const hasRoom = (place) =>
    dimensionsOf(problem).every(
      (name) => loadIn(place.lots, name) <= millionths(place.warehouse.capacity[name]),
    );
  const moves = costOfMoves(problem, lots);
  const fits =
    moves !== null &&
    lots.every(({ unit, warehouse, quantity }) => quantity > 0 && admits(warehouse, unit)) &&
    countsHold(problem, placements) &&
    places.every(hasRoom) &&
    (problem.rules ?? []).every((rule) => keepsRule(rule, { problem, places, lots }));
  if (!fits) return null;
  const rent = sum(places, ({ warehouse }) => millionths(warehouse.cost ?? 0));
  return Number(`${valueIn(lots) - rent - moves}e-6`);
}

/** Throws unless the result's placement fits and has its value, and its bound reaches `known`. */
export function checked(problem, result, known = null) {
  if (result.value === null) {
    assert.ok(result.status !== "infeasible" || !known, "a placement is known");
    return result;
  }
  assert.equal(valueOf(problem, result.placements), result.value, "the placement is wrong");
  assert.ok(result.bound >= Math.max(known ?? -Infinity, result.value), "the bound is wrong");
  assert.equal(result.status === "optimal", result.value === result.bound, "the status is wrong");
  return result;
}
