/**
 * @import { Guide, Settings } from "../client/types.js"
 * @typedef {Record<string, string | number>} Flat The planner, its horizons and its weights, each by name.
 * @typedef {{ name: string, title: string, before: string, after: string }} Change
 */

/** @type {Record<string, string>} */
const TITLES = { planner: "Planner", predictionHorizonS: "Prediction horizon", controlHorizonS: "Control horizon" };

/**
 * @param {Settings} settings
 * @returns {Flat}
 */
export const flatten = ({ weights, ...rest }) => ({ ...rest, ...weights });

/** @param {Flat} flat */
export const unflatten = ({ planner, predictionHorizonS, controlHorizonS, ...weights }) =>
  /** @type {Settings} */ ({ planner, predictionHorizonS, controlHorizonS, weights });

/**
 * @param {Guide} guide
 * @param {string} name
 */
export const titleOf = (guide, name) => TITLES[name] ?? guide.weights.find((one) => one.name === name)?.title ?? name;

/**
 * What differs between two settings, in the order of the screen.
 * @param {Guide} guide
 * @param {Settings} from
 * @param {Settings} to
 * @returns {Change[]}
 */
export function changes(guide, from, to) {
  const [before, after] = [from, to].map(flatten);
  return [...Object.keys(TITLES), ...guide.weights.map(({ name }) => name)]
    .filter((name) => before[name] !== after[name])
    .map((name) => {
      const unit = name.endsWith("HorizonS") && name in TITLES ? " s" : "";
      return { name, title: titleOf(guide, name), before: before[name] + unit, after: after[name] + unit };
    });
}

/** @param {Change[]} list */
export const inWords = (list) => list.map(({ title, before, after }) => `${title} ${before} → ${after}`).join("; ");
