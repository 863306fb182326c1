// Text reaches the page only as text nodes, never as markup.

/**
 * @typedef {Node | string | false | null | undefined} Child
 * @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => unknown)>} Attributes
 */

let ids = 0;
export const freshId = () => `id-${++ids}`;

/** @param {Child[]} children */
const present = (children) => children.flatMap((child) => (child ? [child] : []));

/**
 * @template {Element} E
 * @param {E} element
 * @param {string | Attributes} attributes A string is the class. A function listens, as in `onclick`.
 * @param {Child[]} children
 */
function build(element, attributes, children) {
  const all = typeof attributes === "string" ? { class: attributes || undefined } : attributes;
  for (const [name, value] of Object.entries(all)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...present(children));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {string | Attributes} attributes
 * @param {...Child} children
 */
export const html = (tag, attributes = "", ...children) => build(document.createElement(tag), attributes, children);

/**
 * @param {string} tag
 * @param {string | Attributes} attributes
 * @param {...Child} children
 */
export const svg = (tag, attributes = "", ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * @param {Element} parent
 * @param {...Child} children
 */
export const fill = (parent, ...children) => parent.replaceChildren(...present(children));

/**
 * Leaves an unchanged text alone, so that it can be selected and a screen reader says it once.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @type {WeakMap<Element, string>} */
const drawn = new WeakMap();

/**
 * Fills an element anew only when its data has changed, and puts the keyboard's focus back on the same control.
 * @param {Element} parent
 * @param {unknown} data
 * @param {() => Child[]} draw
 */
export function redraw(parent, data, draw) {
  const key = JSON.stringify(data);
  if (drawn.get(parent) === key) return;
  drawn.set(parent, key);
  const nameOf = (/** @type {Element} */ control) => control.getAttribute("aria-label") ?? control.textContent;
  const focused = document.activeElement;
  const name = focused && parent.contains(focused) ? nameOf(focused) : null;
  fill(parent, ...draw());
  if (name === null) return;
  const again = [...parent.querySelectorAll("button, a, select, [tabindex]")].find((one) => nameOf(one) === name);
  if (again instanceof HTMLElement) again.focus({ preventScroll: true });
}

/** @param {...Child} children */
export const hint = (...children) => html("p", "hint", ...children);

/** @param {string} text */
export const spoken = (text) => html("span", "spoken", text);

/**
 * @param {string | [string, ...Child[]]} heading With what stands to its right.
 * @param {...Child} children
 */
export function card(heading, ...children) {
  const [title, ...tools] = typeof heading === "string" ? [heading] : heading;
  const id = freshId();
  const head = html("div", "card-head", html("h2", { id }, title), ...tools);
  return html("section", { class: "card", "aria-labelledby": id }, head, ...children);
}
