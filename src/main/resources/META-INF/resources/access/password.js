import { Refusal, send, useSession } from "../client/http.js";
import { field, form, input, submit } from "../ui/controls.js";
import { toast } from "../ui/toast.js";

export const NAME_HELP = "Letters, digits and . _ @ - with no spaces.";

/**
 * A password that is typed twice.
 * @param {string} label
 */
export function newPassword(label) {
  const [first, second] = [0, 1].map(() => input({ type: "password", autocomplete: "new-password", required: true }));
  return {
    fields: [field(label, first, "At least 12 characters. A few words do well."), field("Repeat it", second)],
    value() {
      if (first.value !== second.value) throw new Refusal("invalid", "The two passwords differ.");
      return first.value;
    },
  };
}

export function ownPasswordForm() {
  const current = input({ type: "password", autocomplete: "current-password", required: true });
  const next = newPassword("New password");
  const element = form([field("Present password", current), ...next.fields], [submit("Change password")], async () => {
    useSession(await send("POST", "session/password", { current: current.value, password: next.value() }));
    element.reset();
    toast("Your password is changed, and your other sessions have ended.");
  });
  return element;
}
