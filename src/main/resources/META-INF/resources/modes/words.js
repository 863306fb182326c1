/** @import { Live, Mode } from "../client/types.js" */

/** @type {Record<Mode, { name: string, gist: string, about: string }>} */
export const MODES = {
  HIL: {
    name: "HIL",
    gist: "Simulation: an emulated cabinet and simulated traffic.",
    about: "Controls an emulator with simulated traffic. Nothing reaches the real cabinet or its history.",
  },
  SHADOW: {
    name: "Shadow",
    gist: "Watching the real cabinet, and writing nothing.",
    about: "Reads the real cabinet and shows what Intergreen would do. It writes nothing.",
  },
  CABINET: {
    name: "Cabinet",
    gist: "Commands go to the real cabinet.",
    about: "Controls the real signals, behind the safety monitor.",
  },
};

export const STAND_IN = "Demo: the “real” cabinet is an emulated stand-in.";

/** @param {string} label As the API's routes spell it. */
export const modeOf = (label) => /** @type {Mode} */ (label.toUpperCase());

/** @type {Record<string, string>} */
const MONITOR = {
  CONTROLLING: "In control",
  UNCONFIRMED: "Commands failing",
  FALLBACK: "Fixed-time fallback",
  RELEASED: "Controller runs itself",
  CLOSED: "Closed",
  STARTING: "Starting up",
  FAILED: "Fault latched",
  WATCHING: "Watching only",
  HANDED_BACK: "Handed back",
  UNHEARD: "Monitor not heard",
};

/** @param {string} state */
export const monitorWords = (state) => MONITOR[state.toUpperCase().replace("-", "_")] ?? state;

/**
 * What a change of settings would touch in the present mode.
 * @param {Live} live
 */
export function reach({ mode, standIn }) {
  if (mode !== "CABINET")
    return `It applies from the next cycle in ${MODES[mode].name}, and stays when the mode changes.`;
  return `It applies to ${standIn ? "the stand-in cabinet" : "the real signals"} from the next cycle.`;
}
