/** @import { Context } from "../shell/context.js" */
import { field, select } from "../ui/controls.js";

/**
 * The choice between the two histories, starting at the present mode's.
 * @param {Context} context
 * @param {() => void} [changed]
 */
export function sourceField(context, changed) {
  const { mode, standIn } = context.now().live;
  const real = standIn ? "Stand-in (Shadow, Cabinet)" : "Real (Shadow, Cabinet)";
  const control = select(
    [
      ["real", real],
      ["hil", "Simulated (HIL)"],
    ],
    mode === "HIL" ? "hil" : "real",
    changed,
  );
  return { element: field("Data", control), control };
}
