/**
 * @import { Now } from "../client/freshness.js"
 * @import { Lane, Live, Site } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 * @import { Aspect } from "./lamp.js"
 */
import { checkbox } from "../ui/controls.js";
import { card, fill, hint, html, redraw, setText, svg } from "../ui/dom.js";
import { duration } from "../ui/format.js";
import { detectorShape } from "./detectors.js";
import { along, lengthOf, svgPoints } from "./geometry.js";
import { laneLabels } from "./labels.js";
import { aspectOf, foremost, icon, lampShape, lampWord } from "./lamp.js";
import { roads } from "./roads.js";
import { drawTraffic } from "./traffic.js";

const NEAR_M = 31;
const WIDE_M = 85;

/** @param {Context} context */
export function junction({ site, now, watch }) {
  const lanes = site.lanes.filter((lane) => lane.shape.length >= 2);
  if (lanes.length === 0) return card("Junction", hint("The site file has no geometry, so there is no drawing."));
  const label = "The junction from above, north up. The table of signal groups gives its lamps and queues.";
  const drawing = svg("svg", { class: "junction", role: "img", "aria-label": label });
  const veil = html("p", "veil");
  let show = draw(drawing, site, lanes, NEAR_M);
  const wide = checkbox("Wide view", false, (on) => {
    show = draw(drawing, site, lanes, on ? WIDE_M : NEAR_M);
    show(now().live);
  });
  watch((latest) => {
    show(latest.live);
    setText(veil, doubt(latest));
  });
  return card(["Junction", wide], html("div", "drawing", drawing, veil), legend(site));
}

/**
 * Why the drawing is not to be believed, if it is not.
 * @param {Now} now
 */
function doubt({ live, lost, silentS, lampsStale, cycleStale }) {
  if (!lost && live.link?.lampsUnknown) return `Lamps unknown: the cabinet follows ${live.link.outranking}`;
  if (!live.lamps) return "The lamps have not been read yet";
  if (lampsStale) return `Not live: lamps as of ${duration(live.lamps.ageS + silentS)} ago`;
  return cycleStale && live.cycle ? "Queues and vehicles are not live" : "";
}

/**
 * Draws what stays, and returns the function that draws what changes.
 * @param {SVGElement} drawing
 * @param {Site} site
 * @param {Lane[]} lanes
 * @param {number} approachM
 * @returns {(live: Live) => void}
 */
function draw(drawing, site, lanes, approachM) {
  const signalled = lanes.filter((lane) => lane.movements.length > 0);
  const reach = approachM + Math.max(10, ...site.outline.flat().map(Math.abs));
  const detectors = site.detectors.map((detector) => detectorShape(site, detector));
  const labels = laneLabels(site, lanes, approachM - 3);
  const [paths, traffic, lamps] = ["from-lamps", "from-cycle", "from-lamps"].map((look) => svg("g", look));
  const loops = svg("g", "from-lamps", ...detectors);
  drawing.setAttribute("viewBox", `${-reach} ${-reach} ${2 * reach} ${2 * reach}`);
  fill(drawing, ...roads(site.outline, lanes), loops, paths, traffic, labels.element, lamps, scale(reach));
  const showTraffic = drawTraffic(traffic, lanes);

  return (live) => {
    showTraffic(live.cycle?.tracks ?? []);
    labels.show(live.cycle?.queues ?? []);
    for (const [i, shape] of detectors.entries()) shape.classList.toggle("on", live.lamps?.detectors[i] === true);
    const aspects = live.lamps?.lit.map(aspectOf) ?? null;
    redraw(paths, aspects, () => (aspects ? signalled.flatMap((lane) => openPaths(lane, aspects)) : []));
    redraw(lamps, aspects, () => (aspects ? signalled.flatMap((lane) => heads(lane, aspects)) : []));
  };
}

/**
 * @param {Lane} lane
 * @param {Aspect[]} aspects
 */
function openPaths(lane, aspects) {
  return lane.movements.flatMap(({ groups, path }) => {
    const aspect = foremost(groups.map((group) => aspects[group]));
    const points = svgPoints(lane.kind === "PEDESTRIAN" ? lane.shape : path);
    return ["GREEN", "YELLOW"].includes(aspect) ? [svg("polyline", { class: `path ${aspect}`, points })] : [];
  });
}

/**
 * A lane's lamp stands just past its stop line, and a crossing has one beyond each end.
 * @param {Lane} lane
 * @param {Aspect[]} aspects
 */
function heads(lane, aspects) {
  const lengthM = lengthOf(lane.shape);
  const [placesM, radiusM] = lane.kind === "PEDESTRIAN" ? [[-5, lengthM + 5], 1.15] : [[lengthM + 2], 1.6];
  const shown = new Set(lane.movements.map(({ groups }) => foremost(groups.map((group) => aspects[group]))));
  return placesM.flatMap((placeM) =>
    [...shown].map((aspect, row) => {
      const { x, y } = along(lane.shape, placeM + row * 2 * radiusM);
      return svg("g", { transform: `translate(${x} ${y}) scale(${radiusM})` }, lampShape(aspect));
    }),
  );
}

/** @param {number} reach */
function scale(reach) {
  const transform = `translate(${4 - reach} ${reach - 4})`;
  const text = svg("text", { y: -2, "font-size": reach / 20 }, "20 m · north is up");
  return svg("g", { class: "scale", transform }, svg("path", { d: "M0-1V0H20V-1" }), text);
}

/** @param {Site} site */
function legend(site) {
  /** @type {Aspect[]} */
  const aspects = ["GREEN", "YELLOW", "RED", "DARK", "FAULTY"];
  if (site.groups.some((group) => group.redAmberS > 0)) aspects.splice(3, 0, "RED_AMBER");
  const box = (/** @type {string} */ look) =>
    icon(svg("rect", { class: look, x: -1, y: -0.55, width: 2, height: 1.1 }));
  return html(
    "ul",
    { class: "legend", "aria-hidden": "true" },
    ...aspects.map((aspect) => html("li", "", icon(lampShape(aspect)), lampWord(aspect, "VEHICLE"))),
    html("li", "", box("road-user moving"), "Moving"),
    html("li", "", box("road-user queued"), "Standing"),
    html("li", "", icon(svg("g", "queue", svg("circle", { r: 1 }))), "Queue"),
    html("li", "", box("detector on"), "Detector on"),
  );
}
