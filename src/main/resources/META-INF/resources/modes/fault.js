/** @import { Context } from "../shell/context.js" */
import { get, Refusal, send } from "../client/http.js";
import { may } from "../shell/context.js";
import { button } from "../ui/controls.js";
import { ask } from "../ui/dialog.js";
import { html } from "../ui/dom.js";
import { toast } from "../ui/toast.js";

/** @param {Context} context */
export const resetButton = (context) => may(context, "operator") && button("Reset fault…", () => confirmReset(context));

/** @param {Context} context */
function confirmReset(context) {
  const { fault, mode } = context.now().live;
  if (!fault) return;
  const body = [
    html("p", "note bad", fault.message),
    html("p", "", "Find the cause first: a fault that is still there latches again."),
    mode !== "SHADOW" && html("p", "", "After the reset, Intergreen takes the junction again by itself."),
    html("p", "", "A cabinet's own conflict monitor has to be reset at the cabinet."),
  ];
  ask({ title: "Reset the latched fault?", body, verb: "Reset fault", danger: true }, async () => {
    // The route clears whatever is latched, and only this fault has been read.
    const latest = await get("live");
    if (latest.mode !== mode || latest.fault?.message !== fault.message) {
      throw new Refusal("stale", "This fault is no longer the one that is latched. Cancel, and look again.");
    }
    await send("POST", "fault/reset");
    toast("The fault is reset.");
  });
}
