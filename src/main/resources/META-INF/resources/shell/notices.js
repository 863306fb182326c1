/** @import { Context } from "./context.js" */
import { resetButton } from "../modes/fault.js";
import { mark } from "../ui/badge.js";
import { html, redraw, setText } from "../ui/dom.js";
import { duration, sentence } from "../ui/format.js";

/**
 * What must be seen on whichever screen is open. The urgent part stays in view.
 * @param {Context} context
 */
export function notices(context) {
  const urgent = html("div", { role: "alert" });
  const others = html("div", { role: "status" });
  // Hidden from a screen reader, which would repeat the alert every second.
  const age = html("span", { "aria-hidden": "true" });

  context.watch(({ live, lost, silentS }) => {
    const { fault, health } = live;
    setText(age, lost ? ` (${duration(silentS)} old)` : "");
    redraw(urgent, lost || fault, () => {
      if (lost) {
        const text = html("p", "", html("b", "", "Connection lost. "), "Nothing here is live", age, ". Reconnecting…");
        return [html("div", "notice lost-notice", mark("warn"), text)];
      }
      const text = fault && html("p", "", html("b", "", "Fault latched. "), fault.message);
      return [text && html("div", "notice fault-notice", mark("bad"), text, resetButton(context))];
    });

    const failed = Object.entries({ Link: health.link, Planner: health.planner, Monitor: health.monitor })
      .filter(([, { level, detail }]) => level === "FAIL" && detail !== fault?.message)
      .map(([part, { detail }]) => `${part}: ${detail}`);
    const lines = lost || live.switchingTo ? [] : [...failed, ...health.warnings];
    redraw(others, lines, () =>
      lines.map((line) => html("div", "notice", mark("warn"), html("p", "", sentence(line)))),
    );
  });
  return { urgent, others };
}
