/** @import { PreviewResult, PreviewRow } from "../client/types.js" */
import { badge } from "../ui/badge.js";
import { hint, html, svg } from "../ui/dom.js";
import { capital, counted, duration, fixed, percent, signed } from "../ui/format.js";
import { figures, table } from "../ui/table.js";

const VERDICTS = /** @type {const} */ ({ gains: "good", loses: "bad", unclear: "plain" });
const OVERALL = { gains: "less delay", loses: "more delay", unclear: "no clear change in delay" };
/** The least that the bars span, so that a trifle is not drawn as a landslide. */
const LEAST_SPAN_S = 5;

/** @param {PreviewRow} row */
const shiftS = (row) => row.after.delayS - row.before.delayS;

/**
 * @param {PreviewResult} result
 * @param {string} mode
 */
export function previewResult({ all, groups, classes, replayedS, recordedS, complete }, mode) {
  const rows = [
    { ...all, name: "All traffic" },
    ...groups.toSorted((a, b) => shiftS(a) - shiftS(b)),
    ...classes.map((row) => ({ ...row, name: `${capital(row.name)} (all)` })),
  ].filter((row) => row.trips > 0);
  const spanS = Math.max(LEAST_SPAN_S, ...rows.map((row) => Math.abs(shiftS(row))));
  const named = (/** @type {string} */ verdict) =>
    rows
      .slice(1)
      .flatMap((row) => (row.verdict === verdict ? [row.name] : []))
      .join(", ") || "no one clearly";
  const cells = rows.map((row) => [
    row.name,
    String(row.trips),
    `${fixed(row.before.delayS, 1)} → ${fixed(row.after.delayS, 1)}`,
    signed(shiftS(row), 1) + (row.marginS > 0 ? ` ± ${fixed(row.marginS, 1)}` : ""),
    bar(row, spanS),
    badge(VERDICTS[row.verdict], capital(row.verdict)),
    `${percent(row.before.stops)} → ${percent(row.after.stops)}`,
    `${fixed(row.before.longestWaitS)} → ${fixed(row.after.longestWaitS)}`,
  ]);
  const columns = [...figures("Trips", "Delay (s)", "Change (s)"), "Less | more", "Verdict"];
  const traffic = `${duration(replayedS)} of ${mode === "hil" ? "simulated" : "recorded"} traffic`;
  return [
    html(
      "p",
      { class: "note", role: "status" },
      html("b", "", "Gains: "),
      `${named("gains")}. `,
      html("b", "", "Loses: "),
      `${named("loses")}. `,
      html("b", "", "In all: "),
      `${OVERALL[all.verdict]}.`,
    ),
    !complete &&
      html("p", "note warn", `Time ran out: only ${duration(replayedS)} of ${duration(recordedS)} was replayed.`),
    table(
      "Preview",
      ["Who", ...columns, ...figures("Stopped", "Longest wait (s)")],
      cells,
      "No one came in that time.",
    ),
    hint(
      `${counted(all.trips, "trip")} in ${traffic}, replayed in a model: a comparison, not a forecast. `,
      "A verdict needs a change beyond its margin, and trips in three different minutes.",
    ),
  ];
}

/**
 * @param {PreviewRow} row
 * @param {number} spanS
 */
function bar(row, spanS) {
  const share = shiftS(row) / spanS;
  return svg(
    "svg",
    { class: "shift", viewBox: "-1 0 2 1", preserveAspectRatio: "none", "aria-hidden": "true" },
    svg("rect", { class: row.verdict, x: Math.min(0, share), y: 0.15, width: Math.abs(share), height: 0.7 }),
    svg("line", { y2: 1 }),
  );
}
