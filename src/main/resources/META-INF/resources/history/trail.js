/**
 * @import { TrailEntry } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get } from "../client/http.js";
import { badge } from "../ui/badge.js";
import { card, hint, html } from "../ui/dom.js";
import { browserZone, dateTime } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { pager } from "../ui/pager.js";
import { table } from "../ui/table.js";

const PAGE = 50;
const POLL_MS = 5000;

/** @param {Context} context */
export function trailScreen(context) {
  const pages = pager(PAGE, () => list.refresh());
  /** @type {ReturnType<typeof loaded>} */
  const list = loaded(context.signal, () => get("audit", pages.query()), draw, POLL_MS);

  /** @param {TrailEntry[]} entries */
  function draw(entries) {
    const rows = entries
      .slice(0, PAGE)
      .map(({ at, who, address, subject, done, detail }) => [
        dateTime(at),
        html("div", "who", who, hint(address)),
        html("span", "", html("b", "", `${subject}: `), detail),
        done ? badge("good", "Done") : badge("bad", "Refused"),
      ]);
    return [
      table("Audit trail", [["When", "when"], "Who", ["What", "text"], "Outcome"], rows, "Nothing has been recorded."),
      pages.buttons(entries.map(({ id }) => id)),
    ];
  }

  return card(["Who changed what", hint(`Times are in ${browserZone()}.`)], list.element);
}
