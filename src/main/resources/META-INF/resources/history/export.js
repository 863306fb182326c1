/** @import { Context } from "../shell/context.js" */
import { getFile, Refusal } from "../client/http.js";
import { button, field, form, input, submit, zoneField } from "../ui/controls.js";
import { card, html } from "../ui/dom.js";
import { browserZone } from "../ui/format.js";
import { toast } from "../ui/toast.js";
import { sourceField } from "./source.js";

const KEPT_MS = 60_000;

/** @param {Context} context */
export function exportScreen(context) {
  const source = sourceField(context);
  const device = input({ value: "1", required: true });
  const zone = zoneField(
    "Zone of the time stamps",
    "UTC",
    "The file cannot name its zone, so choose the one that your tools assume.",
  );
  const [from, to] = [0, 1].map(() => input({ type: "datetime-local", max: "9999-12-31T23:59" }));
  const common = () => ({ source: source.control.value, device: device.value.trim() });

  function events() {
    const [start, end] = [from, to].map(({ value }) => value && new Date(value).toISOString());
    if (start && end && start >= end) throw new Refusal("invalid", "“From” must come before “To”.");
    const range = { ...(start && { from: start }), ...(end && { to: end }) };
    return save("history/events.csv", { ...common(), zone: zone.control.value.trim(), ...range });
  }

  const fields = [
    html("p", "", "The high-resolution event log and the detector table, as the CSV files that ATSPM tools read."),
    html(
      "div",
      "pairs",
      field("From", from, `In ${browserZone()}. If empty, a day before the end.`),
      field("To", to, "If empty, now."),
      source.element,
      field("Device id", device, "The signal's number in your ATSPM system."),
      zone.element,
    ),
  ];
  const detectors = button("Download the detector table", () => save("history/detectors.csv", common()));
  return html("div", "medium", card("Export", form(fields, [detectors, submit("Download the event log")], events)));
}

/**
 * @param {string} route
 * @param {Record<string, string>} query
 */
async function save(route, query) {
  const file = await getFile(route, query);
  const href = URL.createObjectURL(file);
  html("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
  const [, firstRow] = (await file.slice(0, 200).text()).split("\n");
  if (firstRow) toast(`Downloaded ${file.name}.`);
  else toast(`${file.name} has only its header: nothing was recorded for that choice.`, "bad");
}
