import assert from "node:assert/strict";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { launch, newUser } from "./rig/browser.js";
import { inCheckout, startGateway } from "./rig/gateway.js";
import { button, field, fillIn, go, logIn, modeBar, PASSWORD, press, region, see, seeMode } from "./rig/steps.js";

test("the set-up token of run makes the first admin, once", async () => {
  const state = await mkdtemp(join(tmpdir(), "intergreen-"));
  // This site names no cabinet, so nothing is sent anywhere.
  const site = inCheckout("hil-tests/scenarios/european/european.site.yaml");
  const gateway = await startGateway("run", `--site=${site}`, `--state=${state}`);
  let browser;
  try {
    browser = await launch();
    const user = await newUser(browser);
    await setUp(user, gateway.link);
    user.check();
  } finally {
    await browser?.close();
    await gateway.stop();
    await rm(state, { recursive: true });
  }
});

async function setUp({ page, expectFailed }, link) {
  expectFailed(/401.*\/api\/v1\//);
  await page.goto(link.origin);
  await fillIn(page, { "Set-up token": "a guess", Name: "ann", Password: PASSWORD, "Repeat it": PASSWORD });
  await press(page, "Create the admin");
  await see(page.getByRole("alert"), "not the set-up token");

  expectFailed(/400.*\/setup$/);
  await page.goto(link.href);
  await page.getByText("not the set-up token").waitFor({ state: "detached" });
  assert.equal(`#setup=${await field(page, "Set-up token").inputValue()}`, link.hash);
  assert.doesNotMatch(page.url(), /setup=/);
  await fillIn(page, { Name: "ann", Password: "too short", "Repeat it": "too short" });
  await press(page, "Create the admin");
  await see(page.getByRole("alert"), "12");
  await fillIn(page, { Password: PASSWORD, "Repeat it": PASSWORD });
  await page.keyboard.press("Enter");

  await seeMode(page, "SHADOW");
  assert.doesNotMatch(await modeBar(page).textContent(), /stand-in/);
  await see(region(page, "Junction"), "The lamps have not been read yet");
  await go(page, "Modes");
  await see(page, "They never reach a real cabinet.");
  assert(await button(page, "Switch to Cabinet…").isDisabled());

  await go(page, "Accounts");
  assert.equal(await button(page, "Remove ann").count(), 0);
  await fillIn(page, { "Present password": PASSWORD, "New password": `${PASSWORD}!`, "Repeat it": `${PASSWORD}!` });
  await press(page, "Change password");
  await see(page, "Your password is changed");
  await press(page, "Log out");
  await see(page, "You are logged out.");

  await page.goto(link.href);
  await page.getByText("You are logged out.").waitFor({ state: "detached" });
  await logIn(page, "ann", `${PASSWORD}!`);
  await seeMode(page, "SHADOW");
}
