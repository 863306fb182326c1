/** @import { Entry } from "../client/types.js" */
import { html, spoken } from "../ui/dom.js";
import { capital } from "../ui/format.js";

export const DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const DAY_MINUTES = 24 * 60;
const SHADES = 5;

/**
 * Which preset the schedule has in force through each day. The week wraps round, so Monday begins with its last.
 * @param {Entry[]} entries
 * @returns {{ preset: string, time: string, minutes: number }[][]} An empty time is one carried over midnight.
 */
export function daySpans(entries) {
  const starts = DAYS.map((day) =>
    entries.filter(({ days }) => days.includes(day)).toSorted((a, b) => a.time.localeCompare(b.time)),
  );
  const minuteOf = (/** @type {string} */ time) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
  let carried = starts.flat().at(-1)?.preset ?? "";
  return starts.map((today) => {
    const spans = [{ preset: carried, time: "" }, ...today];
    carried = spans[spans.length - 1].preset;
    return spans
      .map(({ preset, time }, i) => {
        const end = i + 1 < spans.length ? minuteOf(spans[i + 1].time) : DAY_MINUTES;
        return { preset, time, minutes: end - minuteOf(time) };
      })
      .filter(({ minutes }) => minutes > 0);
  });
}

/** @param {Entry[]} entries */
export function weekChart(entries) {
  const names = [...new Set(entries.map(({ preset }) => preset))];
  const days = daySpans(entries).map((spans, day) => {
    const parts = spans.map(({ preset, time, minutes }) => {
      const attributes = { class: `shade-${names.indexOf(preset) % SHADES}`, title: `${time} ${preset}`.trim() };
      const part = html("span", attributes, time && html("b", "", `${time} `), preset, spoken(". "));
      part.style.width = `${(100 * minutes) / DAY_MINUTES}%`;
      return part;
    });
    return html("li", "", html("b", "", capital(DAYS[day].slice(0, 3))), html("div", "", ...parts));
  });
  // A short span has no room for its name.
  const key = names.map((name, i) => html("li", `shade-${i % SHADES}`, name));
  return html(
    "div",
    "",
    html("ul", { class: "week", "aria-label": "The week" }, ...days),
    html("ul", { class: "chips week-key", "aria-hidden": "true" }, ...key),
  );
}
