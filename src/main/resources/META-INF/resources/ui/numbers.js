/** @typedef {{ min: number, max: number, whole?: boolean }} Range */

/**
 * Reads a number as people type it, with a decimal point or comma.
 * @param {string} typed
 * @param {Range} range
 * @returns {{ value: number, problem?: undefined } | { value?: undefined, problem: string }}
 */
export function readNumber(typed, { min, max, whole }) {
  const text = typed
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace("−", "-")
    .trim();
  const wanted = `a ${whole ? "whole " : ""}number from ${min} to ${max}`;
  if (/^[1-9]\d{0,2}[.,]000$/.test(text)) return { problem: `That could mean thousands. Give ${wanted}.` };
  const value = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  const fits = value >= min && value <= max && (!whole || Number.isInteger(value));
  // Adding 0 turns -0 into 0.
  return fits ? { value: value + 0 } : { problem: `Give ${wanted}.` };
}

/** Only the ratios between weights matter, so a step is roughly a ratio too. */
const RUNGS = [0, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50, 100];
const WHOLE_STEP = 5;

/**
 * The next round value up or down.
 * @param {number} value
 * @param {1 | -1} direction
 * @param {Range} range
 */
export function stepped(value, direction, { min, max, whole }) {
  const rung = direction > 0 ? RUNGS.find((one) => one > value) : RUNGS.findLast((one) => one < value);
  const round = direction > 0 ? Math.floor : Math.ceil;
  const next = whole ? (round(value / WHOLE_STEP) + direction) * WHOLE_STEP : (rung ?? value);
  return Math.min(max, Math.max(min, next));
}
