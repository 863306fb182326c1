/** @import { Lane, Site } from "../client/types.js" */
import { setText, svg } from "../ui/dom.js";
import { along, lengthOf, placed } from "./geometry.js";

const LONGEST_NAME = 14;
const BADGE_M = 1.9;

/** @param {Lane} lane */
const groupsOf = (lane) => [...new Set(lane.movements.flatMap(({ groups }) => groups.slice(0, 1)))];

/**
 * Each approach lane's groups by name, and each group's estimated queue on the first lane that it has.
 * @param {Site} site
 * @param {Lane[]} lanes Those that have a shape.
 * @param {number} backM How far before the stop line.
 */
export function laneLabels(site, lanes, backM) {
  /** @type {Map<number, { badge: SVGElement, count: SVGElement }>} */
  const badges = new Map();
  const approaches = lanes.filter((lane) => lane.kind !== "PEDESTRIAN" && lane.movements.length > 0);
  const labels = approaches.map((lane) => {
    const pose = along(lane.shape, Math.max(0, lengthOf(lane.shape) - backM));
    const label = svg("g", { transform: placed(pose) });
    const groups = groupsOf(lane);
    const fresh = groups.filter((group) => !badges.has(group));
    fresh.forEach((group, place) => {
      const count = svg("text");
      const transform = `translate(${place * 2 * BADGE_M}) rotate(${-pose.degrees})`;
      const badge = svg("g", { class: "queue from-cycle", transform }, svg("circle", { r: BADGE_M }), count);
      badges.set(group, { badge, count });
      label.append(badge);
    });

    const names = groups.map((group) => site.groups[group].name).join(", ");
    const upright = Math.cos(((pose.degrees + 10) * Math.PI) / 180) > 0;
    const transform = `translate(${Math.max(1, fresh.length) * 2 * BADGE_M - 1.2}) rotate(${upright ? 0 : 180})`;
    const text = names.length > LONGEST_NAME ? `${names.slice(0, LONGEST_NAME - 1)}…` : names;
    label.append(svg("text", { class: "lane-label", transform, "text-anchor": upright ? "start" : "end" }, text));
    return label;
  });

  /** @param {number[]} queues */
  function show(queues) {
    for (const [group, { badge, count }] of badges) {
      const queue = Math.round(queues[group] ?? 0);
      badge.classList.toggle("empty", queue === 0);
      setText(count, String(queue));
    }
  }
  return { element: svg("g", "", ...labels), show };
}
