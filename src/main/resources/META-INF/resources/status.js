/** @import { Live } from "./api.js" */
import { byId, showLines } from "./dom.js";

const SILENT_AFTER_S = 1.5;
const LAMPS_STALE_AFTER_S = 1;
const CYCLE_STALE_AFTER_S = 3;

/** @type {Record<string, string>} */
const MONITOR_WORDS = {
  CONTROLLING: "In control",
  UNCONFIRMED: "Commands failing",
  FALLBACK: "Fixed-time plan",
  RELEASED: "Released",
  CLOSED: "Closed",
};

/**
 * Shows the header and the notices, and marks whatever is stale.
 * @param {Live | null} live The last that arrived.
 * @param {number} silentS How long ago the junction's clock last moved.
 */
export function showStatus(live, silentS) {
  const silent = !live || silentS > SILENT_AFTER_S;
  const lampsStale = silent || !live.lamps || live.timeS - live.lamps.timeS > LAMPS_STALE_AFTER_S;
  const cycleStale = silent || !live.cycle || live.timeS - live.cycle.timeS > CYCLE_STALE_AFTER_S;
  document.body.classList.toggle("silent", silent);
  document.body.classList.toggle("lamps-stale", lampsStale);
  document.body.classList.toggle("cycle-stale", cycleStale);
  if (live) showHeader(live);

  const silence = live
    ? `Not live: nothing new from the gateway for ${silentS.toFixed(0)} s.`
    : "Waiting for the gateway.";
  showLines(byId("notices"), "p", silent ? [silence] : notices(live, cycleStale));
  showLines(byId("log"), "li", live?.monitor?.latest.toReversed() ?? []);
}

/** @param {Live} live */
function showHeader({ mode, planner, cycle, monitor, link }) {
  show("mode", mode);
  show("planner", planner);
  if (cycle) show("decision", `${cycle.decisionMillis.toFixed(0)} ms`);
  if (monitor) {
    show("monitor", MONITOR_WORDS[monitor.mode] ?? monitor.mode, monitor.mode === "CONTROLLING");
    show("findings", `${monitor.refusals} / ${monitor.violations}`, monitor.refusals + monitor.violations === 0);
  }
  if (link) show("link", `${link.up ? "Up" : "Down"}, ${link.failedReads + link.failedWrites} failed`, link.up);
}

/**
 * @param {Live} live
 * @param {boolean} cycleStale
 */
function notices({ monitor, link, cycle }, cycleStale) {
  const lines = [...(cycle?.alarms ?? [])];
  if (monitor?.reason) lines.push(`The planner is not in control: ${monitor.reason}`);
  if (link && !link.up) lines.push(`The link is down: ${link.lastError}`);
  if (link?.up && !link.available) lines.push("The cabinet is in flash, preemption, stop time or manual control.");
  if (cycleStale) lines.push("The plan, the queues and the vehicles are not live.");
  return lines;
}

/**
 * @param {string} id
 * @param {string} text
 * @param {boolean} [well]
 */
function show(id, text, well) {
  const element = byId(id);
  element.textContent = text;
  element.className = well === undefined ? "" : well ? "well" : "unwell";
}
