/**
 * @import { GroupSeries, Measure, Series, Values } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 * @import { Line } from "./chart.js"
 */
import { get } from "../client/http.js";
import { MODES, modeOf, monitorWords } from "../modes/words.js";
import { actions, button, field, select } from "../ui/controls.js";
import { card, hint, html } from "../ui/dom.js";
import { browserZone, duration, fixed, percent, toTheMinute } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { figures, table } from "../ui/table.js";
import { chart } from "./chart.js";
import { sourceField } from "./source.js";
import { sum, wholeJunction } from "./totals.js";

const POLL_MS = 30_000;
const POINTS = "200";
/** @type {[string, string][]} In minutes. */
const SPANS = [
  ["15", "15 minutes"],
  ["60", "1 hour"],
  ["360", "6 hours"],
  ["1440", "1 day"],
  ["10080", "1 week"],
  ["43200", "30 days"],
  ["525600", "1 year"],
];

/** @param {Context} context */
export function chartsScreen(context) {
  /** @type {number | null} Null follows the present. */
  let endMs = null;
  let nowMs = 0;
  const refresh = () => view.refresh();
  const source = sourceField(context, refresh);
  const span = select(SPANS, "60", refresh);
  /** @type {[string, string][]} */
  const names = context.site.groups.map(({ name }) => [name, name]);
  const group = select([["", "All groups"], ...names], "", refresh);
  const spanMs = () => Number(span.value) * 60_000;

  /** @param {1 | -1} direction */
  function move(direction) {
    const moved = (endMs ?? nowMs) + direction * spanMs();
    endMs = moved < nowMs ? moved : null;
    later.disabled = endMs === null;
    return refresh();
  }
  const later = button("Later", () => move(1), { disabled: true });

  async function load() {
    // The history is on the gateway's clock, which with no internet may be far from the browser's.
    /** @type {Series} */
    const lastHour = await get("history/series", { source: source.control.value, points: POINTS });
    nowMs = Date.parse(lastHour.from) + lastHour.points * lastHour.stepS * 1000;
    const [from, to] = [spanMs(), 0].map((backMs) => new Date((endMs ?? nowMs) - backMs).toISOString());
    /** @type {Series} */
    const series = await get("history/series", { source: source.control.value, from, to, points: POINTS });
    return { series, chosen: group.value };
  }

  /** @type {ReturnType<typeof loaded>} */
  const view = loaded(context.signal, load, ({ series, chosen }) => draw(series, chosen), POLL_MS);
  const paging = actions(
    button("Earlier", () => move(-1)),
    later,
  );
  const tools = html("div", "toolbar", source.element, field("Span", span), field("Group", group), paging);
  return html("div", "stack", tools, view.element);
}

/**
 * @param {Series} series
 * @param {string} chosen
 */
function draw(series, chosen) {
  const { from, points, stepS, groups } = series;
  const range = `${toTheMinute(from)} to ${toTheMinute(Date.parse(from) + points * stepS * 1000)} (${browserZone()})`;
  if (!Object.values(series.modeS).some((values) => sum(values)))
    return [html("p", "note", `Nothing was recorded from ${range}.`)];

  const all = wholeJunction(groups, points);
  const one = groups.find(({ name }) => name === chosen);
  /** @type {(measure: Measure, factor?: number) => Line[]} */
  const compared = (measure, factor = 1) =>
    (one ? [one, all] : [all]).map((of) => ({
      name: of.name,
      values: of[measure].map((value) => value && value * factor),
    }));
  /** @type {(title: string, about: string, lines: Line[], scale: Parameters<typeof chart>[3]) => HTMLElement} */
  const plotted = (title, about, lines, scale) => card([title, hint(about)], chart(title, series, lines, scale));
  const share = { unit: "%", digits: 0, top: 100 };
  const { queueMean, queueMax } = one ?? all;
  const queues = [
    { name: one ? "Mean" : "Mean, in all", values: queueMean },
    { name: one ? "Longest" : "Longest in a group", values: queueMax },
  ];
  const decisions = [
    { name: "Mean", values: series.decisionMeanMs },
    { name: "Longest", values: series.decisionMaxMs },
  ];

  return [
    hint(`${series.source === "hil" ? "Simulated traffic, " : ""}${range}, in steps of ${duration(stepS)}.`),
    html(
      "div",
      "charts",
      plotted("Delay", "Seconds an arrival, estimated", compared("delayS"), { unit: " s", digits: 1 }),
      plotted("Queues", "Road users, estimated", queues, { unit: "", digits: 1 }),
      plotted("Arrivals on green", "Per cent, estimated", compared("arrivalsOnGreen", 100), share),
      one
        ? plotted("Green share", "Per cent of the time", compared("greenShare", 100).slice(0, 1), share)
        : card(
            ["Green share", hint("Of the whole span")],
            shares(groups.map(({ name, overall }) => [name, overall.greenShare])),
          ),
      plotted("Decision time", "Milliseconds", decisions, { unit: " ms", digits: 0 }),
      card(
        ["Who had the lamps", hint("Of the time recorded")],
        html("h3", "", "Mode"),
        timeShares(series.modeS, (label) => MODES[modeOf(label)]?.name ?? label),
        html("h3", "", "Monitor"),
        timeShares(series.monitorModeS, monitorWords),
      ),
    ),
    card("The whole span, by group", summary([all, ...groups])),
  ];
}

/** @param {[string, number | null][]} rows */
function shares(rows) {
  const items = rows.map(([name, share]) => {
    const bar = html("i");
    bar.style.width = `${100 * (share ?? 0)}%`;
    return html("li", "", html("span", "", name), html("span", "track", bar), html("span", "number", percent(share)));
  });
  return html("ul", "shares", ...items);
}

/**
 * @param {Record<string, Values>} seconds
 * @param {(label: string) => string} nameOf
 */
function timeShares(seconds, nameOf) {
  const spent = Object.entries(seconds).map(([label, values]) => ({ label, s: sum(values) ?? 0 }));
  const totalS = sum(spent.map(({ s }) => s)) ?? 0;
  return shares(spent.filter(({ s }) => s > 0).map(({ label, s }) => [nameOf(label), s / totalS]));
}

/** @param {GroupSeries[]} groups */
function summary(groups) {
  const columns = figures("Arrivals", "Delay (s)", "Mean queue", "Longest queue", "On green", "Green share");
  const rows = groups.map(({ name, overall }) => [
    name,
    fixed(overall.arrivals),
    fixed(overall.delayS, 1),
    fixed(overall.queueMean, 1),
    fixed(overall.queueMax),
    percent(overall.arrivalsOnGreen),
    percent(overall.greenShare),
  ]);
  return table("Measures by group", ["Group", ...columns], rows);
}
