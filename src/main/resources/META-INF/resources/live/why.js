/**
 * @import { Comparison, Cost, Explanation, Green, Guide } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get } from "../client/http.js";
import { checkbox } from "../ui/controls.js";
import { card, hint, html } from "../ui/dom.js";
import { capital, fixed, signed } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { figures, table } from "../ui/table.js";

const POLL_MS = 1000;
const NEGLIGIBLE = 0.05;

/**
 * Why each green is held or ending.
 * @param {Context} context
 */
export function why(context) {
  let costs = false;
  /** @type {Guide | undefined} */
  let guide;

  async function load() {
    guide ??= await get("settings/guide");
    return { explanation: /** @type {Explanation} */ (await get("explanation")), costs };
  }

  /** @param {Explanation} explanation */
  function draw({ at, note, greens, horizonS }) {
    const items = greens.map((green) =>
      html(
        "li",
        "",
        html("b", `action ${green.action}`, capital(green.action)),
        html("div", "", html("p", "", green.sentence), costs && green.comparison && split(green, green.comparison)),
      ),
    );
    const unit = `Costs are over the next ${horizonS} s. With delay weighted 1, a unit is a vehicle held for a second.`;
    const compared = greens.some((green) => green.comparison);
    return [
      note && hint(note),
      at && greens.length === 0 && html("p", "", "Nothing is green: the junction is between stages."),
      items.length > 0 && html("ul", "reasons", ...items),
      costs && hint(compared ? unit : "The rules leave no choice at present, so there are no costs to compare."),
    ];
  }

  /**
   * @param {Green} green
   * @param {Comparison} comparison
   */
  function split({ group, action }, { plan, alternative, terms, groups }) {
    const other = action === "ending" ? "Hold" : "End now";
    /** @type {(by: string, rows: Cost[]) => HTMLElement} */
    const part = (by, rows) =>
      table(
        `Costs of ${group} by ${by.toLowerCase()}`,
        [by, ...figures("Plan", other, "Saved")],
        rows.map((row) => [
          row.name,
          fixed(row.plan, 1),
          fixed(row.alternative, 1),
          signed(row.alternative - row.plan, 1),
        ]),
      );
    const titled = terms.map((term) => ({
      ...term,
      name: guide?.weights.find(({ name }) => name === term.name)?.title ?? term.name,
    }));
    const moved = groups.filter((cost) => Math.abs(cost.alternative - cost.plan) >= NEGLIGIBLE);
    const total = { name: "Total", plan, alternative };
    return html("div", "costs", part("Term", [...titled, total]), moved.length > 0 && part("Group", moved));
  }

  const view = loaded(context.signal, load, ({ explanation }) => draw(explanation), POLL_MS);
  const toggle = checkbox("Show the costs", costs, (on) => {
    costs = on;
    view.refresh();
  });
  return card(["Why these greens", toggle], html("div", "from-cycle", view.element));
}
