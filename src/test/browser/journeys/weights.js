import assert from "node:assert/strict";
import { api, button, confirm, field, fillIn, go, MARKUP, press, region, row, see, until } from "../rig/steps.js";

const weights = async (page) => (await api(page, "settings")).settings.weights;

export async function conflict({ admin: { page, expectFailed }, other }) {
  await go(page, "Weights");
  await fillIn(page, { Bus: "20", Lorry: "3" });
  await press(page, "Apply…");
  await page.getByRole("dialog").waitFor();

  await fillIn(other.page, { Bus: "10", Bicycle: "2" });
  await press(other.page, "Apply…");
  await confirm(other.page, "Apply", { Note: MARKUP });

  expectFailed(/409.*\/settings$/);
  await confirm(page, "Apply");
  await see(page, "Nothing was applied");
  await see(page.getByRole("alert"), MARKUP);
  assert.deepEqual(await row(page, "Bus").getByRole("cell").allTextContents(), ["1", "10", "20"]);
  assert(await button(page, "Apply…").isDisabled());
  assert.equal((await weights(page))["class:bus"], 10);

  await press(page, "Keep mine on top of theirs");
  await press(page, "Apply…");
  await confirm(page, "Apply");
  const merged = await weights(page);
  assert.deepEqual([merged["class:bus"], merged["class:lorry"], merged["class:bicycle"]], [20, 3, 2]);
  await until(async () => (await field(other.page, "Bus").inputValue()) === "20");
  await press(other.page, "Log out");
  await see(other.page, "You are logged out.");
}

export async function presets({ admin: { page, expectFailed } }) {
  await field(page, "Stops").fill("4");
  await press(page, "Save as preset…");
  await confirm(page, "Save", { Name: MARKUP });
  await press(page, "Discard");
  assert.equal((await weights(page)).stops, 0);

  await go(page, "Presets and schedule");
  await see(row(page, MARKUP), "Stops 0 → 4");
  await press(page, `Apply ${MARKUP}`);
  await confirm(page, "Apply");
  assert.equal((await weights(page)).stops, 4);

  await press(page, "Edit the schedule");
  await press(page, "Add an entry");
  await field(page, "Follow the schedule").check();
  await field(page, "Tuesday").uncheck();
  await field(page, "From").fill("06:30");
  await press(page, "Save the schedule");
  await see(region(page, "Weekly schedule"), "Next: ");
  const { zone, entries } = await api(page, "schedule");
  assert.equal(zone, "Europe/Copenhagen");
  assert.deepEqual(entries, [{ days: ["monday", "wednesday", "thursday", "friday"], time: "06:30", preset: MARKUP }]);

  expectFailed(/409.*\/presets\//);
  await press(page, `Delete ${MARKUP}`);
  await press(page.getByRole("dialog"), "Delete");
  await see(page.getByRole("dialog").getByRole("alert"), /schedule/);
  await page.keyboard.press("Escape");

  // Or an entry could start in the middle of a later journey.
  await press(page, "Edit the schedule");
  await field(page, "Follow the schedule").uncheck();
  await press(page, "Save the schedule");
  await see(region(page, "Weekly schedule"), /^Off$/);
}

export async function change({ admin: { page, expectFailed } }) {
  const before = await api(page, "settings");
  const dialog = page.getByRole("dialog");
  await go(page, "Weights");
  await field(page, "Group north").fill("-1");
  await see(page, "Give a number from 0 to 100.");
  assert(await button(page, "Apply…").isDisabled());
  await field(page, "Group north").fill("2,5");
  await see(page, "Group north 1 → 2.5");

  // A young demo has too little traffic, and says so.
  expectFailed(/409.*\/previews\?/);
  await press(page, "Preview");
  await until(async () => {
    await dialog.getByRole("table").or(button(dialog, "Try again")).waitFor();
    if (await dialog.getByRole("table").isVisible()) return true;
    await see(dialog.getByRole("alert"), /traffic/);
    await press(dialog, "Try again");
  });
  const { after, result } = (await api(page, "previews")).toSorted((a, b) => b.id - a.id)[0];
  assert.equal(after.weights["group:north"], 2.5);
  await see(
    row(dialog, "All traffic"),
    `${result.all.before.delayS.toFixed(1)} → ${result.all.after.delayS.toFixed(1)}`,
  );
  assert.deepEqual(await api(page, "settings"), before);

  await press(dialog, "Apply…");
  await confirm(page, "Apply", { Note: "school run" });
  assert.deepEqual(await weights(page), { ...before.settings.weights, "group:north": 2.5 });

  await go(page, "Revisions");
  await see(row(page, String(before.revision + 1)), "school run");
  await press(page, `Roll back to revision ${before.revision}`);
  await row(dialog, "Group north").waitFor();
  assert.deepEqual(await row(dialog, "Group north").getByRole("cell").allTextContents(), ["2.5", "1"]);
  await confirm(page, "Roll back");
  await see(row(page, String(before.revision + 2)), "Running");
  assert.deepEqual((await api(page, "settings")).settings, before.settings);
}
