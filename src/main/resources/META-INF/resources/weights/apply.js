/**
 * @import { Guide, Revision, Schedule, Settings } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 *
 * @typedef {object} Proposal
 * @property {Revision} running The one that the operator has seen.
 * @property {Settings} settings
 * @property {(revision: Revision) => unknown} applied
 * @property {() => unknown} overtaken Called when another revision turns out to have come first.
 * @property {{ title: string, verb: string, route: string, body: object }} [via] A rollback or a preset.
 */
import { get, isRefusal, send } from "../client/http.js";
import { reach } from "../modes/words.js";
import { field, input } from "../ui/controls.js";
import { ask } from "../ui/dialog.js";
import { html } from "../ui/dom.js";
import { toTheMinute } from "../ui/format.js";
import { figures, table } from "../ui/table.js";
import { toast } from "../ui/toast.js";
import { changes } from "./settings.js";

/**
 * Where a revision came from, in a sentence.
 * @param {Revision} revision
 */
export function origin({ source, author, note, at }) {
  const when = toTheMinute(at);
  if (source === "default") return "These are the defaults.";
  if (source === "schedule") return `The schedule started “${note}” at ${when}.`;
  if (source === "preset") return `${author} applied “${note}” at ${when}.`;
  if (source === "rollback") return `${author} rolled ${note} at ${when}.`;
  return `${author} applied it at ${when}${note ? `: “${note}”` : ""}.`;
}

/**
 * Shows what would change, and where, before any settings are put to work.
 * @param {Context} context
 * @param {Guide} guide
 * @param {Proposal} proposal
 */
export async function confirmApply(context, guide, { running, settings, applied, overtaken, via }) {
  /** @type {Schedule} */
  const { next } = await get("schedule");
  const rows = changes(guide, running.settings, settings).map(({ title, before, after }) => [title, before, after]);
  const note = input({ maxlength: 500, autocapitalize: "sentences" });
  const body = [
    table("Changes", ["Setting", ...figures("Running", "New")], rows, "These settings are running already."),
    html("p", "", `${reach(context.now().live)} You can roll it back under Revisions.`),
    next && html("p", "note warn", `The schedule replaces it with “${next.preset}” at ${toTheMinute(next.at)}.`),
    !via && field("Note", note, "Optional: why, for whoever reads the revisions."),
  ];
  ask({ title: via?.title ?? "Apply these changes?", body, verb: via?.verb ?? "Apply" }, async () => {
    const { revision } = running;
    try {
      /** @type {Revision} */
      const made = via
        ? await send("POST", via.route, { revision, ...via.body })
        : await send("PUT", "settings", { revision, settings, note: note.value });
      toast(`Revision ${made.revision} is running.`);
      await applied(made);
    } catch (error) {
      if (!isRefusal(error, "stale")) throw error;
      toast("Nothing was applied: someone else made a change first. Look at it, and try again.", "bad");
      await overtaken();
    }
  });
}
