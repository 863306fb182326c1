/** @import { Live } from "./api.js" */
import { fetchLive, fetchSite } from "./api.js";
import { byId } from "./dom.js";
import { drawGroups } from "./groups.js";
import { drawJunction } from "./junction.js";
import { showStatus } from "./status.js";

const POLL_MS = 200;

/** @type {Live | null} */
let live = null;
let movedAtMs = performance.now();

async function drawSite() {
  const site = await fetchSite();
  byId("site-name").textContent = site.name;
  document.title = `${site.name} · Intergreen`;
  return [drawJunction(site), drawGroups(site)];
}

/** Follows one gateway until it stops answering. */
async function follow() {
  const views = await drawSite();
  for (;;) {
    const latest = await fetchLive();
    if (latest.timeS !== live?.timeS) movedAtMs = performance.now();
    live = latest;
    for (const show of views) show(latest);
    refreshStatus();
    await pause(POLL_MS);
  }
}

function refreshStatus() {
  showStatus(live, (performance.now() - movedAtMs) / 1000);
}

/** @param {number} ms */
function pause(ms) {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

// On its own timer, so that a request that hangs cannot keep old data looking live.
setInterval(refreshStatus, 500);
for (;;) {
  // What answers next may be another site, so that is fetched again.
  await follow().catch(console.warn);
  await pause(1000);
}
