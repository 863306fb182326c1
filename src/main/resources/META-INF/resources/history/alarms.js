/**
 * @import { Alarm, AlarmList } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get } from "../client/http.js";
import { resetButton } from "../modes/fault.js";
import { badge } from "../ui/badge.js";
import { actions, field, select } from "../ui/controls.js";
import { card, hint, html, redraw } from "../ui/dom.js";
import { browserZone, capital, dateTime, duration } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { table } from "../ui/table.js";
import { sourceField } from "./source.js";

const ACTIVE_POLL_MS = 2000;
const PAST_POLL_MS = 10_000;

/** @param {Context} context */
export function alarmsScreen(context) {
  const latched = html("div", "stack from-monitor");
  context.watch(({ live: { fault, monitor } }) =>
    redraw(latched, [fault, monitor === null], () =>
      fault
        ? [html("p", "note bad", fault.message), actions(resetButton(context))]
        : [html("p", "", monitor ? badge("good", "No fault is latched") : badge("plain", "Not known yet"))],
    ),
  );

  const drawActive = (/** @type {AlarmList} */ { alarms }) => [
    alarms.length > 0 ? alarmTable("Standing alarms", alarms) : html("p", "", badge("good", "No alarm stands")),
  ];
  const active = loaded(context.signal, () => get("history/alarms/active"), drawActive, ACTIVE_POLL_MS);

  const refresh = () => past.refresh();
  const source = sourceField(context, refresh);
  const span = select(
    [
      ["week", "The last week"],
      ["all", "All that are kept"],
    ],
    "week",
    refresh,
  );
  const load = () =>
    get("history/alarms", {
      source: source.control.value,
      ...(span.value === "all" && { from: new Date(0).toISOString(), limit: "1000" }),
    });
  const drawPast = (/** @type {AlarmList} */ { alarms, more }) => [
    alarmTable("Alarm log", alarms),
    hint(more ? `Only the newest ${alarms.length} are shown. ` : "", `Times are in ${browserZone()}.`),
  ];
  /** @type {ReturnType<typeof loaded>} */
  const past = loaded(context.signal, load, drawPast, PAST_POLL_MS);

  return html(
    "div",
    "stack",
    card("Latched fault", latched),
    card("Standing now", active.element),
    card("Alarm log", html("div", "stack", html("div", "toolbar", source.element, field("Span", span)), past.element)),
  );
}

/**
 * @param {string} label
 * @param {Alarm[]} alarms
 */
function alarmTable(label, alarms) {
  const rows = alarms.map((alarm) => [
    dateTime(alarm.raised),
    capital(alarm.kind),
    html("span", "", html("b", "", `${alarm.subject}: `), alarm.message),
    String(alarm.count),
    outcome(alarm),
  ]);
  return table(
    label,
    [
      ["Raised", "when"],
      ["Kind", "when"],
      ["What", "text"],
      ["Times", "number"],
      ["Lasted", "when"],
    ],
    rows,
    "There was none.",
  );
}

/** @param {Alarm} alarm */
function outcome({ kind, raised, cleared, interrupted }) {
  if (!cleared) return badge(kind === "fault" ? "bad" : "warn", "Standing");
  const lasted = duration(Math.max(0, Date.parse(cleared) - Date.parse(raised)) / 1000);
  return interrupted ? `${lasted} or more` : lasted;
}
