/**
 * @import { Series, Values } from "../client/types.js"
 * @typedef {{ name: string, values: Values }} Line The first is drawn solid, and a second dashed.
 */
import { fill, html, svg } from "../ui/dom.js";
import { dateTime, fixed, toTheMinute } from "../ui/format.js";

const ROWS = 4;
const TIME_LABELS = 4;

/**
 * A round top for the axis, which divides into round rows.
 * @param {number} highest
 */
export function axisTop(highest) {
  const row = Math.max(highest, 1) / ROWS;
  const decade = 10 ** Math.floor(Math.log10(row));
  return ROWS * decade * ([1, 2, 2.5, 5].find((factor) => factor * decade >= row) ?? 10);
}

/**
 * Breaks where nothing is known. Each run starts with a stroke of no length, which shows a lone value as a dot.
 * @param {Values} values
 * @param {number} top
 */
export function pathOf(values, top) {
  const parts = values.map((value, i) => {
    if (value === null) return "";
    const point = `${i + 0.5} ${(100 * (1 - value / top)).toFixed(2)}`;
    return i > 0 && values[i - 1] !== null ? `L${point}` : `M${point}h0`;
  });
  return parts.join("");
}

/**
 * A line chart whose values can be read off by pointer or by arrow keys.
 * @param {string} title
 * @param {Series} series
 * @param {Line[]} lines
 * @param {{ unit: string, digits: number, top?: number }} scale
 */
export function chart(title, { from, stepS, points }, lines, { unit, digits, top: given }) {
  const top = given ?? axisTop(Math.max(0, ...lines.flatMap(({ values }) => values.map((value) => value ?? 0))));
  const timeOf = (/** @type {number} */ step) => Date.parse(from) + step * stepS * 1000;
  const cursor = svg("line", { class: "cursor", y2: 100 });
  const levels = Array.from({ length: ROWS + 1 }, (_, row) => row / ROWS);
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${points} 100`, preserveAspectRatio: "none", "aria-hidden": "true" },
    ...levels.map((level) => svg("line", { class: "grid", x2: points, y1: 100 * level, y2: 100 * level })),
    cursor,
    ...lines.map(({ values }, i) => svg("path", { class: `line line-${i}`, d: pathOf(values, top) })).toReversed(),
    ...lines
      .map(({ values }, i) => svg("path", { class: `dots line-${i}`, d: pathOf(lone(values), top) }))
      .toReversed(),
  );
  const slider = { role: "slider", tabindex: 0, "aria-label": title, "aria-valuemin": 0, "aria-valuemax": points - 1 };
  const plot = html("div", { class: "plot", ...slider }, picture);
  const readout = html("p", { class: "readout", "aria-hidden": "true" });
  let at = 0;

  /** @param {number} step */
  function point(step) {
    at = Math.max(0, Math.min(points - 1, step));
    for (const end of ["x1", "x2"]) cursor.setAttribute(end, String(at + 0.5));
    const texts = lines.map(({ name, values }) => `${name} ${fixed(values[at], digits, unit)}`);
    const time = toTheMinute(timeOf(at));
    fill(readout, ...texts.map((text, i) => html("span", `key line-${i}`, text)), html("span", "hint", time));
    plot.setAttribute("aria-valuenow", String(at));
    plot.setAttribute("aria-valuetext", `${time}: ${texts.join(", ")}`);
  }

  const follow = (/** @type {PointerEvent} */ event) => {
    const { left, width } = plot.getBoundingClientRect();
    point(Math.floor(((event.clientX - left) / width) * points));
  };
  plot.addEventListener("pointermove", follow);
  plot.addEventListener("pointerdown", follow);
  plot.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: points }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    point(step);
  });
  point(lines[0].values.findLastIndex((value) => value !== null));

  const [start, end] = points * stepS > 2 * 86_400 ? [0, 10] : [11, 16];
  const every = Math.ceil(points / TIME_LABELS);
  const times = Array.from({ length: Math.ceil(points / every) }, (_, i) => {
    const label = html("span", "", dateTime(timeOf(i * every)).slice(start, end));
    label.style.left = `${(100 * (i * every + 0.5)) / points}%`;
    return label;
  });
  const heights = levels.map((level) => html("span", "", String(Number((top * (1 - level)).toPrecision(4)))));
  const axis = (/** @type {string} */ look, /** @type {HTMLElement[]} */ labels) =>
    html("div", { class: look, "aria-hidden": "true" }, ...labels);
  return html("div", "chart", readout, axis("heights", heights), plot, axis("times", times));
}

/**
 * Only the values that have no neighbour to draw a line to.
 * @param {Values} values
 */
const lone = (values) => values.map((value, i) => ((values[i - 1] ?? values[i + 1] ?? null) === null ? value : null));
