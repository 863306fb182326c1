/** @import { Context } from "../shell/context.js" */
import { lampStrip } from "../live/lamp-strip.js";
import { card, html, setText } from "../ui/dom.js";
import { duration } from "../ui/format.js";
import { MODES, monitorWords } from "./words.js";

/**
 * A switch that is under way, whoever ordered it.
 * @param {Context} context
 */
export function progress(context) {
  const step = html("p", { role: "status" });
  const elapsed = html("span", "hint");
  const bar = html("progress", { "aria-label": "Switching" });
  const element = card(["Switching mode", elapsed], html("div", "stack", step, bar, lampStrip(context)));
  let beganMs = 0;
  context.watch(({ live: { mode, switchingTo, monitor } }) => {
    element.hidden = !switchingTo;
    beganMs = switchingTo ? beganMs || performance.now() : 0;
    if (!switchingTo) return;
    const entering = MODES[switchingTo].name;
    const doing =
      mode === "CABINET" && switchingTo !== mode
        ? `Handing the junction back. ${entering} follows.`
        : `Entering ${entering}.`;
    setText(step, `${doing} Monitor: ${monitorWords(monitor?.mode ?? "UNHEARD")}.`);
    setText(elapsed, duration((performance.now() - beganMs) / 1000));
  });
  return element;
}
