import assert from "node:assert/strict";
import fs from "node:fs";
import { PHONE, eventually, pageTest, pageUrl } from "./harness.mjs";

const folder = new URL("../../assets/lessons/", import.meta.url);
const lessons = fs
  .readdirSync(folder)
  .map((name) => JSON.parse(fs.readFileSync(new URL(name, folder), "utf8")));

pageTest("every lesson opens with a click, and what it offers to try runs", async (app) => {
  await app.click("tab", "Lessons");
  for (const lesson of lessons) {
    await app.click("button", lesson.title);
    await app.expect("text", lesson.question);
    await app.click("button", lesson.try.findLast((attempt) => !attempt.by_phase).label);
    await app.expectText("status", /Generation [1-9]/);
    await app.click("button", "All lessons");
  }
});

pageTest("every lesson opens by its link", async (app) => {
  for (const lesson of lessons) {
    await app.page.goto("about:blank");
    await app.page.goto(`${pageUrl}#lesson=${lesson.id}`);
    await app.expect("text", lesson.question);
  }
  await app.click("button", "Copy a link to this lesson");
  const link = `${pageUrl}#lesson=${lessons.at(-1).id}`;
  await eventually(async () => assert.equal(await app.clipboard(), link));
});

const elitism = lessons.find(({ id }) => id === "elitism");

pageTest(
  "a lesson tests its claims live",
  { ...PHONE, fragment: "lesson=elitism" },
  async (app) => {
    await app.click("tab", "Many seeds");
    for (const { says } of elitism.claims) await app.expect("text", new RegExp(`^Holds: ${says}`));
  },
);

pageTest("a lesson stays in sight in other views", { fragment: "lesson=elitism" }, async (app) => {
  await app.click("tab", "Solve");
  await app.expectText(app.find("region", "Lesson"), elitism.question);
  await app.reload();
  await app.click("button", "Close the lesson");
  await app.expectNo("region", "Lesson");
});

pageTest(
  "the first lesson walks into Inspect",
  { fragment: "lesson=one-generation" },
  async (app) => {
    await app.click("button", lessons[0].try[0].label);
    await app.expect("region", "Lesson");
    assert.equal(await app.find("tab", "Inspect").getAttribute("aria-selected"), "true");
  },
);

pageTest("a link to no lesson says so", { fragment: "lesson=astrology" }, async (app) => {
  await app.expectText("alert", '"astrology"');
  await app.expect("button", lessons[0].title);
});
