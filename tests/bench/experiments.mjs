// Two workers against one: the same experiment in the page, and on the command's threads.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { App } from "../browser/app.mjs";
import { launchChromium, pageUrl, root } from "../browser/browsers.mjs";
import { median, printTargets } from "./lib/table.mjs";

const POPULATIONS = "8000,9000,10000";
const REPEATS = 3;
const TARGET = 1.7;

async function timed(work) {
  const start = performance.now();
  const csv = await work();
  return { seconds: (performance.now() - start) / 1000, csv };
}

function onThreads(threads) {
  const problem = path.join(root, "assets/examples/1-monday-arrivals.json");
  const words = ["experiment", problem, "--vary", `population=${POPULATIONS}`, "--csv"];
  const command = path.join(root, "build/native/stowage");
  return timed(async () => {
    const { stdout } = await promisify(execFile)(command, [...words, "--threads", threads]);
    return stdout;
  });
}

/** Time per experiment when `count` share nothing but the machine: the most that it can give. */
async function asProcesses(count) {
  const runs = await Promise.all(Array.from({ length: count }, () => onThreads(1)));
  return { seconds: Math.max(...runs.map((run) => run.seconds)) / count, csv: runs[0].csv };
}

async function inWorkers(browser, cores) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(
    `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} })`,
  );
  await page.goto(pageUrl);
  const app = await new App(page).ready();
  await app.click("tab", "Compare");
  await app.click("tab", "Experiment");
  await app.type("Values", `${POPULATIONS}\n`);
  const { seconds } = await timed(async () => {
    await app.click("button", "Start experiment");
    await app.expect("button", "Cancel");
    await page.waitForFunction(() => !document.querySelector("[role=progressbar]"), null, {
      polling: 20,
    });
  });
  const { bytes } = await app.download(() => app.menu("Export CSV", "Summary"));
  await page.close();
  return { seconds, csv: String(bytes) };
}

async function speedUp(work, measure) {
  const [ones, twos] = [[], []];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const [one, two] = [await measure(1), await measure(2)];
    assert.equal(two.csv, one.csv, "the results depend on the number of workers");
    ones.push(one.seconds);
    twos.push(two.seconds);
  }
  const [one, two] = [median(ones), median(twos)];
  const measured = `${(one / two).toFixed(2)}× (${one.toFixed(1)} s, ${two.toFixed(1)} s)`;
  return [work, `at least ${TARGET}×`, measured, one / two >= TARGET];
}

const browser = await launchChromium();
try {
  printTargets([
    await speedUp("An experiment on two threads against one", onThreads),
    await speedUp("An experiment in two Web Workers against one", (cores) =>
      inWorkers(browser, cores),
    ),
  ]);
  const [, , ceiling] = await speedUp("", asProcesses);
  console.log(`Two separate processes, which share nothing, give ${ceiling}.`);
} finally {
  await browser.close();
}
