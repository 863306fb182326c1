import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { inCheckout } from "./gateway.js";

/** Only a failure waits this long. */
const PATIENCE_MS = 90_000;
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launch() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  assert(executablePath, "there is no chromium on the PATH");
  return chromium.launch({ executablePath, args: FLAGS });
}

/**
 * A browser profile with one tab. Whatever reaches its console as an error, a policy violation included, fails `check`.
 * @param {import("playwright-core").Browser} browser
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
export async function newUser(browser, options) {
  const usual = { viewport: { width: 1440, height: 900 }, timezoneId: "Europe/Copenhagen", reducedMotion: "reduce" };
  const context = await browser.newContext({ ...usual, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  if (process.env.INTERGREEN_PAGE === "source") await serveSource(context);
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) => console.error(`violated ${event.violatedDirective}`)),
  );
  const page = await context.newPage();
  const errors = [];
  const excused = [];
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on(
    "console",
    (message) => message.type() === "error" && errors.push(`${message.text()} ${message.location().url}`),
  );
  return {
    page,
    /** Chromium logs each failed request, so a journey names those that it provokes. */
    expectFailed: (request) => excused.push(request),
    check() {
      const provoked = (error) => error.startsWith("Failed to load resource") && excused.some((one) => one.test(error));
      assert.deepEqual(
        errors.splice(0).filter((error) => !provoked(error)),
        [],
      );
    },
  };
}

/** Serves the page from the checkout, under the gateway's policy, so that an edit needs no build. */
function serveSource(context) {
  const properties = readFileSync(inCheckout("src/main/resources/application.properties"), "utf8");
  const headers = { "Content-Security-Policy": /Content-Security-Policy"\.value=(.*)/.exec(properties)[1] };
  return context.route(
    ({ pathname }) => !pathname.startsWith("/api/"),
    (route) => {
      const file = new URL(route.request().url()).pathname.slice(1) || "index.html";
      return route.fulfill({ path: inCheckout(`src/main/resources/META-INF/resources/${file}`), headers });
    },
  );
}
