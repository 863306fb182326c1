/**
 * @typedef {"RED" | "RED_AMBER" | "GREEN" | "YELLOW"} Colour
 * @typedef {"VEHICLE" | "BICYCLE" | "PEDESTRIAN"} Kind
 * @typedef {[number, number]} Point Metres east and north of the centre.
 * @typedef {{ name: string, kind: Kind }} Group
 * @typedef {{ turn: string, groups: number[], path: Point[] }} Movement
 * @typedef {{ name: string, kind: Kind, endM: number, lengthM: number, shape: Point[], movements: Movement[] }} Lane
 * @typedef {{ name: string, groups: Group[], lanes: Lane[], outline: Point[] }} Site
 * @typedef {{ colour: Colour, fromS: number, toS: number }} Span
 * @typedef {{ id: string, lane: string, distanceM: number, speedMps: number, roadUser: string }} Track
 */

/**
 * @typedef {object} Cycle
 * @property {number} timeS
 * @property {number} decisionMillis
 * @property {number[]} queues
 * @property {Span[][]} plan
 * @property {Track[]} tracks
 * @property {string[]} alarms
 */

/**
 * @typedef {object} Live
 * @property {string} mode
 * @property {string} planner
 * @property {number} timeS
 * @property {{ mode: string, reason: string, refusals: number, violations: number, latest: string[] } | null} monitor
 * @property {{ up: boolean, available: boolean, failedReads: number, failedWrites: number, lastError: string } | null} link
 * @property {{ timeS: number, history: Span[][] } | null} lamps
 * @property {Cycle | null} cycle
 */

const TIMEOUT_MS = 1500;

/** @param {string} route */
async function get(route) {
  const response = await fetch(`api/v1/${route}`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${route}: HTTP ${response.status}`);
  return response.json();
}

/** @returns {Promise<Site>} */
export const fetchSite = () => get("site");

/** @returns {Promise<Live>} */
export const fetchLive = () => get("live");
