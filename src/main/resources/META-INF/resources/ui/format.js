export const UNKNOWN = "–";

/**
 * An address or a path that begins the text is left as it is.
 * @param {string} text
 */
export const capital = (text) => (/^\S*[.:/]\S/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1));

/** @param {string} text */
export const sentence = (text) => capital(text) + (/[.!?]$/.test(text) ? "" : ".");

/**
 * @param {number | null | undefined} value
 * @param {number} [digits]
 * @param {string} [unit]
 */
export const fixed = (value, digits = 0, unit = "") =>
  value === null || value === undefined ? UNKNOWN : value.toFixed(digits) + unit;

/** @param {number | null} share */
export const percent = (share) => fixed(share === null ? null : share * 100, 0, "%");

/**
 * @param {number} value
 * @param {number} digits
 */
export function signed(value, digits) {
  const size = Math.abs(value).toFixed(digits);
  return Number(size) === 0 ? size : (value < 0 ? "−" : "+") + size;
}

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 120) return `${Math.floor(seconds)} s`;
  if (seconds < 2 * 3600) return `${Math.floor(seconds / 60)} min`;
  if (seconds < 2 * 86_400) return `${Math.floor(seconds / 3600)} h`;
  return `${Math.floor(seconds / 86_400)} days`;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const browserZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

/**
 * `2026-01-05 07:30:12` in the browser's zone: a form that no country reads the other way round.
 * @param {string | number} instant
 */
export function dateTime(instant) {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace("T", " ");
}

/** @param {string | number} instant */
export const toTheMinute = (instant) => dateTime(instant).slice(0, 16);
