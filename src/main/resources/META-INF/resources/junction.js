/** @import { Colour, Lane, Live, Site } from "./api.js" */
import { byId, html, svg } from "./dom.js";
import { along, lengthOf, svgPoints } from "./geometry.js";
import { icon, lampShape, lampWord, mostPermissive } from "./lamp.js";
import { roads } from "./roads.js";
import { drawTraffic } from "./traffic.js";

const APPROACH_M = 40;

/**
 * Draws what stays, and returns the function that draws what changes.
 * @param {Site} site
 * @returns {(live: Live) => void}
 */
export function drawJunction(site) {
  const lanes = site.lanes.filter((lane) => lane.shape.length >= 2);
  const signalled = lanes.filter((lane) => lane.movements.length > 0);
  const reach = APPROACH_M + Math.max(15, ...site.outline.flat().map(Math.abs));
  const paths = svg("g", { class: "from-lamps" });
  const traffic = svg("g", { class: "from-cycle" });
  const lamps = svg("g", { class: "from-lamps" });
  const drawing = byId("junction");
  drawing.setAttribute("viewBox", `${-reach} ${-reach} ${2 * reach} ${2 * reach}`);
  drawing.replaceChildren(...roads(site.outline, lanes, site.groups), paths, traffic, lamps, scale(reach));
  if (lanes.length === 0) drawing.append(svg("text", { "text-anchor": "middle" }, "This site has no geometry."));
  drawLegend();
  const showTraffic = drawTraffic(traffic, lanes);

  return (live) => {
    showTraffic(live.cycle?.tracks ?? []);
    const colours = live.lamps?.history.map((spans) => spans[spans.length - 1].colour);
    paths.replaceChildren(...(colours ? signalled.flatMap((lane) => openPaths(lane, colours)) : []));
    lamps.replaceChildren(...(colours ? signalled.flatMap((lane) => heads(lane, colours)) : []));
  };
}

/**
 * @param {Lane} lane
 * @param {Colour[]} colours
 */
function openPaths(lane, colours) {
  return lane.movements.flatMap((movement) => {
    const colour = mostPermissive(movement.groups.map((group) => colours[group]));
    return colour === "RED" ? [] : [svg("polyline", { class: `path ${colour}`, points: svgPoints(movement.path) })];
  });
}

/**
 * A lane's lamp stands just past its stop line, and a crossing has one beyond each end.
 * @param {Lane} lane
 * @param {Colour[]} colours
 */
function heads(lane, colours) {
  const lengthM = lengthOf(lane.shape);
  const [placesM, radiusM] = lane.kind === "PEDESTRIAN" ? [[-4, lengthM + 4], 0.95] : [[lengthM + 2], 1.35];
  const shown = new Set(lane.movements.map(({ groups }) => mostPermissive(groups.map((group) => colours[group]))));
  return placesM.flatMap((placeM) =>
    [...shown].map((colour, row) => {
      const { x, y } = along(lane.shape, placeM + row * 2 * radiusM);
      return svg("g", { transform: `translate(${x} ${y}) scale(${radiusM})` }, lampShape(colour));
    }),
  );
}

/** @param {number} reach */
function scale(reach) {
  const transform = `translate(${4 - reach} ${reach - 4})`;
  return svg(
    "g",
    { class: "scale", transform },
    svg("path", { d: "M0-1V0H20V-1" }),
    svg("text", { y: -2 }, "20 m · north is up"),
  );
}

function drawLegend() {
  const vehicle = (/** @type {string} */ state) =>
    icon(svg("rect", { class: `road-user ${state}`, x: -1, y: -0.5, width: 2, height: 1 }));
  byId("legend").replaceChildren(
    .../** @type {const} */ (["GREEN", "YELLOW", "RED"]).map((colour) =>
      html("li", "", icon(lampShape(colour)), lampWord(colour, "VEHICLE")),
    ),
    html("li", "", vehicle("moving"), "Moving"),
    html("li", "", vehicle("queued"), "Queued"),
  );
}
