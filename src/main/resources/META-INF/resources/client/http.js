/** @import { Session } from "./types.js" */
import { sentence } from "../ui/format.js";

export const ROOT = "api/v1/";
const READ_LIMIT_MS = 10_000;
/** A switch of mode may take most of a minute. */
const CHANGE_LIMIT_MS = 150_000;

/** A request that was not carried out, or not answered. The message is for the user. */
export class Refusal extends Error {
  /**
   * @param {string} kind The API's `error`, or `unanswered`, or `invalid` for a form's own complaint.
   * @param {string} message
   */
  constructor(kind, message) {
    super(sentence(message));
    this.kind = kind;
  }
}

/**
 * @param {unknown} error
 * @param {string} kind
 */
export const isRefusal = (error, kind) => error instanceof Refusal && error.kind === kind;

/** @type {Session | null} */
let session = null;
let ended = () => {};

/** @param {Session | null} opened */
export function useSession(opened) {
  session = opened;
}

/** @param {() => void} listener */
export function onSessionEnd(listener) {
  ended = listener;
}

/** Tabs share one cookie, so a login in another tab replaces this one's session. */
export async function checkSession() {
  /** @type {Session} */
  const present = await get("session");
  if (session && present.csrf !== session.csrf) ended();
}

/**
 * @template T
 * @param {string} route
 * @param {RequestInit} init
 * @param {(response: Response) => Promise<T>} read
 */
async function request(route, init, read) {
  const asker = session;
  let problem;
  try {
    const response = await fetch(ROOT + route, init);
    if (response.ok) return await read(response);
    problem = await response.json().catch(() => ({ error: "http", message: `HTTP status ${response.status}` }));
  } catch {
    const doubt = init.method ? " Check whether it acted before you try again." : "";
    throw new Refusal("unanswered", `The gateway did not answer.${doubt}`);
  }
  // A late reply to an earlier session says nothing of this one.
  if (asker && asker === session && ["unauthenticated", "csrf"].includes(problem.error)) ended();
  throw new Refusal(problem.error, problem.message);
}

/** @param {Response} response */
const json = async (response) => (response.status === 204 ? null : response.json());

/**
 * @param {string} route
 * @param {Record<string, string>} [query]
 */
export function get(route, query) {
  const address = query ? `${route}?${new URLSearchParams(query)}` : route;
  return request(address, { signal: AbortSignal.timeout(READ_LIMIT_MS) }, json);
}

/**
 * @param {"POST" | "PUT" | "DELETE"} method
 * @param {string} route
 * @param {unknown} [body]
 */
export function send(method, route, body) {
  const headers = { "Content-Type": "application/json", "X-CSRF-Token": session?.csrf ?? "" };
  const signal = AbortSignal.timeout(CHANGE_LIMIT_MS);
  return request(route, { method, headers, body: JSON.stringify(body), signal }, json);
}

/**
 * Read whole before it is saved, so that neither an error nor a broken transfer passes for a file.
 * @param {string} route
 * @param {Record<string, string>} query
 */
export function getFile(route, query) {
  return request(`${route}?${new URLSearchParams(query)}`, {}, async (response) => {
    const name = /filename="(.+)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
    return new File([await response.blob()], name ?? "export.csv", { type: "text/csv" });
  });
}
