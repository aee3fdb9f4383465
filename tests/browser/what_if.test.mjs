import assert from "node:assert/strict";
import { pageTest } from "./harness.mjs";
import { typeThreeUnits } from "./lists.mjs";

pageTest("a unit's absence is explained, and pinning it shows the cost", async (app) => {
  await typeThreeUnits(app);
  await app.click("textbox", "Name of unit 1");
  await app.click("button", "Why left out?");
  await app.expectText("dialog", /would cost 2 .*\n.*displace Rice and Salt.*\n.*value of 12\./);
  await app.click("button", "Pin it in");
  await app.expectText(
    app.find("region", "Placement"),
    "That change costs 2. In: Tea. Out: Rice and Salt.",
  );
});

pageTest("more space is priced, and scenarios stand side by side", async (app) => {
  await typeThreeUnits(app);
  await app.click("tab", "More space");
  await app.expectText(app.find("region", "Placement"), "10% more weight capacity is worth +4.");
  await app.click("tab", "Scenarios");
  await app.type("Scenario name", "Today\n");
  await app.type("Capacity", "16\n");
  await app.expectText("status", /Value 22 · proved optimal/);
  await app.click("button", "Keep");
  await app.expectText("table", "Scenario 2");
  assert.deepEqual((await app.rows("Scenarios")).slice(0, 3), [
    ["Scenario", "Today", "Scenario 2"],
    ["Value", "12", "22"],
    ["Against the first", "–", "+10"],
  ]);
});
