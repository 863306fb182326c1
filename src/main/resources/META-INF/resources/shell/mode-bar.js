/** @import { Context } from "./context.js" */
import { MODES, monitorWords, STAND_IN } from "../modes/words.js";
import { html, redraw } from "../ui/dom.js";

/**
 * The mode, and who has the lamps within it.
 * @param {Context} context
 */
export function modeBar(context) {
  const bar = html("div", { class: "mode-bar", role: "status", "aria-label": "Mode" });
  context.watch(({ live, lost, monitorStale }) => {
    const { mode, switchingTo, standIn, monitor, link } = live;
    let state = monitorWords(monitor && !monitorStale ? monitor.mode : "UNHEARD");
    if (monitor?.mode === "STARTING" && link?.up === false && !monitorStale) state = "Cabinet not heard";
    if (link?.outranking && !live.fault && !monitorStale) state = `Cabinet follows ${link.outranking}`;
    if (switchingTo) state = `Switching to ${MODES[switchingTo].name}…`;
    if (lost) state = "Last known mode";
    redraw(bar, [mode, standIn, state], () => {
      document.body.dataset.mode = mode;
      return [
        html("strong", "mode-name", mode),
        html("span", "gist", MODES[mode].gist, standIn && mode !== "HIL" && html("b", "", ` ${STAND_IN}`)),
        html("span", "state", state),
      ];
    });
  });
  return bar;
}
