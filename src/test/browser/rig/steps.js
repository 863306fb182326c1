import assert from "node:assert/strict";

export const PASSWORD = "correct horse battery";
/** Shown as anything but text, it would make an element or a policy violation. */
export const MARKUP = "<img src=x onerror=alert(1)> Grenå & “co” 50% #1?";

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const press = (scope, name) => button(scope, name).click();
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const see = (scope, text) => scope.getByText(text).filter({ visible: true }).first().waitFor();
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const row = (scope, name) =>
  scope.getByRole("row").filter({ has: (scope.page?.() ?? scope).getByRole("rowheader", { name, exact: true }) });
export const modeBar = (page) => page.getByRole("status", { name: "Mode", exact: true });
export const seeMode = (page, mode) => modeBar(page).getByText(mode, { exact: true }).waitFor();

/** Follows the named links, and waits until the screen has its data. */
export async function go(page, ...names) {
  for (const name of names) {
    const link = page.getByRole("link", { name, exact: true });
    await link.click();
    await link.and(page.locator("[aria-current]")).waitFor();
  }
  await page.getByText("Loading…").first().waitFor({ state: "detached" });
}

export async function fillIn(scope, values) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

/** Answers the open dialog, and waits for it to close. */
export async function confirm(page, verb, values = {}) {
  const dialog = page.getByRole("dialog");
  await fillIn(dialog, values);
  await press(dialog, verb);
  await button(dialog, verb).waitFor({ state: "detached" });
}

export async function logIn(page, name, password = PASSWORD) {
  await page.getByRole("heading", { name: "Log in" }).waitFor();
  await fillIn(page, { Name: name, Password: password });
  await press(page, "Log in");
}

/** What the gateway itself says, to hold the page against. */
export async function api(page, route) {
  const reply = await page.request.get(new URL(`api/v1/${route}`, page.url()).href);
  assert.equal(reply.status(), 200);
  return reply.json();
}

/** For what only the gateway knows; the page has its own waits. */
export async function until(holds) {
  const deadline = AbortSignal.timeout(90_000);
  while (!(await holds())) {
    assert(!deadline.aborted, `never true: ${holds}`);
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

export const isFaded = (locator) =>
  locator.evaluate((element) => getComputedStyle(element).filter.includes("grayscale"));
