/** @import { Draft } from "./draft.js" */
import { button, input } from "../ui/controls.js";
import { card, freshId, hint, html, setText } from "../ui/dom.js";
import { stepped } from "../ui/numbers.js";
import { titleOf } from "./settings.js";

const HORIZONS = {
  predictionHorizonS: "How many seconds ahead the costs are counted. Longer sees further, and takes longer to decide.",
  controlHorizonS: "Within how many seconds of the plan greens may change. At most the prediction horizon.",
};

/**
 * Every setting with its explanation: as fields for an operator, and as figures for a viewer.
 * @param {Draft} draft
 * @param {(() => void) | null} edited Null if nothing may be edited.
 */
export function settingFields(draft, edited) {
  const { guide } = draft;
  /** @type {(() => void)[]} */
  const updates = [];

  /**
   * @param {string} name
   * @param {string} label
   * @param {string} [explanation]
   */
  function row(name, label, explanation) {
    const about = html("p", { class: "hint", id: freshId() }, explanation);
    const remark = html("span", { class: "remark", id: freshId() });
    const title = titleOf(guide, name);
    const box = input({
      inputmode: "decimal",
      name,
      "aria-label": title,
      "aria-describedby": `${remark.id} ${about.id}`,
    });
    const figure = html("strong", "figure");
    const control = edited ? stepper(name, box, edited) : figure;
    const element = html("div", "setting", html("div", "", html("b", "", label), " ", remark, about), control);
    updates.push(() => {
      const { value, problem } = draft.read(name);
      const changed = value !== draft.running(name);
      if (box.value !== draft.text(name)) box.value = draft.text(name);
      setText(figure, draft.text(name));
      setText(remark, problem ?? (changed ? `Running: ${draft.running(name)}` : ""));
      box.setAttribute("aria-invalid", String(Boolean(problem)));
      element.classList.toggle("changed", changed);
      element.classList.toggle("faulty", Boolean(problem));
    });
    return element;
  }

  /**
   * @param {string} name
   * @param {HTMLInputElement} box
   * @param {() => void} tell
   */
  function stepper(name, box, tell) {
    const set = (/** @type {string} */ text) => {
      draft.set(name, text);
      tell();
    };
    const step = (/** @type {1 | -1} */ direction) =>
      set(String(stepped(draft.read(name).value ?? Number(draft.running(name)), direction, draft.range(name))));
    box.addEventListener("input", () => set(box.value));
    box.addEventListener("keydown", (event) => {
      if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
      event.preventDefault();
      step(event.key === "ArrowUp" ? 1 : -1);
    });
    // The arrow keys do the same, so Tab goes from one number to the next.
    const title = titleOf(guide, name);
    const less = button("−", () => step(-1), { "aria-label": `Lower ${title}`, tabindex: -1 });
    const more = button("+", () => step(1), { "aria-label": `Raise ${title}`, tabindex: -1 });
    return html("div", "stepper", less, box, more);
  }

  const planners = guide.planners.map(({ name, explanation }) => {
    const choose = () => {
      draft.choosePlanner(name);
      edited?.();
    };
    const radio = html("input", { type: "radio", name: "planner", onchange: choose });
    const element = html(
      "label",
      "choice",
      edited && radio,
      html("span", "", html("b", "", name), html("span", "hint", explanation)),
    );
    updates.push(() => {
      radio.checked = draft.text("planner") === name;
      element.hidden = !edited && !radio.checked;
    });
    return element;
  });

  const ignored = html("p", "note warn");
  updates.push(() => {
    ignored.hidden = draft.planner().usesWeights;
    setText(ignored, `The ${draft.planner().name} planner ignores the weights.`);
  });

  const ofKind = (/** @type {string} */ kind) => guide.weights.filter((weight) => weight.kind === kind);
  const explained = (/** @type {string} */ kind) =>
    ofKind(kind).map((one) => row(one.name, one.title, one.explanation));
  const groups = ofKind("group");
  const defaults =
    edited &&
    button("Fill in its defaults", () => {
      draft.load(draft.planner().defaults);
      edited();
    });
  const element = html(
    "div",
    "columns",
    html(
      "div",
      "stack",
      card("What the planner minimises", ignored, ...explained("cost")),
      card("Road users", ...explained("class")),
    ),
    html(
      "div",
      "stack",
      card(
        "Signal groups",
        hint(groups[0]?.explanation),
        html("div", "multipliers", ...groups.map(({ name }) => row(name, name.replace("group:", "")))),
      ),
      card(
        ["Planner", defaults],
        html(
          "div",
          { class: "choices", role: edited ? "radiogroup" : undefined, "aria-label": "Planner" },
          ...planners,
        ),
        ...Object.entries(HORIZONS).map(([name, about]) => row(name, `${titleOf(guide, name)} (s)`, about)),
      ),
    ),
  );
  return {
    element,
    update() {
      for (const update of updates) update();
    },
  };
}
