/**
 * @import { Live } from "./types.js"
 *
 * @typedef {object} Now The last live view, and how far it can still be believed.
 * @property {Live} live
 * @property {number} silentS Since it arrived.
 * @property {boolean} lost Whether the gateway has gone quiet.
 * @property {boolean} monitorStale
 * @property {boolean} lampsStale
 * @property {boolean} cycleStale
 */

const LOST_AFTER_S = 2.5;
const LAMPS_STALE_AFTER_S = 2.5;
const STALE_AFTER_S = 3.5;

/**
 * @param {Live} live
 * @param {number} silentS
 * @returns {Now}
 */
export function judge(live, silentS) {
  const lost = silentS > LOST_AFTER_S;
  /** @type {(ageS: number | null | undefined, limitS: number) => boolean} */
  const older = (ageS, limitS) => lost || (ageS ?? Infinity) + silentS > limitS;
  return {
    live,
    silentS,
    lost,
    monitorStale: older(live.ageS, STALE_AFTER_S),
    lampsStale: older(live.lamps?.ageS, LAMPS_STALE_AFTER_S) || Boolean(live.link?.lampsUnknown),
    cycleStale: older(live.cycle?.ageS, STALE_AFTER_S),
  };
}
