/**
 * @import { Guide, Preset, Revision, Settings } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get, Refusal, send } from "../client/http.js";
import { may } from "../shell/context.js";
import { badge } from "../ui/badge.js";
import { actions, button, field, input, select } from "../ui/controls.js";
import { ask } from "../ui/dialog.js";
import { card, hint, html } from "../ui/dom.js";
import { toTheMinute } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { table } from "../ui/table.js";
import { toast } from "../ui/toast.js";
import { confirmApply } from "./apply.js";
import { Draft, SETTINGS_DRAFT } from "./draft.js";
import { schedule } from "./schedule.js";
import { changes, inWords } from "./settings.js";

const POLL_MS = 3000;

/** @param {string} name */
const route = (name) => `presets/${encodeURIComponent(name)}`;

/** @param {Context} context */
export function presetsScreen(context) {
  const operator = may(context, "operator");
  const week = schedule(context);
  /** @type {() => Promise<[Guide, Revision, Preset[]]>} */
  const load = () => Promise.all([get("settings/guide"), get("settings"), get("presets")]);
  const list = loaded(context.signal, load, (data) => draw(...data), POLL_MS);

  /**
   * @param {Guide} guide
   * @param {Revision} running
   * @param {Preset[]} presets
   * @returns {HTMLElement[]}
   */
  function draw(guide, running, presets) {
    const rows = presets.map((preset) => {
      const { name, version, settings } = preset;
      const via = { title: `Apply “${name}”?`, verb: "Apply", route: `${route(name)}/apply`, body: { version } };
      const proposal = { running, settings, via, applied: list.refresh, overtaken: list.refresh };
      const buttons = actions(
        button("Apply…", () => confirmApply(context, guide, proposal), { "aria-label": `Apply ${name}` }),
        button("Edit", () => edit(context, new Draft(guide, running), settings), { "aria-label": `Edit ${name}` }),
        button("Delete…", () => remove(preset), { "aria-label": `Delete ${name}` }),
      );
      const difference = inWords(changes(guide, running.settings, settings)) || badge("good", "Same as running");
      const saved = hint(`Saved by ${preset.author} at ${toTheMinute(preset.at)}.`);
      return [name, html("div", "", difference, saved), ...(operator ? [buttons] : [])];
    });
    /** @type {[string, string][]} */
    const tools = operator ? [["Actions", "tools"]] : [];
    const none = `There is no preset.${operator ? " Make one under Settings, with “Save as preset”." : ""}`;
    return [table("Presets", [["Name", "typed"], ["Beside the running settings", "text"], ...tools], rows, none)];
  }

  /** @param {Preset} preset */
  function remove({ name, version }) {
    const body = [html("p", "", "The running settings stay as they are.")];
    ask({ title: `Delete “${name}”?`, body, verb: "Delete", danger: true }, async () => {
      await send("DELETE", `${route(name)}?version=${version}`);
      toast(`“${name}” is deleted.`);
      await Promise.all([list.refresh(), week.refresh()]);
    });
  }

  return html("div", "stack", card("Presets", list.element), week.element);
}

/**
 * Opens a preset's values under Settings, where they can be previewed, changed and saved again.
 * @param {Context} context
 * @param {Draft} draft
 * @param {Settings} settings
 */
function edit({ drafts }, draft, settings) {
  const open = () => {
    draft.load(settings);
    drafts.set(SETTINGS_DRAFT, draft);
    location.hash = "#/weights";
  };
  if (!drafts.has(SETTINGS_DRAFT)) return open();
  const body = [html("p", "", "You have changes under Settings that are not applied.")];
  ask({ title: "Replace your edits?", body, verb: "Replace them" }, open);
}

/** @param {Settings} settings */
export async function savePreset(settings) {
  /** @type {Preset[]} */
  const presets = await get("presets");
  const name = input({ required: true, maxlength: 60, autocapitalize: "sentences" });
  const naming = field("Name", name, "Such as Morning peak.");
  /** @type {[string, string][]} */
  const others = presets.map((preset) => [preset.name, `Replace “${preset.name}”`]);
  const target = select([["", "A new preset"], ...others], "", (chosen) => {
    naming.hidden = name.disabled = chosen !== "";
  });
  const body = [
    html("p", "", "This keeps the values on the screen, and applies nothing."),
    others.length > 0 && field("Save as", target),
    naming,
  ];
  ask({ title: "Save as a preset", body, verb: "Save" }, async () => {
    const chosen = target.value || name.value.trim();
    // A browser takes dots and slashes for part of the address, so the gateway would never see such a name.
    if (/^\.*$|[/\\;]/.test(chosen))
      throw new Refusal("invalid", "Give a name with no slash or semicolon, and not all dots.");
    const version = presets.find((preset) => preset.name === target.value)?.version;
    toast(`“${(await send("PUT", route(chosen), { version, settings })).name}” is saved.`);
  });
}
