/** @import { Child } from "./dom.js" */
import { Refusal } from "../client/http.js";
import { hint, html, redraw, setText } from "./dom.js";

const RETRY_MS = 2000;

/**
 * A part of a screen that is read from the gateway. If reading fails, it says so, fades what it has, and tries again.
 * @template T
 * @param {AbortSignal} signal
 * @param {() => Promise<T>} load
 * @param {(data: T) => Child[]} draw Called when the data has changed.
 * @param {number} [everyMs] How often to read it again; by default only on `refresh`.
 */
export function loaded(signal, load, draw, everyMs) {
  const problem = html("p", { class: "note warn", role: "status" });
  const content = html("div", "stack", hint("Loading…"));
  let timer = 0;
  let latest = 0;
  signal.addEventListener("abort", () => clearTimeout(timer));

  async function refresh() {
    clearTimeout(timer);
    if (signal.aborted) return;
    const turn = ++latest;
    let data;
    try {
      data = await load();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (turn === latest) settle(`${error.message} Trying again.`, RETRY_MS);
      return;
    }
    if (turn !== latest || signal.aborted) return;
    redraw(content, data, () => draw(data));
    settle("", everyMs);
  }

  /**
   * @param {string} trouble
   * @param {number | undefined} nextMs
   */
  function settle(trouble, nextMs) {
    setText(problem, trouble);
    content.classList.toggle("stale", trouble !== "");
    if (nextMs) timer = setTimeout(poll, nextMs);
  }

  /** A tab in the background must neither load the gateway nor keep its session alive. */
  function poll() {
    if (document.hidden) timer = setTimeout(poll, RETRY_MS);
    else refresh();
  }

  refresh();
  return { element: html("div", "stack", problem, content), refresh };
}
