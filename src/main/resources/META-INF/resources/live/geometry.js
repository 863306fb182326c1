/**
 * @import { Lane, Point } from "../client/types.js"
 * @typedef {{ x: number, y: number, degrees: number }} Pose In the drawing, whose y points south.
 */

/** @param {Point[]} line */
export const svgPoints = (line) => line.map(([east, north]) => `${east},${-north}`).join(" ");

/**
 * @param {Point} from
 * @param {Point} to
 */
const distance = (from, to) => Math.hypot(to[0] - from[0], to[1] - from[1]);

/** @param {Point[]} line */
export const lengthOf = (line) => line.slice(1).reduce((sum, point, i) => sum + distance(line[i], point), 0);

/**
 * The pose some metres along a line of two or more points, which runs on straight beyond its ends.
 * @param {Point[]} line
 * @param {number} metres
 * @returns {Pose}
 */
export function along(line, metres) {
  let left = metres;
  let i = 1;
  for (; i < line.length - 1 && left > distance(line[i - 1], line[i]); i++) left -= distance(line[i - 1], line[i]);
  const [east, north] = line[i - 1];
  const angle = Math.atan2(north - line[i][1], line[i][0] - east);
  return { x: east + left * Math.cos(angle), y: -north + left * Math.sin(angle), degrees: (angle * 180) / Math.PI };
}

/**
 * Where something is that lies this far before a lane's stop line. Past the line a sensor does not tell which way it
 * turns, so on a lane with a choice there is no answer.
 * @param {Lane} lane
 * @param {number} distanceM
 * @returns {Pose | null}
 */
export function onLane(lane, distanceM) {
  if (lane.shape.length < 2) return null;
  if (lane.kind === "PEDESTRIAN") return along(lane.shape, -distanceM);
  if (distanceM >= 0) return along(lane.shape, lengthOf(lane.shape) - (distanceM - lane.endM));
  const only = lane.movements.length === 1 ? lane.movements[0].path : [];
  return only.length < 2 ? null : along(only, -distanceM);
}

/**
 * The SVG transform that puts a shape at a pose.
 * @param {Pose} pose
 */
export const placed = ({ x, y, degrees }) => `translate(${x} ${y}) rotate(${degrees})`;
