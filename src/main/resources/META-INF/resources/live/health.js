/** @import { Context } from "../shell/context.js" */
import { badge } from "../ui/badge.js";
import { html, redraw } from "../ui/dom.js";
import { capital } from "../ui/format.js";

const PARTS = /** @type {const} */ (["link", "sensors", "planner", "monitor"]);
const LEVELS = /** @type {const} */ ({
  OK: ["good", "OK"],
  WARN: ["warn", "Warning"],
  FAIL: ["bad", "Failed"],
  LOST: ["plain", "Unknown"],
});

/** @param {Context} context */
export function healthTiles(context) {
  const tiles = PARTS.map((part) => {
    const tile = html("li");
    context.watch(({ live, lost }) => {
      const { level, detail } = live.health[part];
      const [tone, word] = LEVELS[lost ? "LOST" : level];
      const named = part === "planner" ? `${live.planner}: ${detail}` : capital(detail);
      const brief = detail === live.fault?.message ? "A fault is latched" : named;
      const text = lost ? "No news from the gateway" : brief;
      tile.className = `tile ${tone}`;
      redraw(tile, [tone, text], () => [html("b", "", capital(part)), badge(tone, word), html("p", "", text)]);
    });
    return tile;
  });
  return html("ul", { class: "health", "aria-label": "Health" }, ...tiles);
}
