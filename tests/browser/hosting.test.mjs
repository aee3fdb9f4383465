import assert from "node:assert/strict";
import { App } from "./app.mjs";
import { eventually, pageTest } from "./harness.mjs";
import { doMainJob } from "./main-job.mjs";
import { serveSite } from "./site.mjs";

const site = await serveSite();

pageTest("the main job can be done from a file, offline", { offline: true }, async (app) => {
  await doMainJob(app);
  assert.notEqual(app.page.workers().length, 0, "the proof comes from a worker");
});

pageTest(
  "the main job can be done on a static host, under a sub-path",
  { url: site.subPath },
  doMainJob,
);

pageTest(
  "the main job can be done in a course page's frame, which leaves the wheel to that page",
  { url: site.course, starts: false },
  async ({ page }) => {
    const app = await new App(page, { frame: page.frame({ url: site.subPath }) }).ready();
    await doMainJob(app);
    await app.hover("button", "Reset");
    await page.mouse.wheel(0, 100);
    await eventually(async () => assert.ok((await page.evaluate(() => scrollY)) > 0));
  },
);

pageTest(
  "without workers, proofs are worked out on the page",
  { before: () => delete window.Worker },
  doMainJob,
);

pageTest(
  "when workers cannot start, their jobs move to the page",
  {
    before: () => {
      const broken = URL.createObjectURL(new Blob(["throw new Error('blocked')"]));
      window.Worker = class extends Worker {
        constructor() {
          super(broken);
        }
      };
    },
  },
  doMainJob,
);
