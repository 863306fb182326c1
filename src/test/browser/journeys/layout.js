import assert from "node:assert/strict";
import axe from "axe-core";
import { go, modeBar } from "../rig/steps.js";

const SCREENS = [
  "Live",
  "Weights",
  "Presets and schedule",
  "Revisions",
  "Safety timings",
  "Modes",
  "History",
  "Alarms",
  "Audit trail",
  "Export",
  "Accounts",
];
const SIZES = [
  { width: 768, height: 1024 },
  { width: 1024, height: 768 },
  { width: 1440, height: 900 },
];

/** Runs in the page. */
function measure() {
  const targets = [...document.querySelectorAll("a, button, input, select")]
    .filter((control) => control.checkVisibility())
    .map((control) => control.closest("label") ?? control);
  const tooSmall = (target) => Math.min(target.offsetWidth, target.offsetHeight) < 44;
  return {
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    small: targets.filter(tooSmall).map((target) => target.outerHTML),
  };
}

/** Runs in the page. Stale data is faded on purpose, and a busy machine can make any of it stale. */
async function violations() {
  const exclude = [".stale", ".from-lamps", ".from-cycle", ".from-monitor"];
  const options = { preload: false, resultTypes: ["violations"] };
  const contrast = await window.axe.run(
    { exclude },
    { ...options, runOnly: ["color-contrast", "color-contrast-enhanced"] },
  );
  const rest = await window.axe.run({ ...options, rules: { "color-contrast": { enabled: false } } });
  return [...contrast.violations, ...rest.violations].flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html}`),
  );
}

export async function everyScreen({ admin: { page } }) {
  await page.evaluate(axe.source);
  const problems = [];
  for (const screen of SCREENS) {
    await go(page, screen);
    for (const size of SIZES) {
      await page.setViewportSize(size);
      const { overflow, small } = await page.evaluate(measure);
      if (overflow > 0) problems.push(`${screen} is ${overflow} px wider than ${size.width}`);
      problems.push(...small.map((target) => `${screen} at ${size.width} has a small target: ${target}`));
    }
    problems.push(...(await page.evaluate(violations)).map((violation) => `${screen}: ${violation}`));
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    if ((await modeBar(page).boundingBox()).y < 0) problems.push(`${screen} scrolls the mode out of view`);
  }
  assert.deepEqual(problems, []);
}
