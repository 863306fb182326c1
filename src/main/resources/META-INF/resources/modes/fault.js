/** @import { Context } from "../shell/context.js" */
import { send } from "../client/http.js";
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
    await send("POST", "fault/reset", { fault: fault.message, mode });
    toast("The fault is reset.");
  });
}
