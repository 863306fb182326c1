/** @import { Child } from "./dom.js" */
import { hint, html } from "./dom.js";

/** @typedef {string | [string, string]} Column A title, or a title and its cells' class. */

/**
 * @param {...string} titles
 * @returns {Column[]}
 */
export const figures = (...titles) => titles.map((title) => [title, "number"]);

/**
 * A table whose first cell names the row. It scrolls sideways where the screen is too narrow.
 * @param {string} label
 * @param {Column[]} columns
 * @param {Child[][]} rows
 * @param {string} [empty] What to say instead when there is no row.
 */
export function table(label, columns, rows, empty) {
  if (rows.length === 0 && empty) return hint(empty);
  const specs = columns.map((column) => (typeof column === "string" ? [column, undefined] : column));
  const head = html("tr", "", ...specs.map(([title, look]) => html("th", { scope: "col", class: look }, title)));
  const body = rows.map((cells) =>
    html(
      "tr",
      "",
      ...cells.map((cell, i) => html(i ? "td" : "th", { scope: i ? undefined : "row", class: specs[i][1] }, cell)),
    ),
  );
  const whole = html("table", { "aria-label": label }, html("thead", "", head), html("tbody", "", ...body));
  return html("div", "scroll", whole);
}
