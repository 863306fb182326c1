/** @import { Child } from "./dom.js" */
import { button, form, submit } from "./controls.js";
import { freshId, html } from "./dom.js";

/**
 * Opens a modal dialog. Its signal aborts when it closes.
 * @param {string} title
 * @param {(close: () => void, signal: AbortSignal) => Child} content
 * @param {string} [look]
 */
export function openDialog(title, content, look = "") {
  const id = freshId();
  const life = new AbortController();
  // The heading takes the focus, so that a stray Enter confirms nothing.
  const heading = html("h2", { id, tabindex: -1, autofocus: true }, title);
  const dialog = html("dialog", { class: look, "aria-labelledby": id }, heading);
  const close = () => {
    dialog.close();
    dialog.remove();
    life.abort();
  };
  dialog.addEventListener("close", close);
  dialog.append(content(close, life.signal) || "");
  document.body.append(dialog);
  dialog.showModal();
}

export function closeDialogs() {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
}

/**
 * Asks before a task. A refusal is shown in the dialog, which then stays open.
 * @param {{ title: string, body: Child[], verb: string, danger?: boolean }} question
 * @param {() => unknown} task
 */
export function ask({ title, body, verb, danger }, task) {
  openDialog(title, (close) =>
    form(body, [button("Cancel", close), submit(verb, danger ? "danger" : "primary")], async () => {
      await task();
      close();
    }),
  );
}
