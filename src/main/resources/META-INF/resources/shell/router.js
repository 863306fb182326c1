/**
 * @import { Context } from "./context.js"
 * @typedef {{ path: string, title: string, draw: (context: Context) => Node }} Screen
 */
import { accountsScreen } from "../access/screen.js";
import { alarmsScreen } from "../history/alarms.js";
import { chartsScreen } from "../history/charts.js";
import { exportScreen } from "../history/export.js";
import { trailScreen } from "../history/trail.js";
import { liveScreen } from "../live/screen.js";
import { modesScreen } from "../modes/screen.js";
import { closeDialogs } from "../ui/dialog.js";
import { fill, html } from "../ui/dom.js";
import { presetsScreen } from "../weights/presets.js";
import { revisionsScreen } from "../weights/revisions.js";
import { safetyScreen } from "../weights/safety.js";
import { tuneScreen } from "../weights/tune.js";
import { may } from "./context.js";

/**
 * @param {Context} context
 * @returns {Record<string, Screen[]>}
 */
function sections(context) {
  const accounts = may(context, "admin") ? "Accounts" : "Account";
  return {
    Live: [{ path: "live", title: "Live", draw: liveScreen }],
    Weights: [
      { path: "weights", title: "Settings", draw: tuneScreen },
      { path: "weights/presets", title: "Presets and schedule", draw: presetsScreen },
      { path: "weights/revisions", title: "Revisions", draw: revisionsScreen },
      { path: "weights/safety", title: "Safety timings", draw: safetyScreen },
    ],
    Modes: [{ path: "modes", title: "Modes", draw: modesScreen }],
    History: [
      { path: "history", title: "Charts", draw: chartsScreen },
      { path: "history/alarms", title: "Alarms", draw: alarmsScreen },
      { path: "history/audit", title: "Audit trail", draw: trailScreen },
      { path: "history/export", title: "Export", draw: exportScreen },
    ],
    [accounts]: [{ path: "accounts", title: accounts, draw: accountsScreen }],
  };
}

/**
 * @param {Screen} screen
 * @param {string} label
 * @param {boolean} current
 */
const link = (screen, label, current) =>
  html("a", { href: `#/${screen.path}`, "aria-current": current && "page" }, label);

/**
 * Shows the screen that the address names after `#/`.
 * @param {Context} context
 * @param {(signal: AbortSignal) => Context} contextFor
 */
export function router(context, contextFor) {
  const all = Object.entries(sections(context));
  const screens = all.flatMap(([, some]) => some);
  const nav = html("nav", { "aria-label": "Screens" });
  const main = html("main", { tabindex: -1 });
  let life = new AbortController();

  function show() {
    life.abort();
    life = new AbortController();
    const screen = screens.find(({ path }) => location.hash === `#/${path}`) ?? screens[0];
    const siblings = all.find(([, some]) => some.includes(screen))?.[1] ?? [];
    const own = contextFor(life.signal);
    const tabs = siblings.map((one) => link(one, one.title, one === screen));
    fill(nav, ...all.map(([name, some]) => link(some[0], name, some === siblings)));
    fill(
      main,
      html("h1", "spoken", screen.title),
      tabs.length > 1 && html("nav", { class: "tabs", "aria-label": "Parts of this screen" }, ...tabs),
      screen.draw(own),
    );
    own.watch(({ live, lost }) => {
      const title = `${lost ? "NOT LIVE" : live.mode} · ${screen.title} · ${context.site.name}`;
      if (document.title !== title) document.title = title;
    });
  }

  function navigated() {
    closeDialogs();
    show();
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  addEventListener("hashchange", navigated, { signal: context.signal });
  context.signal.addEventListener("abort", () => life.abort());
  show();
  return { nav, main };
}
