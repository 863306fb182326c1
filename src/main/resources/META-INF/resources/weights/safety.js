/** @import { Context } from "../shell/context.js" */
import { card, hint, html } from "../ui/dom.js";
import { capital, fixed, UNKNOWN } from "../ui/format.js";
import { figures, table } from "../ui/table.js";

/** @param {Context} context */
export function safetyScreen({ site }) {
  const names = (/** @type {number[]} */ groups) =>
    groups.map((group) => site.groups[group].name).join(", ") || UNKNOWN;
  const tenths = (/** @type {(number | null)[]} */ ...seconds) => seconds.map((one) => fixed(one, 1));

  const groups = table(
    "Timings of the groups",
    [
      "Group",
      "Kind",
      ...figures("Minimum green or walk", "Yellow or clearance", "Red-amber", "Maximum wait"),
      ["Gives way to", "when"],
    ],
    site.groups.map((group) => [
      group.name,
      capital(group.kind.toLowerCase()),
      ...tenths(group.minGreenS, group.yellowS, group.redAmberS, group.maxWaitS),
      names(group.yieldsTo),
    ]),
  );
  const matrix = table(
    "Intergreens",
    ["Ending ↓ Starting →", ...figures(...site.groups.map(({ name }) => name))],
    site.intergreensS.map((row, ending) => [site.groups[ending].name, ...tenths(...row)]),
  );
  matrix.classList.add("matrix");
  const phases = table(
    "Phases",
    [
      "Phase",
      ...figures("Ring", "Side"),
      ["Groups", "when"],
      ["Crossing", "when"],
      ...figures("Red clearance", "Passage", "Maximum green"),
      "Recall",
    ],
    site.phases.map((phase) => [
      ...[phase.number, phase.ring, phase.side].map(String),
      names(phase.groups),
      names(phase.pedestrianGroup === null ? [] : [phase.pedestrianGroup]),
      ...tenths(phase.redClearS, phase.passageS, phase.maxGreenS),
      phase.recall ? "Yes" : "No",
    ]),
  );
  const overlaps = site.overlaps.map(({ number, group, phases: parents }) =>
    hint(`Overlap ${number} drives ${names([group])} in phases ${parents.join(", ")}.`),
  );

  const preamble = `They come from the site file, and no weight overrides them. Times are in seconds. The failure mode is ${site.failureMode.toLowerCase()}.`;
  return html(
    "div",
    "stack",
    html("p", "note", html("b", "", "These cannot be changed here. "), preamble),
    card("Signal groups", groups),
    card(["Intergreens", hint("A dash means that the two do not conflict.")], matrix),
    site.phases.length > 0 && card("Phases", phases, ...overlaps),
  );
}
