import { html } from "./dom.js";

const SHOWN_MS = 6000;

/** The shell puts it on the page. */
export const toasts = html("div", { class: "toasts", role: "status" });

/**
 * Says how an action went, in place of what was last said. Bad news stays until it is dismissed.
 * @param {string} message
 * @param {"good" | "bad"} [tone]
 */
export function toast(message, tone = "good") {
  const element = html("div", `toast ${tone}`, html("span", "", message));
  if (tone === "good") setTimeout(() => element.remove(), SHOWN_MS);
  else element.append(html("button", { type: "button", onclick: () => element.remove() }, "Dismiss"));
  toasts.replaceChildren(element);
}
