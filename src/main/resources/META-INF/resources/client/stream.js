/** @import { Live } from "./types.js" */
import { pause } from "../ui/time.js";
import { checkSession, get, Refusal, ROOT } from "./http.js";

/** A link that dies in silence gives no error, so the stream is given up after this long without an event. */
const SILENCE_MS = 4000;
const RETRY_MS = 1000;

/**
 * Follows the live view through any loss of connection. Each attempt also reads it once, which is all that a viewer
 * gets while the gateway has no stream to spare.
 * @param {AbortSignal} signal
 * @param {(live: Live) => void} hear
 */
export async function follow(signal, hear) {
  while (!signal.aborted) {
    // A browser allows six connections to a host, so tabs in the background must not keep one each.
    if (document.hidden) await shown(signal);
    try {
      await checkSession();
      const live = await get("live");
      if (signal.aborted) return;
      hear(live);
      await listen(signal, hear);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    if (!document.hidden) await pause(RETRY_MS);
  }
}

/** @param {AbortSignal} signal */
const shown = (signal) =>
  new Promise((resolve) => document.addEventListener("visibilitychange", resolve, { once: true, signal }));

/**
 * @param {AbortSignal} signal
 * @param {(live: Live) => void} hear
 * @returns {Promise<void>} When the stream is over.
 */
function listen(signal, hear) {
  return new Promise((resolve) => {
    const source = new EventSource(`${ROOT}events`);
    let watchdog = setTimeout(stop, SILENCE_MS);
    function stop() {
      clearTimeout(watchdog);
      source.close();
      signal.removeEventListener("abort", stop);
      document.removeEventListener("visibilitychange", stop);
      resolve();
    }
    source.addEventListener("live", (event) => {
      clearTimeout(watchdog);
      watchdog = setTimeout(stop, SILENCE_MS);
      hear(JSON.parse(event.data));
    });
    source.addEventListener("end", stop);
    source.addEventListener("error", stop);
    signal.addEventListener("abort", stop);
    document.addEventListener("visibilitychange", stop);
  });
}
