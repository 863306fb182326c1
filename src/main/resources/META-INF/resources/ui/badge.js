import { html, svg } from "./dom.js";

/** @typedef {"good" | "warn" | "bad" | "plain"} Tone */

/** An outline and what is drawn on it, so that the tones differ without colour. */
const MARKS = {
  good: ["M1 10a9 9 0 1 0 18 0a9 9 0 1 0-18 0", "M5.5 10.5l3 3l6-7"],
  warn: ["M10 1L19.5 18.5H.5Z", "M10 7.5v4.5M10 15.4v.1"],
  bad: ["M6.2 1h7.6L19 6.2v7.6L13.8 19H6.2L1 13.8V6.2Z", "M6.5 6.5l7 7M13.5 6.5l-7 7"],
  plain: ["M1 10a9 9 0 1 0 18 0a9 9 0 1 0-18 0", "M6 10h8"],
};

/** @param {Tone} tone */
export const mark = (tone) =>
  svg(
    "svg",
    { class: `mark ${tone}`, viewBox: "0 0 20 20", "aria-hidden": "true" },
    ...MARKS[tone].map((d) => svg("path", { d })),
  );

/**
 * @param {Tone} tone
 * @param {string} text
 */
export const badge = (tone, text) => html("span", `badge ${tone}`, mark(tone), text);
