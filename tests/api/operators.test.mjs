import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import * as shell from "../command/command.mjs";
import { stowage } from "./library.mjs";

const monday = stowage.read(fs.readFileSync(shell.examples[0]));
const classic = { method: "classic", generations: 15, stagnation: "off" };
const run = (settings) => shell.timeless(stowage.solve(monday, { ...classic, ...settings }));

function swapTails(first, second, { random }) {
  const cut = Math.floor(random() * first.length);
  const joined = (head, tail) => [...head.slice(0, cut), ...tail.slice(cut)];
  return [joined(first, second), joined(second, first)];
}

test("a user's operators breed the children, in place or by returning them", () => {
  const idle = { crossover() {}, mutation() {} };
  const returning = run({ ...idle, crossover: swapTails });
  assert.ok(returning.value > run(idle).value);
  function crossover(first, second, context) {
    const children = swapTails(first, second, context);
    Object.assign(first, children[0]);
    Object.assign(second, children[1]);
  }
  assert.deepEqual(run({ ...idle, crossover }), returning);
});

test("the seed decides what an operator draws", () => {
  function draws(seed) {
    const drawn = [];
    run({ seed, mutation: (genes, { random }) => void drawn.push(random()) });
    return drawn;
  }
  assert.ok(draws(1).length > 0);
  assert.deepEqual(draws(1), draws(1));
  assert.notDeepEqual(draws(1), draws(2));
});

test("an operator's mistakes reach its author, and the solver still works", () => {
  const mine = new RangeError("mine");
  const fail = () => {
    throw mine;
  };
  assert.throws(() => run({ mutation: fail }), mine);
  assert.throws(() => run({ mutation: (genes) => genes.fill(0.5) }), /gene 0 to 0\.5, not a whole/);
  assert.throws(() => run({ mutation: (genes) => genes.fill(2) }), /from 0 to 1/);
  assert.throws(() => run({ mutation: (genes) => genes.pop() }), /genes out of/);
  assert.throws(() => run({ mutation: async () => {} }), /must not be async/);
  assert.throws(() => run({ method: "dp", mutation() {} }), /"dp" takes no mutation function/);
  assert.throws(() => stowage.compare(monday, { mutation() {} }), TypeError);
  const own = stowage.start(monday, { ...classic, mutation: () => own.delete() });
  assert.throws(() => own.advance(60), /cannot use its own run/);
  own.delete();
  assert.ok(run({}).value > 0);
});
