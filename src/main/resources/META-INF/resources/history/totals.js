/** @import { GroupSeries, Measure, Values } from "../client/types.js" */

/** @param {Values} values */
const known = (values) => values.flatMap((value) => (value === null ? [] : [value]));

/** @param {Values} values */
export const sum = (values) => (known(values).length > 0 ? known(values).reduce((a, b) => a + b) : null);

/**
 * The whole junction's measures at one step. Means are by arrivals, so that a quiet group counts for little.
 * @param {Record<Measure, number | null>[]} groups
 * @returns {Record<Measure, number | null>}
 */
function together(groups) {
  const of = (/** @type {Measure} */ measure) => groups.map((group) => group[measure]);
  /** @type {(part: number | null, whole: number | null) => number | null} */
  const ratio = (part, whole) => (part === null || !whole ? null : part / whole);
  const judged = groups.filter((group) => group.arrivalsOnGreen !== null);
  const onGreen = sum(judged.map((group) => (group.arrivalsOnGreen ?? 0) * (group.arrivals ?? 0)));
  const longest = known(of("queueMax"));
  return {
    arrivals: sum(of("arrivals")),
    totalDelayS: sum(of("totalDelayS")),
    delayS: ratio(sum(of("totalDelayS")), sum(of("arrivals"))),
    queueMean: sum(of("queueMean")),
    queueMax: longest.length > 0 ? Math.max(...longest) : null,
    arrivalsOnGreen: ratio(onGreen, sum(judged.map((group) => group.arrivals))),
    greenShare: null,
  };
}

/**
 * @param {GroupSeries[]} groups
 * @param {number} points
 * @returns {GroupSeries}
 */
export function wholeJunction(groups, points) {
  const overall = together(groups.map((group) => group.overall));
  const measures = /** @type {Measure[]} */ (Object.keys(overall));
  const steps = Array.from({ length: points }, (_, step) =>
    together(
      groups.map((group) => ({ ...overall, ...Object.fromEntries(measures.map((name) => [name, group[name][step]])) })),
    ),
  );
  const lists = Object.fromEntries(measures.map((name) => [name, steps.map((step) => step[name])]));
  return { name: "All groups", overall, .../** @type {Record<Measure, Values>} */ (lists) };
}
