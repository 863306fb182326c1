/** @import { Context } from "../shell/context.js" */
import { card, html, redraw } from "../ui/dom.js";
import { fixed } from "../ui/format.js";

/**
 * The counts behind the health tiles, and the last rules that the monitor saw broken.
 * @param {Context} context
 */
export function findings(context) {
  const counts = html("dl", "counts");
  const latest = html("ul", "findings");
  context.watch(({ live: { monitor, link, health, revision } }) => {
    const figures = Object.entries({
      "Requests refused": monitor?.refusals,
      "Violations seen": monitor?.violations,
      "Settings revision": revision,
      "Failed reads": link?.failedReads,
      "Failed writes": link?.failedWrites,
      "Missed cycles": health.missedCycles,
    });
    redraw(counts, figures, () =>
      figures.map(([name, value]) => html("div", "", html("dt", "", name), html("dd", "", fixed(value)))),
    );
    const lines = monitor?.latest.toReversed() ?? [];
    redraw(latest, lines, () => lines.map((line) => html("li", "", line)));
  });
  return card("Monitor and link", html("div", "stack from-monitor", counts, latest));
}
