/**
 * @import { Lane, Point } from "../client/types.js"
 * @import { Pose } from "./geometry.js"
 */
import { svg } from "../ui/dom.js";
import { along, lengthOf, placed, svgPoints } from "./geometry.js";

const HALF_LANE_M = 1.6;
const EXIT_LENGTH_M = 400;
const SAME_ARM_WITHIN_M = 15;

/** @param {Point[]} line */
const endOf = (line) => along(line, lengthOf(line));

/**
 * The roads and their markings, bottom layer first.
 * @param {Point[]} outline
 * @param {Lane[]} lanes Those that have a shape.
 */
export function roads(outline, lanes) {
  const approaches = lanes.filter((lane) => lane.kind !== "PEDESTRIAN" && lane.movements.length > 0);
  const stopLines = approaches.map((lane) => endOf(lane.shape));
  const paths = approaches.flatMap((lane) => lane.movements.map(({ path }) => path)).filter((path) => path.length >= 2);
  return [
    ...paths.map((path) => exit(endOf(path), stopLines)),
    svg("polygon", { class: "outline", points: svgPoints(outline) }),
    ...lanes.map((lane) => svg("polyline", { class: `lane ${lane.kind}`, points: svgPoints(lane.shape) })),
    ...stopLines.map((pose) =>
      svg("line", { class: "stop-line", y1: -HALF_LANE_M, y2: HALF_LANE_M, transform: placed(pose) }),
    ),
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
  return svg("line", { class: "lane exit", x2: EXIT_LENGTH_M, transform: placed({ ...start, degrees }) });
}
