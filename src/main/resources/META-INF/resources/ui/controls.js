/** @import { Attributes, Child } from "./dom.js" */
import { Refusal } from "../client/http.js";
import { freshId, html } from "./dom.js";
import { toast } from "./toast.js";

/**
 * Runs one task at a time for a control, and reports a refusal.
 * @param {HTMLElement} control
 * @param {() => unknown} task
 * @param {(message: string) => void} report
 */
async function attempt(control, task, report) {
  // Not `disabled`, which would drop the keyboard's focus.
  if (control.hasAttribute("aria-busy")) return;
  control.setAttribute("aria-busy", "true");
  try {
    await task();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.message);
  } finally {
    control.removeAttribute("aria-busy");
  }
}

/**
 * @param {string} label
 * @param {() => unknown} task
 * @param {Attributes} [attributes]
 */
export function button(label, task, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", () => attempt(element, task, (message) => toast(message, "bad")));
  return element;
}

/**
 * @param {string} label
 * @param {string} [look]
 */
export const submit = (label, look = "primary") => html("button", { type: "submit", class: look }, label);

/** @param {...Child} buttons */
export const actions = (...buttons) => html("div", "actions", ...buttons);

/**
 * A form that shows a refusal above its buttons, and keeps what was typed.
 * @param {Child[]} fields
 * @param {Child[]} buttons
 * @param {() => unknown} task
 */
export function form(fields, buttons, task) {
  const problem = html("p", { class: "note bad", role: "alert" });
  const element = html("form", "stack", ...fields, problem, actions(...buttons));
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    problem.textContent = "";
    attempt(element, task, (message) => {
      if (!element.isConnected) return toast(message, "bad");
      problem.textContent = message;
      problem.scrollIntoView({ block: "nearest" });
    });
  });
  return element;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [help]
 */
export function field(label, control, help) {
  control.id = freshId();
  const helper = help ? html("p", { class: "hint", id: freshId() }, help) : null;
  if (helper) control.setAttribute("aria-describedby", helper.id);
  return html("div", "field", html("label", { for: control.id }, label), control, helper);
}

/** @param {Attributes} [attributes] */
export const input = (attributes) =>
  html("input", { type: "text", autocomplete: "off", autocapitalize: "none", spellcheck: "false", ...attributes });

/**
 * @param {[string, string][]} options Values and their labels.
 * @param {string} chosen
 * @param {(value: string) => void} [changed]
 */
export function select(options, chosen, changed) {
  const element = html("select", "", ...options.map(([value, label]) => html("option", { value }, label)));
  element.value = chosen;
  element.addEventListener("change", () => changed?.(element.value));
  return element;
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} changed
 * @param {Attributes} [attributes]
 */
export function checkbox(label, checked, changed, attributes = {}) {
  const box = html("input", { type: "checkbox", checked, ...attributes });
  box.addEventListener("change", () => changed(box.checked));
  return html("label", "check", box, html("span", "", label));
}

/**
 * @param {string} label
 * @param {string} zone
 * @param {string} help
 */
export function zoneField(label, zone, help) {
  const zones = html("datalist", { id: freshId() });
  zones.append(...["UTC", ...Intl.supportedValuesOf("timeZone")].map((value) => html("option", { value })));
  const control = input({ value: zone, list: zones.id, required: true });
  const element = field(label, control, help);
  element.append(zones);
  return { element, control };
}
