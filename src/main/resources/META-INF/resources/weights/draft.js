/**
 * @import { Guide, Revision, Settings } from "../client/types.js"
 * @import { Range } from "../ui/numbers.js"
 */
import { readNumber } from "../ui/numbers.js";
import { flatten, unflatten } from "./settings.js";

/** The key under which a draft is kept while its screen is closed. */
export const SETTINGS_DRAFT = "settings";

/** What an operator has typed over one revision. Only the edits are kept, so they can be laid over a newer one. */
export class Draft {
  /** @type {Map<string, string>} */
  edits = new Map();

  /**
   * @param {Guide} guide
   * @param {Revision} base
   */
  constructor(guide, base) {
    this.guide = guide;
    this.base = base;
  }

  /** @param {string} name */
  running(name) {
    return flatten(this.base.settings)[name];
  }

  /** @param {string} name */
  text(name) {
    return this.edits.get(name) ?? String(this.running(name));
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  set(name, text) {
    if (text === String(this.running(name))) this.edits.delete(name);
    else this.edits.set(name, text);
  }

  planner() {
    return this.guide.planners.find(({ name }) => name === this.text("planner")) ?? this.guide.planners[0];
  }

  /**
   * @param {string} name
   * @returns {Range}
   */
  range(name) {
    const { minPredictionS, maxPredictionS, minControlS, maxControlS } = this.planner().horizons;
    if (name === "predictionHorizonS") return { min: minPredictionS, max: maxPredictionS, whole: true };
    if (name === "controlHorizonS") {
      return {
        min: minControlS,
        max: Math.min(maxControlS, this.read("predictionHorizonS").value ?? Infinity),
        whole: true,
      };
    }
    return this.guide.weights.find((weight) => weight.name === name) ?? { min: 0, max: 0 };
  }

  /** @param {string} name */
  read(name) {
    return readNumber(this.text(name), this.range(name));
  }

  numbers() {
    return Object.keys(flatten(this.base.settings)).filter((name) => name !== "planner");
  }

  /** The names of the fields that cannot be read. */
  faulty() {
    return this.numbers().filter((name) => this.read(name).problem);
  }

  /** With the running value for any that cannot be read. */
  settings() {
    const numbers = this.numbers().map((name) => [name, this.read(name).value ?? this.running(name)]);
    return unflatten({ planner: this.text("planner"), ...Object.fromEntries(numbers) });
  }

  /** Whether anything would be lost with it. */
  dirty() {
    return [...this.edits.keys()].some((name) => name === "planner" || this.read(name).value !== this.running(name));
  }

  /** @param {Settings} settings */
  load(settings) {
    this.edits.clear();
    for (const [name, value] of Object.entries(flatten(settings))) this.set(name, String(value));
  }

  /**
   * What stood at the old planner's default, or does not fit the new one, takes the new one's.
   * @param {string} planner
   */
  choosePlanner(planner) {
    const old = flatten(this.planner().defaults);
    const untouched = this.numbers().filter((name) => this.read(name).value === old[name]);
    this.set("planner", planner);
    const defaults = flatten(this.planner().defaults);
    for (const name of untouched) this.set(name, String(defaults[name]));
    for (const name of ["predictionHorizonS", "controlHorizonS"]) {
      if (this.read(name).problem) this.set(name, String(Math.min(Number(defaults[name]), this.range(name).max)));
    }
  }

  /**
   * Keeps the real edits, over a newer revision.
   * @param {Revision} revision
   */
  rebase(revision) {
    const kept = [...this.edits].filter(([name]) => name === "planner" || this.read(name).value !== this.running(name));
    this.base = revision;
    this.edits.clear();
    for (const [name, text] of kept) this.set(name, text);
  }
}
