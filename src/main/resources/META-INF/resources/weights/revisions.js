/**
 * @import { Guide, Revision } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get } from "../client/http.js";
import { may } from "../shell/context.js";
import { badge } from "../ui/badge.js";
import { actions, button } from "../ui/controls.js";
import { card, hint, html } from "../ui/dom.js";
import { loaded } from "../ui/loaded.js";
import { pager } from "../ui/pager.js";
import { table } from "../ui/table.js";
import { confirmApply, origin } from "./apply.js";
import { changes, inWords } from "./settings.js";

const PAGE = 25;
const POLL_MS = 3000;

/** @param {Context} context */
export function revisionsScreen(context) {
  const pages = pager(PAGE, () => list.refresh());
  /** @type {() => Promise<[Guide, Revision, Revision[]]>} */
  const load = () => Promise.all([get("settings/guide"), get("settings"), get("settings/revisions", pages.query())]);
  const list = loaded(context.signal, load, (data) => draw(...data), POLL_MS);

  /**
   * @param {Guide} guide
   * @param {Revision} running
   * @param {Revision[]} revisions
   * @returns {HTMLElement[]}
   */
  function draw(guide, running, revisions) {
    const rollBack = (/** @type {Revision} */ { revision: to, settings }) => {
      const via = {
        title: `Roll back to revision ${to}?`,
        verb: "Roll back",
        route: "settings/rollback",
        body: { to },
      };
      const proposal = { running, settings, via, applied: list.refresh, overtaken: list.refresh };
      return button("Roll back…", () => confirmApply(context, guide, proposal), {
        "aria-label": `Roll back to revision ${to}`,
      });
    };
    const rows = revisions.slice(0, PAGE).map((revision, i) => {
      const older = revisions.at(i + 1);
      const changed = older && (inWords(changes(guide, older.settings, revision.settings)) || "No difference");
      return [
        String(revision.revision),
        html("div", "", changed && html("p", "", changed), hint(origin(revision))),
        actions(
          revision.revision === running.revision
            ? badge("good", "Running")
            : may(context, "operator") && rollBack(revision),
        ),
      ];
    });
    return [
      table(
        "Revisions",
        [
          ["Revision", "when"],
          ["What changed", "text"],
          ["Status", "tools"],
        ],
        rows,
      ),
      pages.buttons(revisions.map(({ revision }) => revision)),
    ];
  }

  return card(["Revisions", hint("A rollback is a new revision, so it can be undone too.")], list.element);
}
