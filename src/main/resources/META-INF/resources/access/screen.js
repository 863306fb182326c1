/** @import { Context } from "../shell/context.js" */
import { may } from "../shell/context.js";
import { card, hint, html } from "../ui/dom.js";
import { accounts } from "./accounts.js";
import { ownPasswordForm } from "./password.js";
import { tokens } from "./tokens.js";

/** The demo's link logs in under this name, which no account can have. */
const DEMO_USER = "demo user";

/** @param {Context} context */
export function accountsScreen(context) {
  const own = context.session.name === DEMO_USER ? hint("The demo's link needs no password.") : ownPasswordForm();
  const admin = may(context, "admin");
  return html(
    "div",
    admin ? "beside" : "narrow",
    admin && html("div", "stack", accounts(context), tokens(context)),
    card(["Your password", hint(`${context.session.name}, ${context.session.role}`)], own),
  );
}
