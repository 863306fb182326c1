/**
 * @import { Token } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get, send } from "../client/http.js";
import { actions, button, field, input, select } from "../ui/controls.js";
import { ask, openDialog } from "../ui/dialog.js";
import { card, html } from "../ui/dom.js";
import { capital, toTheMinute, UNKNOWN } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { table } from "../ui/table.js";
import { toast } from "../ui/toast.js";

const POLL_MS = 10_000;

/** @param {Context} context */
export function tokens(context) {
  const list = loaded(context.signal, () => get("tokens"), draw, POLL_MS);

  /** @param {Token[]} all */
  function draw(all) {
    const rows = all.map((token) => [
      token.name,
      capital(token.role),
      `${toTheMinute(token.created)} by ${token.author}`,
      token.lastUsed ? toTheMinute(token.lastUsed) : UNKNOWN,
      actions(button("Revoke…", () => revoke(token), { "aria-label": `Revoke ${token.name}` })),
    ]);
    const none = "There is no token. One lets a script or Prometheus use the API without a password.";
    return [
      table("API tokens", [["Name", "typed"], "Role", "Made", ["Last used", "when"], ["Actions", "tools"]], rows, none),
    ];
  }

  function add() {
    const name = input({ required: true, maxlength: 60 });
    const role = select(
      [
        ["viewer", "Viewer"],
        ["operator", "Operator"],
      ],
      "viewer",
    );
    const body = [field("Name", name, "What will use it, such as Prometheus."), field("Role", role)];
    ask({ title: "Make an API token", body, verb: "Make token" }, async () => {
      reveal((await send("POST", "tokens", { name: name.value, role: role.value })).token);
      list.refresh();
    });
  }

  /** @param {Token} token */
  function revoke({ id, name }) {
    const body = [html("p", "", "Whatever uses it is refused from now on.")];
    ask({ title: `Revoke ${name}?`, body, verb: "Revoke", danger: true }, async () => {
      await send("DELETE", `tokens/${id}`);
      toast(`${name} is revoked.`);
      await list.refresh();
    });
  }

  return card(["API tokens", button("Make a token…", add, { class: "primary" })], list.element);
}

/** @param {string} secret */
function reveal(secret) {
  const shown = input({ value: secret, readonly: true, class: "secret" });
  const outcome = html("p", { role: "status" });
  async function copy() {
    shown.select();
    try {
      await navigator.clipboard.writeText(secret);
      outcome.textContent = "Copied.";
    } catch {
      outcome.textContent = "The browser refused. The token is selected: copy it by hand.";
    }
  }
  openDialog("Copy the token now", (close) =>
    html(
      "div",
      "stack",
      field("Token", shown, "It is not shown again. Send it as “Authorization: Bearer TOKEN”."),
      outcome,
      actions(button("Copy", copy), button("Done", close, { class: "primary" })),
    ),
  );
}
