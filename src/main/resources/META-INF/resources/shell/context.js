/**
 * @import { Now } from "../client/freshness.js"
 * @import { Role, Session, Site } from "../client/types.js"
 *
 * @typedef {object} Visit One login.
 * @property {Session} session
 * @property {Site} site
 * @property {Map<string, unknown>} drafts Unapplied edits, by the screen that made them.
 * @property {AbortSignal} signal Aborts when whatever was given it leaves the page.
 *
 * @typedef {object} Watching
 * @property {() => Now} now
 * @property {(listener: (now: Now) => void) => void} watch Calls now, on each event, and as time passes without one.
 *
 * @typedef {Visit & Watching} Context What a screen is given.
 */

/** @type {Role[]} */
export const ROLES = ["viewer", "operator", "admin"];

/**
 * @param {Visit} visit
 * @param {Role} role
 */
export const may = (visit, role) => ROLES.indexOf(visit.session.role) >= ROLES.indexOf(role);
