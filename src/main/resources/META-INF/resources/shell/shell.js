/**
 * @import { Now } from "../client/freshness.js"
 * @import { Live } from "../client/types.js"
 * @import { Context, Visit } from "./context.js"
 */
import { judge } from "../client/freshness.js";
import { follow } from "../client/stream.js";
import { button } from "../ui/controls.js";
import { closeDialogs } from "../ui/dialog.js";
import { fill, hint, html } from "../ui/dom.js";
import { every } from "../ui/time.js";
import { toasts } from "../ui/toast.js";
import { modeBar } from "./mode-bar.js";
import { notices } from "./notices.js";
import { router } from "./router.js";

const AGEING_MS = 500;

/**
 * The frame around every screen. No screen is shown until the mode is known.
 * @param {Visit} visit
 * @param {() => Promise<void>} logOut
 */
export function openShell(visit, logOut) {
  /** @type {Set<(now: Now) => void>} */
  const listeners = new Set();
  /** @type {Live} */
  let live;
  let heardMs = { wall: 0, steady: 0 };
  // The steady clock stands still while a tablet sleeps, and the wall clock can be set back.
  const silentMs = () => Math.max(Date.now() - heardMs.wall, performance.now() - heardMs.steady);
  const now = () => judge(live, silentMs() / 1000);
  const tell = () => {
    for (const listener of listeners) listener(now());
  };

  /** @type {(signal: AbortSignal) => Context} */
  const contextFor = (signal) => ({
    ...visit,
    signal,
    now,
    watch(listener) {
      if (signal.aborted) return;
      listeners.add(listener);
      signal.addEventListener("abort", () => listeners.delete(listener));
      listener(now());
    },
  });

  fill(document.body, html("main", "entry", hint("Waiting for the gateway…")));
  follow(visit.signal, (latest) => {
    const first = !live;
    live = latest;
    heardMs = { wall: Date.now(), steady: performance.now() };
    if (first) drawFrame(contextFor(visit.signal), contextFor, logOut);
    else tell();
  });
  // On its own timer, so that a request that hangs cannot keep old data looking live.
  every(visit.signal, AGEING_MS, () => silentMs() > AGEING_MS && tell());
  visit.signal.addEventListener("abort", () => {
    closeDialogs();
    toasts.replaceChildren();
    document.body.className = "";
    delete document.body.dataset.mode;
  });
}

/**
 * @param {Context} context
 * @param {(signal: AbortSignal) => Context} contextFor
 * @param {() => Promise<void>} logOut
 */
function drawFrame(context, contextFor, logOut) {
  const { session, site } = context;
  const { nav, main } = router(context, contextFor);
  const top = html(
    "div",
    "top",
    html("p", "brand", html("small", "", "Intergreen"), html("strong", "", site.name)),
    nav,
    html("p", "user", html("small", "", session.role), html("strong", "", session.name)),
    button("Log out", logOut),
  );
  const { urgent, others } = notices(context);
  const skip = button("Skip to the screen", () => main.focus(), { class: "skip" });
  fill(document.body, html("header", "", skip, top, modeBar(context), urgent), others, main, toasts);
  context.watch(({ lost, lampsStale, cycleStale, monitorStale }) => {
    const { classList } = document.body;
    classList.toggle("lost", lost);
    classList.toggle("lamps-stale", lampsStale);
    classList.toggle("cycle-stale", cycleStale);
    classList.toggle("monitor-stale", monitorStale);
  });
}
