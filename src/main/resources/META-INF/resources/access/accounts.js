/**
 * @import { Account, Role } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get, send } from "../client/http.js";
import { ROLES } from "../shell/context.js";
import { actions, button, field, input, select } from "../ui/controls.js";
import { ask } from "../ui/dialog.js";
import { card, html } from "../ui/dom.js";
import { capital, toTheMinute } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { table } from "../ui/table.js";
import { toast } from "../ui/toast.js";
import { NAME_HELP, newPassword } from "./password.js";

const POLL_MS = 10_000;
const ROLE_HELP = "A viewer reads. An operator also changes weights and modes. An admin also manages accounts.";

/** @param {Role} chosen */
const roleSelect = (chosen) =>
  select(
    ROLES.map((role) => [role, capital(role)]),
    chosen,
  );

/** @param {Context} context */
export function accounts(context) {
  const list = loaded(context.signal, () => get("accounts"), draw, POLL_MS);

  /** @param {string} message */
  async function done(message) {
    toast(message);
    await list.refresh();
  }

  /** @param {Account[]} all */
  function draw(all) {
    const admins = all.filter(({ role }) => role === "admin").length;
    const rows = all.map((account) => {
      const { name, role, changed } = account;
      const lastAdmin = role === "admin" && admins === 1;
      const buttons = actions(
        !lastAdmin && button("Role…", () => changeRole(account), { "aria-label": `Role of ${name}` }),
        button("Password…", () => setPassword(account), { "aria-label": `Password of ${name}` }),
        !lastAdmin && button("Remove…", () => remove(account), { "aria-label": `Remove ${name}` }),
      );
      return [name, capital(role), toTheMinute(changed), buttons];
    });
    const columns = /** @type {[string, string][]} */ ([
      ["Changed", "when"],
      ["Actions", "tools"],
    ]);
    return [table("Accounts", [["Name", "typed"], "Role", ...columns], rows, "There is no account yet.")];
  }

  /** @param {Account} account */
  const route = ({ name }) => `accounts/${encodeURIComponent(name)}`;

  /** @param {Account} account */
  const ending = ({ name }) =>
    html("p", "", name === context.session.name ? "This logs you out." : `This ends every session of ${name}.`);

  function add() {
    const name = input({ required: true });
    const role = roleSelect("viewer");
    const password = newPassword("Password");
    const body = [field("Name", name, NAME_HELP), field("Role", role, ROLE_HELP), ...password.fields];
    ask({ title: "Add an account", body, verb: "Add account" }, async () => {
      const added = await send("POST", "accounts", {
        name: name.value.trim(),
        role: role.value,
        password: password.value(),
      });
      await done(`${added.name} can now log in.`);
    });
  }

  /** @param {Account} account */
  function changeRole(account) {
    const role = roleSelect(account.role);
    const body = [field("Role", role, ROLE_HELP), ending(account)];
    ask({ title: `Change the role of ${account.name}`, body, verb: "Change role" }, async () => {
      await send("PUT", route(account), { role: role.value });
      await done(`The role of ${account.name} is now ${role.value}.`);
    });
  }

  /** @param {Account} account */
  function setPassword(account) {
    const password = newPassword("New password");
    const body = [...password.fields, ending(account)];
    ask({ title: `Set the password of ${account.name}`, body, verb: "Set password" }, async () => {
      await send("PUT", route(account), { password: password.value() });
      await done(`${account.name} has a new password.`);
    });
  }

  /** @param {Account} account */
  function remove(account) {
    ask({ title: `Remove ${account.name}?`, body: [ending(account)], verb: "Remove", danger: true }, async () => {
      await send("DELETE", route(account));
      await done(`${account.name} is removed.`);
    });
  }

  return card(["Accounts", button("Add an account…", add, { class: "primary" })], list.element);
}
