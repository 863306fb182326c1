import assert from "node:assert/strict";
import { api, field, go, isFaded, modeBar, region, see, until } from "../rig/steps.js";

export async function junction({ admin: { page } }) {
  const groups = region(page, "Signal groups");
  const { groups: named, detectors } = await api(page, "site");
  assert.deepEqual(
    await groups.getByRole("rowheader").allTextContents(),
    named.map(({ name }) => name),
  );
  await see(groups, /^Green$/);
  await see(region(page, "Why these greens"), / is (held|ending)/);
  await page.locator(".junction .road-user").first().waitFor({ state: "attached" });
  await field(page, "Wide view").check();
  assert.equal(await page.locator(".junction .detector").count(), detectors.length);

  await field(page, "Show the costs").check();
  await see(region(page, "Why these greens"), /a unit is a vehicle held|no costs to compare/);
}

export async function lostConnection({ admin: { page, expectFailed }, cable }) {
  expectFailed(/net::ERR_.*\/api\/v1\//);
  await go(page, "Live");
  const lamp = page.locator(".groups .aspect").first();
  for (const fail of [cable.cut, cable.silence]) {
    await until(async () => !(await isFaded(lamp)));
    fail();
    await see(page.getByRole("alert"), "Connection lost.");
    await see(modeBar(page), "Last known mode");
    await see(region(page, "Junction"), "Not live");
    assert(await isFaded(lamp));
    assert.equal(await page.getByRole("list", { name: "Health" }).getByText("Unknown").count(), 4);
    assert.match(await page.title(), /^NOT LIVE/);
    cable.mend();
    await page.getByText("Connection lost.").waitFor({ state: "detached" });
  }
  await until(async () => !(await isFaded(lamp)));
}
