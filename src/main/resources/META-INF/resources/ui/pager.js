import { actions, button } from "./controls.js";

/**
 * Pages through a list that comes newest first and takes `before` and `limit`.
 * @param {number} size
 * @param {() => unknown} turned
 */
export function pager(size, turned) {
  /** @type {number[]} */
  const trail = [];
  const turn = (/** @type {() => void} */ move) => async () => {
    move();
    await turned();
    scrollTo(0, 0);
  };
  return {
    /** Asks for one more than is shown, which tells whether there are older ones. */
    query: () => ({ limit: String(size + 1), ...(trail.length > 0 && { before: String(trail.at(-1)) }) }),
    /** @param {number[]} ids Of all that came. */
    buttons(ids) {
      const newer = turn(() => trail.pop());
      const older = turn(() => trail.push(ids[size - 1]));
      return actions(trail.length > 0 && button("Newer", newer), ids.length > size && button("Older", older));
    },
  };
}
