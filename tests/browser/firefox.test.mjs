// Real Firefox, over WebDriver BiDi. Playwright drives only its own patched build.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, test } from "node:test";
import puppeteer from "puppeteer-core";
import { eventually } from "./app.mjs";
import { findBrowser, pageUrl } from "./browsers.mjs";
import { doMainJob } from "./main-job.mjs";
import { serveSite } from "./site.mjs";

/** On Linux, headless Firefox has no WebGL. */
async function openVirtualScreen() {
  const server = spawn(
    "Xvfb",
    ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1000x24"],
    {
      stdio: ["ignore", "pipe", "ignore"],
    },
  );
  const [number] = await once(server.stdout, "data");
  process.on("exit", () => server.kill());
  return { display: `:${String(number).trim()}`, close: () => server.kill() };
}

const screen = process.platform === "linux" ? await openVirtualScreen() : undefined;
const site = await serveSite();
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: findBrowser("STOWAGE_FIREFOX", ["firefox-esr", "firefox"]),
  headless: !screen,
  env: { ...process.env, DISPLAY: screen?.display },
  timeout: 120_000,
  extraPrefsFirefox: {
    "webgl.force-enabled": true,
    // The browser's own services stay off the network, because no name is looked up.
    "network.dns.disabled": true,
  },
});
after(() => browser.close().finally(() => screen?.close()));

/** In the browser: the middle of the widget with this role and name, if it is there and enabled. */
function middleOf(role, pattern, flags) {
  const selector = role === "textbox" ? "input" : `[role=${role}]`;
  const element = [...document.querySelectorAll(`#mirror ${selector}:not([aria-disabled])`)].find(
    (each) => new RegExp(pattern, flags).test(each.getAttribute("aria-label") ?? each.textContent),
  );
  const box = element?.getBoundingClientRect();
  return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The part of App that these tests need, for Puppeteer. */
class FirefoxApp {
  constructor(page, frame, corner) {
    Object.assign(this, { page, frame, corner });
  }

  async click(role, name) {
    const { source, flags } = typeof name === "string" ? new RegExp(`^${name}$`) : name;
    const point = await eventually(async () => {
      const middle = await this.frame.evaluate(middleOf, role, source, flags);
      assert.ok(middle, `no ${role} ${name}`);
      return middle;
    });
    await this.page.mouse.click(this.corner.x + point.x, this.corner.y + point.y);
  }

  async menu(name, item) {
    await this.click("button", name);
    await this.click("menuitem", item);
  }

  async type(name, text) {
    await this.click("textbox", name);
    await this.keys(text);
  }

  async keys(text) {
    for (const key of text)
      await this.page.keyboard.press({ "\t": "Tab", "\n": "Enter" }[key] ?? key);
  }

  async chord(letter) {
    await this.page.keyboard.down("Control");
    await this.page.keyboard.press(letter);
    await this.page.keyboard.up("Control");
  }

  expectText(role, pattern) {
    const read = () => this.frame.$eval(`[role=${role}]`, (element) => element.textContent);
    return eventually(async () => assert.match(await read(), pattern));
  }
}

function firefoxTest(sentence, url, body) {
  test(`in Firefox, ${sentence}`, async () => {
    const context = await browser.createBrowserContext();
    try {
      const page = await context.newPage();
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      await page.setViewport({ width: 1366, height: 768 });
      await page.goto(url, { timeout: 120_000 });
      const iframe = await page.$("iframe");
      const frame = (await iframe?.contentFrame()) ?? page;
      await body(new FirefoxApp(page, frame, (await iframe?.boundingBox()) ?? { x: 0, y: 0 }));
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

firefoxTest("the main job can be done from a file", pageUrl, doMainJob);
firefoxTest("the main job can be done under a sub-path", site.subPath, doMainJob);
firefoxTest("the main job can be done in a frame", site.course, doMainJob);

firefoxTest("a link is copied to the system's clipboard", pageUrl, async (app) => {
  await app.click("button", "Share");
  await app.page.keyboard.press("Escape");
  await app.click("textbox", "Name of unit 1");
  await app.chord("v");
  await eventually(async () => {
    const pasted = await app.page.evaluate(() => document.activeElement.value);
    assert.ok(pasted.startsWith(`${pageUrl}#`), pasted);
  });
});
