/** @import { Guide, Preview, Settings } from "../client/types.js" */
import { get, Refusal, send } from "../client/http.js";
import { actions, button, field, select } from "../ui/controls.js";
import { openDialog } from "../ui/dialog.js";
import { fill, html } from "../ui/dom.js";
import { sentence } from "../ui/format.js";
import { pause } from "../ui/time.js";
import { previewResult } from "./preview-result.js";
import { changes, inWords } from "./settings.js";

const POLL_MS = 400;
const MINUTES = ["2", "5", "10", "15"];

/**
 * Replays recent traffic under proposed settings. Closing the dialog cancels the replay, since only one runs at a time.
 * @param {Guide} guide
 * @param {Settings} running
 * @param {Settings} proposed
 * @param {() => Promise<void>} apply
 */
export function openPreview(guide, running, proposed, apply) {
  /** @type {(close: () => void, closed: AbortSignal) => HTMLElement} */
  const content = (close, closed) => {
    const outcome = html("div", "stack");
    const minutes = select(
      MINUTES.map((count) => [count, `The last ${count} minutes`]),
      "10",
      start,
    );
    let life = new AbortController();
    let last = Promise.resolve();
    closed.addEventListener("abort", () => life.abort());

    function start() {
      life.abort();
      life = new AbortController();
      const { signal } = life;
      const bar = html("progress", { max: 1, value: 0, "aria-label": "Replayed" });
      fill(
        outcome,
        html("p", { role: "status" }, "Replaying the same traffic under the running and the new settings…"),
        bar,
      );
      last = last.then(async () => {
        const shown = await replay(proposed, minutes.value, bar, signal).catch((error) => {
          if (!(error instanceof Refusal)) throw error;
          return [html("p", { class: "note warn", role: "alert" }, error.message), actions(button("Try again", start))];
        });
        if (!signal.aborted) fill(outcome, ...shown);
      });
    }

    start();
    const onward = () => {
      close();
      return apply();
    };
    return html(
      "div",
      "stack",
      html("div", "preview-head", html("p", "", inWords(changes(guide, running, proposed))), field("Traffic", minutes)),
      outcome,
      actions(button("Back to editing", close), button("Apply…", onward, { class: "primary" })),
    );
  };
  openDialog("Preview: who gains and who loses", content, "wide");
}

/**
 * @param {Settings} settings
 * @param {string} minutes
 * @param {HTMLProgressElement} bar
 * @param {AbortSignal} signal
 */
async function replay(settings, minutes, bar, signal) {
  if (signal.aborted) return [];
  /** @type {Preview} */
  let preview = await send("POST", `previews?minutes=${minutes}`, settings);
  while (preview.state === "running") {
    bar.value = preview.progress;
    await pause(POLL_MS);
    preview = await (signal.aborted ? send("DELETE", `previews/${preview.id}`) : get(`previews/${preview.id}`));
  }
  if (!preview.result) throw new Refusal("refused", sentence(preview.problem || `the preview was ${preview.state}`));
  return previewResult(preview.result, preview.mode);
}
