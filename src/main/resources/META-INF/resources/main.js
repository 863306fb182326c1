/** @import { Session, Site } from "./client/types.js" */
import { enter, hasLink } from "./access/entry.js";
import { get, onSessionEnd, Refusal, send, useSession } from "./client/http.js";
import { openShell } from "./shell/shell.js";

/** Unapplied edits outlive a session, for the same user, so that its expiry costs no work. */
const drafts = new Map();
let owner = "";

addEventListener("beforeunload", (event) => {
  if (drafts.size > 0) event.preventDefault();
});

/**
 * Shows the console until the session is over.
 * @param {Session} session
 * @returns {Promise<string>} What the login screen should say.
 */
async function work(session) {
  if (session.name !== owner) drafts.clear();
  owner = session.name;
  useSession(session);
  const life = new AbortController();
  try {
    /** @type {Site} */
    const site = await get("site");
    return await new Promise((end) => {
      const kept = () => (drafts.size > 0 ? " Your unapplied edits are kept in this tab." : "");
      onSessionEnd(() => end(`Your session has ended. Log in again.${kept()}`));
      addEventListener("hashchange", () => hasLink() && end(""), { signal: life.signal });
      openShell({ session, site, drafts, signal: life.signal }, async () => {
        await send("POST", "logout");
        drafts.clear();
        end("You are logged out.");
      });
    });
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  } finally {
    life.abort();
    useSession(null);
  }
}

let notice = "";
for (;;) notice = await work(await enter(notice));
