/** @import { Colour, Kind } from "./api.js" */
import { svg } from "./dom.js";

/** Each colour has its own shape, within a radius of 1. */
const SHAPES = {
  RED: "M-.8-.8H.8V.8H-.8Z",
  RED_AMBER: "M0-1L1 0L0 1L-1 0Z",
  GREEN: "M-.9 0A.9.9 0 1 0 .9 0A.9.9 0 1 0-.9 0Z",
  YELLOW: "M0-.95L1 .8H-1Z",
};
const WORDS = { RED: "Red", RED_AMBER: "Red-amber", GREEN: "Green", YELLOW: "Yellow" };
const PEDESTRIAN_WORDS = { ...WORDS, RED: "Don't walk", GREEN: "Walk", YELLOW: "Clearance" };

/** @param {Colour} colour */
export const lampShape = (colour) => svg("path", { d: SHAPES[colour], class: `lamp ${colour}` });

/** @param {Node} shape Within a radius of 1. */
export const icon = (shape) =>
  svg("svg", { class: "icon", viewBox: "-1.1 -1.1 2.2 2.2", "aria-hidden": "true" }, shape);

/**
 * @param {Colour} colour
 * @param {Kind} kind
 */
export const lampWord = (colour, kind) => (kind === "PEDESTRIAN" ? PEDESTRIAN_WORDS : WORDS)[colour];

/**
 * What a movement may do when several groups signal it.
 * @param {Colour[]} colours
 * @returns {Colour}
 */
export function mostPermissive(colours) {
  return /** @type {const} */ (["GREEN", "YELLOW", "RED_AMBER"]).find((colour) => colours.includes(colour)) ?? "RED";
}
