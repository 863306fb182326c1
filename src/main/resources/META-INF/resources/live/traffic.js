/** @import { Lane, Track } from "../client/types.js" */
import { svg } from "../ui/dom.js";
import { onLane } from "./geometry.js";

const QUEUED_BELOW_MPS = 1;

/** @type {Record<string, [number, number]>} Typical length and width; a track has only its class. */
const SIZES_M = { CAR: [4.4, 1.9], LORRY: [7, 2.4], BUS: [12, 2.5], BICYCLE: [1.8, 0.8], PEDESTRIAN: [1.5, 1.5] };

/**
 * Returns the function that shows the tracked road users. Each keeps its element, so that it glides between reports.
 * @param {Element} layer
 * @param {Lane[]} lanes
 * @returns {(tracks: Track[]) => void}
 */
export function drawTraffic(layer, lanes) {
  const lanesByName = new Map(lanes.map((lane) => [lane.name, lane]));
  /** @type {Map<string, SVGElement>} */
  let shown = new Map();

  return (tracks) => {
    const kept = new Map();
    for (const track of tracks) {
      const lane = lanesByName.get(track.lane);
      const pose = lane && onLane(lane, track.distanceM);
      if (!pose) continue;
      const element = shown.get(track.id) ?? layer.appendChild(body(track));
      // The shorter way round, or a vehicle heading west would spin.
      const before = Number(element.dataset.degrees ?? pose.degrees);
      const degrees = pose.degrees + 360 * Math.round((before - pose.degrees) / 360);
      element.dataset.degrees = String(degrees);
      element.style.transform = `translate(${pose.x}px, ${pose.y}px) rotate(${degrees}deg)`;
      element.setAttribute("class", `road-user ${track.speedMps < QUEUED_BELOW_MPS ? "queued" : "moving"}`);
      kept.set(track.id, element);
    }
    for (const [id, element] of shown) if (!kept.has(id)) element.remove();
    shown = kept;
  };
}

/** @param {Track} track */
function body(track) {
  const [length, width] = SIZES_M[track.roadUser] ?? SIZES_M.CAR;
  return svg("rect", { x: -length, y: -width / 2, width: length, height: width, rx: 0.6 });
}
