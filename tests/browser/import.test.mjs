import assert from "node:assert/strict";
import path from "node:path";
import { root } from "./browsers.mjs";
import { PHONE, eventually, pageTest } from "./harness.mjs";

const CELLS =
  "Item\tMass (kg)\tPrice\nSalmon\t120,5\t900\nSand\t25\t4\n=Tea\t60\t500\nTotal\t205,5\t1404\n";
const workbook = (name) => path.join(root, "tests/io/workbooks", `${name}.xlsx`);

async function importCells(app) {
  await app.paste(CELLS);
  await app.expectText("dialog", "Totals, not cargo: line 5.");
  await app.type("Weight capacity", "190\n");
  await app.expectText("status", /Value 1,400/);
}

pageTest("pasted cells are previewed, imported with Enter, and undone", async (app) => {
  const before = await app.text("textbox", "Name of unit 1");
  await importCells(app);
  assert.equal(await app.text("textbox", "Name of unit 1"), "Salmon");
  await app.click("button", "Undo");
  await eventually(async () => assert.equal(await app.text("textbox", "Name of unit 1"), before));
});

pageTest("a dropped workbook asks for its sheet", async (app) => {
  await app.drop(workbook("openpyxl-two-lists"));
  await app.click("button", "South");
  await app.type("Weight capacity", "30");
  await app.click("button", "Import");
  await app.expectText("status", /Value 4\b/);
});

pageTest("on a phone, a question is answered and a bad row mended", PHONE, async (app) => {
  const buffer = Buffer.from("name;weight;Price;Cost\nTiles;12;70;50\nSalt;heavy;9;4\n");
  await app.open({ name: "list.csv", mimeType: "text/csv", buffer });
  await app.click("button", "Cost");
  await app.expectText("dialog", 'Line 3: the weight "heavy" is not a number');
  await app.type("Mend line 3", "8\n");
  await app.type("Weight capacity", "20");
  await app.click("button", "Import");
  await app.expectText("status", /Value 54\b/);
});

pageTest("a column's role can be changed, and Escape imports nothing", async (app) => {
  const before = await app.text("textbox", "Name of unit 1");
  await app.open(workbook("libreoffice-planner"));
  await app.choose("Role of Price", "Leave out");
  await app.expectText("dialog", "No heading names the value");
  await app.press("Escape");
  await app.expectNo("dialog");
  assert.equal(await app.text("textbox", "Name of unit 1"), before);
});

pageTest("the placement and the problem are exported, and open again", async (app) => {
  await importCells(app);
  const csv = await app.download(() => app.menu("Save", "Placement as CSV"));
  assert.equal(csv.name, "Pasted list placement.csv");
  assert.match(csv.bytes.toString(), /^\uFEFFNo\.,Name,.*\r\n1,Salmon,.*\r\n3,'=Tea,.*\r\n$/);
  await app.menu("Save", "Copy the placement");
  await eventually(async () => assert.match(await app.clipboard(), /Salmon\tWarehouse\t1\t120.5/));
  const problem = await app.download(() => app.menu("Save", "Problem file"));
  const excel = await app.download(() => app.menu("Save", "Placement for Excel"));

  await app.open({ name: excel.name, mimeType: "application/octet-stream", buffer: excel.bytes });
  await app.click("button", "Import");
  await eventually(async () => assert.equal(await app.text("textbox", "Name of unit 2"), "=Tea"));
  await app.open({ name: problem.name, mimeType: "application/json", buffer: problem.bytes });
  await eventually(async () => assert.equal(await app.text("textbox", "Name of unit 2"), "Sand"));
});
