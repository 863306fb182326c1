/**
 * @import { Entry, Preset, Schedule } from "../client/types.js"
 * @import { Context } from "../shell/context.js"
 */
import { get, isRefusal, Refusal, send } from "../client/http.js";
import { may } from "../shell/context.js";
import { badge } from "../ui/badge.js";
import { actions, button, checkbox, form, input, select, submit, zoneField } from "../ui/controls.js";
import { card, fill, hint, html } from "../ui/dom.js";
import { browserZone, capital, toTheMinute } from "../ui/format.js";
import { loaded } from "../ui/loaded.js";
import { toast } from "../ui/toast.js";
import { DAYS, weekChart } from "./week.js";

const DRAFT = "schedule";
const POLL_MS = 5000;

/**
 * The weekly schedule, and its editor.
 * @param {Context} context
 */
export function schedule(context) {
  const { drafts } = context;
  const editing = html("div");
  /** @type {() => Promise<[Schedule, Preset[], boolean]>} */
  const load = () => Promise.all([get("schedule"), get("presets"), drafts.has(DRAFT)]);
  const view = loaded(context.signal, load, (data) => draw(...data), POLL_MS);

  /**
   * @param {Schedule} saved
   * @param {Preset[]} presets
   * @param {boolean} open
   * @returns {(HTMLElement | false)[]}
   */
  function draw(saved, presets, open) {
    const { enabled, zone, entries, next } = saved;
    const names = presets.map(({ name }) => name);
    const editable = may(context, "operator");
    if (open && editable && !editing.firstChild) edit(/** @type {Schedule} */ (drafts.get(DRAFT)), names);
    const begin = () => {
      edit({ ...structuredClone(saved), zone: saved.version === 0 ? browserZone() : zone }, names);
      editing.querySelector("input")?.focus();
      return view.refresh();
    };
    const coming = next ? ` Next: “${next.preset}” at ${toTheMinute(next.at)}, your time.` : "";
    return [
      html("p", "", badge(enabled ? "good" : "plain", enabled ? "On" : "Off"), coming),
      entries.length > 0 && weekChart(entries),
      hint(
        entries.length > 0 ? `Times are in ${zone}. ` : "",
        "A preset runs from its time until something replaces it. A change by hand holds until the next entry.",
      ),
      editable && !open && (names.length > 0 || enabled) && actions(button("Edit the schedule", begin)),
    ];
  }

  function close() {
    drafts.delete(DRAFT);
    fill(editing);
    return view.refresh();
  }

  /**
   * @param {Schedule} draft
   * @param {string[]} presets
   */
  function edit(draft, presets) {
    drafts.set(DRAFT, draft);
    fill(editing, editor(draft, presets, close));
  }

  return { element: card("Weekly schedule", view.element, editing), refresh: view.refresh };
}

/**
 * @param {Schedule} draft Changed in place.
 * @param {string[]} presets
 * @param {() => Promise<void>} close
 */
function editor(draft, presets, close) {
  const zone = zoneField("Time zone", draft.zone, "The junction's own, such as Europe/Copenhagen.");
  zone.control.addEventListener("input", () => {
    draft.zone = zone.control.value.trim();
  });
  const rows = html("div", "stack");
  const add = button("Add an entry", () => {
    draft.entries.push({ days: DAYS.slice(0, 5), time: "07:00", preset: presets[0] });
    drawRows();
  });

  function drawRows() {
    const remove = (/** @type {number} */ i) => {
      draft.entries.splice(i, 1);
      drawRows();
      add.focus();
    };
    fill(rows, ...draft.entries.map((entry, i) => entryRow(entry, i + 1, presets, () => remove(i))));
  }

  async function save() {
    const { version, enabled, entries } = draft;
    await send("PUT", "schedule", { version, enabled, zone: draft.zone, entries }).catch((error) => {
      const advice = "Someone else saved the schedule first, and theirs is shown above. Cancel, and edit that one.";
      throw isRefusal(error, "stale") ? new Refusal("stale", advice) : error;
    });
    toast("The schedule is saved.");
    await close();
  }

  drawRows();
  const on = checkbox("Follow the schedule", draft.enabled, (checked) => {
    draft.enabled = checked;
  });
  const warning = hint("If saving changes which entry is in force, its preset starts at once.");
  const element = form(
    [on, zone.element, rows, html("div", "", add), warning],
    [button("Cancel", close), submit("Save the schedule")],
    save,
  );
  element.classList.add("schedule-editor");
  return element;
}

/**
 * @param {Entry} entry Changed in place.
 * @param {number} number
 * @param {string[]} presets
 * @param {() => void} remove
 */
function entryRow(entry, number, presets, remove) {
  const days = DAYS.map((day) => {
    const changed = (/** @type {boolean} */ on) => {
      entry.days = DAYS.filter((other) => (other === day ? on : entry.days.includes(other)));
    };
    return checkbox(capital(day.slice(0, 3)), entry.days.includes(day), changed, { "aria-label": capital(day) });
  });
  const time = input({ type: "time", value: entry.time, required: true, "aria-label": "From" });
  time.addEventListener("input", () => {
    entry.time = time.value;
  });
  const choose = (/** @type {string} */ chosen) => {
    entry.preset = chosen;
  };
  const preset = select(
    presets.map((name) => [name, name]),
    entry.preset,
    choose,
  );
  preset.setAttribute("aria-label", "Preset");
  const parts = [html("div", "days", ...days), time, preset, button("Remove", remove)];
  return html("div", { class: "schedule-entry", role: "group", "aria-label": `Entry ${number}` }, ...parts);
}
