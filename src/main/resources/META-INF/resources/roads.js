/**
 * @import { Group, Lane, Point } from "./api.js"
 * @import { Pose } from "./geometry.js"
 */
import { svg } from "./dom.js";
import { along, lengthOf, svgPoints } from "./geometry.js";

const HALF_LANE_M = 1.6;
const EXIT_LENGTH_M = 150;
const SAME_ARM_WITHIN_M = 15;
const LABEL_BACK_M = 28;

/** @param {Point[]} line */
const endOf = (line) => along(line, lengthOf(line));

/** @param {Pose} pose */
const at = ({ x, y, degrees }) => `translate(${x} ${y}) rotate(${degrees})`;

/**
 * The roads and their markings, bottom layer first.
 * @param {Point[]} outline
 * @param {Lane[]} lanes Those that have a shape.
 * @param {Group[]} groups
 */
export function roads(outline, lanes, groups) {
  const approaches = lanes.filter((lane) => lane.kind !== "PEDESTRIAN" && lane.movements.length > 0);
  const stopLines = approaches.map((lane) => endOf(lane.shape));
  const paths = approaches.flatMap((lane) => lane.movements.map(({ path }) => path)).filter((path) => path.length >= 2);
  return [
    ...paths.map((path) => exit(endOf(path), stopLines)),
    svg("polygon", { class: "outline", points: svgPoints(outline) }),
    ...lanes.map((lane) => svg("polyline", { class: `lane ${lane.kind}`, points: svgPoints(lane.shape) })),
    ...stopLines.map((pose) =>
      svg("line", { class: "stop-line", y1: -HALF_LANE_M, y2: HALF_LANE_M, transform: at(pose) }),
    ),
    ...approaches.map((lane) => label(lane, groups)),
  ];
}

/**
 * A site does not describe the roads out. Each is drawn beside the oncoming lanes of its arm, or else straight on.
 * @param {Pose} start
 * @param {Pose[]} stopLines
 */
function exit(start, stopLines) {
  const oncoming = stopLines.find(
    ({ x, y, degrees }) =>
      Math.hypot(x - start.x, y - start.y) < SAME_ARM_WITHIN_M &&
      Math.cos(((degrees - start.degrees) * Math.PI) / 180) < -Math.SQRT1_2,
  );
  const degrees = oncoming ? oncoming.degrees + 180 : start.degrees;
  return svg("line", { class: "lane exit", x2: EXIT_LENGTH_M, transform: at({ ...start, degrees }) });
}

/**
 * The names of a lane's groups, painted on it the right way up.
 * @param {Lane} lane
 * @param {Group[]} groups
 */
function label(lane, groups) {
  const names = new Set(lane.movements.map((movement) => groups[movement.groups[0]].name));
  const pose = along(lane.shape, Math.max(lengthOf(lane.shape) / 2, lengthOf(lane.shape) - LABEL_BACK_M));
  const degrees = ((pose.degrees + 280) % 180) - 100;
  return svg("text", { class: "lane-label", transform: at({ ...pose, degrees }) }, [...names].join(", "));
}
