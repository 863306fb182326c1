/**
 * @import { Guide, Revision } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get } from "../client/http.js";
import { may } from "../shell/context.js";
import { actions, button } from "../ui/controls.js";
import { html, redraw, setText } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { confirmApply, origin } from "./apply.js";
import { conflict } from "./conflict.js";
import { Draft, SETTINGS_DRAFT } from "./draft.js";
import { settingFields } from "./fields.js";
import { savePreset } from "./presets.js";
import { openPreview } from "./preview.js";
import { changes, inWords, titleOf } from "./settings.js";

/** @param {Context} context */
export function tuneScreen(context) {
  /** @type {() => Promise<[Guide, Revision]>} */
  const load = () => Promise.all([get("settings/guide"), get("settings")]);
  return loaded(context.signal, load, ([guide, running]) => editor(context, guide, running)).element;
}

/**
 * @param {Context} context
 * @param {Guide} guide
 * @param {Revision} first
 */
function editor(context, guide, first) {
  const operator = may(context, "operator");
  const kept = context.drafts.get(SETTINGS_DRAFT);
  const draft = operator && kept instanceof Draft ? kept : new Draft(guide, first);
  let running = first;
  const fields = settingFields(draft, operator ? update : null);
  const heading = html("p");
  const clash = html("div", { role: "alert" });
  const summary = html("p", { role: "status" });

  function discard() {
    draft.edits.clear();
    update();
  }

  /** @param {Revision} revision */
  function applied(revision) {
    running = revision;
    discard();
  }

  const apply = () =>
    confirmApply(context, guide, { running: draft.base, settings: draft.settings(), applied, overtaken: reread });
  const buttons = {
    discard: button("Discard", discard),
    save: button("Save as preset…", () => savePreset(draft.settings())),
    preview: button("Preview", () => openPreview(guide, draft.base.settings, draft.settings(), apply)),
    apply: button("Apply…", apply, { class: "primary" }),
  };

  function update() {
    if (running.revision !== draft.base.revision && !draft.dirty()) draft.rebase(running);
    if (draft.dirty()) context.drafts.set(SETTINGS_DRAFT, draft);
    else context.drafts.delete(SETTINGS_DRAFT);
    const overtaken = running.revision !== draft.base.revision;
    const faulty = draft.faulty().map((name) => titleOf(guide, name));
    const list = changes(guide, draft.base.settings, draft.settings());

    fields.update();
    redraw(heading, running, () => [html("b", "", `Revision ${running.revision} is running. `), origin(running)]);
    const keep = () => {
      draft.rebase(running);
      update();
    };
    redraw(clash, overtaken && [running, list], () => [overtaken && conflict(draft, running, keep, discard)]);
    let text = list.length > 0 ? `${counted(list.length, "change")}, not applied: ${inWords(list)}` : "No changes.";
    if (faulty.length > 0) text = `Correct ${faulty.join(", ")}.`;
    if (overtaken) text = "Someone else changed the settings first. Settle that at the top of this screen.";
    setText(summary, text);
    summary.className = draft.dirty() ? "dirty" : "";
    buttons.discard.disabled = !draft.dirty();
    buttons.save.disabled = faulty.length > 0;
    buttons.preview.disabled = buttons.apply.disabled = overtaken || faulty.length > 0 || list.length === 0;
  }

  let reading = false;
  async function reread() {
    if (reading) return;
    reading = true;
    /** @type {Revision} */
    const latest = await get("settings").catch(() => running);
    reading = false;
    if (context.signal.aborted || latest.revision <= running.revision) return;
    running = latest;
    update();
    if (draft.base !== running) scrollTo(0, 0);
  }

  update();
  context.watch(({ live, lost }) => !lost && live.revision > running.revision && reread());
  return [
    heading,
    clash,
    fields.element,
    operator && html("div", "draft-bar", summary, actions(...Object.values(buttons))),
  ];
}
