// Uses the page as a visitor would, and writes what they see to assets/pictures.
import path from "node:path";
import { App } from "./app.mjs";
import { launchChromium, pageUrl, root } from "./browsers.mjs";
import { openGroceries } from "./planner.mjs";

const WIDE = { viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1.5 };

/** Steps rather than runs, so that the picture is the same every time. */
async function evolve(app, generations) {
  await app.keys("s".repeat(generations));
  await app.expectText("status", `Generation ${generations} `);
  await app.expectNo("progressbar");
}

const scenes = {
  solve: (app) => evolve(app, 40),

  plan: (app) => openGroceries(app),

  async inspect(app) {
    await evolve(app, 5);
    await app.click("tab", "Inspect");
    await app.click("tab", "Crossover");
  },

  async compare(app) {
    await app.page.emulateMedia({ colorScheme: "dark" });
    await app.click("tab", "Compare");
    await app.click("tab", /^Experiment/);
    await app.click("button", "Start experiment");
    await app.expect("img");
    await app.expect("button", "Start experiment");
  },
};

const browser = await launchChromium();
for (const [name, arrange] of Object.entries(scenes)) {
  const page = await browser.newPage(WIDE);
  page.setDefaultTimeout(300_000);
  await page.goto(pageUrl);
  const app = await new App(page).ready();
  await arrange(app);
  await page.mouse.move(0, 0);
  await app.painted();
  const file = path.join(root, "assets", "pictures", `${name}.png`);
  await page.screenshot({ path: file });
  await page.close();
  console.log(file);
}
await browser.close();
