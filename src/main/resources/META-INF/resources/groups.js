/** @import { Live, Site } from "./api.js" */
import { byId, html } from "./dom.js";
import { icon, lampShape, lampWord } from "./lamp.js";
import { timeline, timelineAxis } from "./timeline.js";

/**
 * Builds the table, and returns the function that fills it.
 * @param {Site} site
 * @returns {(live: Live) => void}
 */
export function drawGroups(site) {
  const rows = site.groups.map((group) => ({
    name: html("th", "", group.name),
    colour: html("td", "colour from-lamps", "–"),
    time: html("td", "number from-lamps", "–"),
    queue: html("td", "number from-cycle", "–"),
    chart: html("td", "chart"),
  }));
  for (const row of rows) row.name.setAttribute("scope", "row");
  byId("groups").replaceChildren(...rows.map((row) => html("tr", "", ...Object.values(row))));
  byId("axis").replaceChildren(timelineAxis());

  return (live) => {
    rows.forEach((row, group) => {
      const history = live.lamps?.history[group] ?? [];
      const showing = history.at(-1);
      if (showing) {
        row.colour.replaceChildren(icon(lampShape(showing.colour)), lampWord(showing.colour, site.groups[group].kind));
        row.time.textContent = `${Math.floor(showing.toS - showing.fromS)} s`;
      }
      row.queue.textContent = live.cycle?.queues[group].toFixed(0) ?? "–";
      row.chart.replaceChildren(timeline(live.timeS, history, live.cycle?.plan[group] ?? []));
    });
  };
}
