// The page's memory over a run of ten minutes at full speed.
import { setTimeout as pause } from "node:timers/promises";
import { megabytes, openEndlessRun, withPage } from "./lib/page.mjs";
import { printTable, printTargets } from "./lib/table.mjs";

const samples = await withPage(async (app) => {
  await openEndlessRun(app, 100);
  await app.click("button", "Run");
  const began = Date.now();
  const taken = [];
  for (const minute of [1, 2, 4, 6, 8, 10]) {
    await pause(began + 60_000 * minute - Date.now());
    const [, generation] = await app.expectText("status", /Generation (\d+)/);
    taken.push({ minute, generation: Number(generation), memory: await megabytes(app) });
  }
  return taken;
});

printTable(
  ["Minute", "Generation", "Memory"],
  samples.map(({ minute, generation, memory }) => [
    minute,
    generation.toLocaleString("en"),
    `${memory.toFixed(1)} MB`,
  ]),
);
const growth = samples.at(-1).memory - samples[0].memory;
const ranThroughout = samples.at(-1).generation > samples.at(-2).generation;
printTargets([
  [
    "Memory from minute 1 to 10",
    "flat",
    `${growth.toFixed(1)} MB more`,
    growth < 2 && ranThroughout,
  ],
]);
