/**
 * @import { Revision } from "../client/types.js"
 * @import { Draft } from "./draft.js"
 */
import { actions, button } from "../ui/controls.js";
import { hint, html } from "../ui/dom.js";
import { figures, table } from "../ui/table.js";
import { origin } from "./apply.js";
import { changes } from "./settings.js";

/**
 * Lays two operators' changes side by side, and lets the later one choose.
 * @param {Draft} draft
 * @param {Revision} running
 * @param {() => void} keep
 * @param {() => void} discard
 */
export function conflict(draft, running, keep, discard) {
  const { guide, base } = draft;
  const theirs = changes(guide, base.settings, running.settings);
  const mine = changes(guide, base.settings, draft.settings());
  const all = new Map([...theirs, ...mine].map((change) => [change.name, change]));
  const rows = [...all.values()].map(({ name, title, before }) => [
    title,
    before,
    ...[theirs, mine].map((list) => list.find((change) => change.name === name)?.after ?? "unchanged"),
  ]);
  return html(
    "div",
    "card conflict stack",
    html("h2", "", `Revision ${running.revision} came first`),
    html("p", "", `${origin(running)} You were editing revision ${base.revision}, and nothing of yours is applied.`),
    table("Both changes", ["Setting", ...figures("Before", "Theirs", "Yours")], rows),
    hint("If you keep yours, their other changes stay too. You still have to apply."),
    actions(button("Discard mine", discard), button("Keep mine on top of theirs", keep, { class: "primary" })),
  );
}
