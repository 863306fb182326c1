/** @import { Span } from "../client/types.js" */
import { html, svg } from "../ui/dom.js";

const PAST_S = 60;
const AHEAD_S = 30;
const TICK_S = 30;

/** Of a row 10 high, so that thickness tells the colours apart too. */
const THICKNESS = { GREEN: 10, YELLOW: 6, RED_AMBER: 4, RED: 1.6 };

export function timelineAxis() {
  const axis = html("div", "axis");
  for (let s = -PAST_S; s <= AHEAD_S; s += TICK_S) {
    const label = html("span", "", s === 0 ? "now" : `${s < 0 ? "−" : "+"}${Math.abs(s)} s`);
    const percent = (100 * (s + PAST_S)) / (PAST_S + AHEAD_S);
    label.style.left = `${percent}%`;
    label.style.transform = `translateX(${s === -PAST_S ? 0 : s === AHEAD_S ? -100 : -50}%)`;
    axis.append(label);
  }
  return axis;
}

/**
 * One group's last minute and plan.
 * @param {number} nowS
 * @param {Span[]} history
 * @param {Span[]} plan
 */
export function timeline(nowS, history, plan) {
  return svg(
    "svg",
    {
      class: "timeline",
      viewBox: `${-PAST_S} -8 ${PAST_S + AHEAD_S} 16`,
      preserveAspectRatio: "none",
      "aria-hidden": "true",
    },
    svg("rect", { class: "ahead", y: -8, width: AHEAD_S, height: 16 }),
    svg("g", { class: "from-lamps" }, ...bars(history, nowS, -PAST_S, 0)),
    svg("g", { class: "from-cycle planned" }, ...bars(plan, nowS, 0, AHEAD_S)),
    svg("line", { class: "now", y1: -8, y2: 8 }),
  );
}

/**
 * @param {Span[]} spans
 * @param {number} nowS
 * @param {number} firstS
 * @param {number} lastS
 */
function bars(spans, nowS, firstS, lastS) {
  return spans.flatMap(({ colour, fromS, toS }) => {
    const x = Math.max(firstS, fromS - nowS);
    const width = Math.min(lastS, toS - nowS) - x;
    const height = THICKNESS[colour];
    return width > 0 ? [svg("rect", { class: colour, x, y: -height / 2, width, height })] : [];
  });
}
