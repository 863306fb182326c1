/**
 * @import { Session } from "../client/types.js"
 * @import { Child } from "../ui/dom.js"
 */
import { get, isRefusal, Refusal, send } from "../client/http.js";
import { field, form, input, submit } from "../ui/controls.js";
import { fill, hint, html } from "../ui/dom.js";
import { pause } from "../ui/time.js";
import { NAME_HELP, newPassword } from "./password.js";

const LINK = /^#(login|setup)=(.*)$/;
const RETRY_MS = 1000;

/** Whether the address carries the demo's login token or the set-up token. */
export const hasLink = () => LINK.test(location.hash);

/**
 * Finds a session: by the address's token, by the cookie, or by asking.
 * @param {string} notice Why the last one ended.
 * @returns {Promise<Session>}
 */
export async function enter(notice) {
  for (let said = notice; ; said = "") {
    const [, kind, token] = LINK.exec(location.hash) ?? [];
    // A token must not stay in the address bar, to be bookmarked or read over a shoulder.
    if (kind) history.replaceState(null, "", "#/live");
    const session = await attempt(kind, token, said);
    if (session) return session;
  }
}

/**
 * @param {string | undefined} kind
 * @param {string | undefined} token
 * @param {string} notice
 * @returns {Promise<Session | null>} Null if a link was opened meanwhile.
 */
async function attempt(kind, token, notice) {
  for (;;) {
    try {
      if (kind === "login") return await send("POST", "login", { token });
      if ((await get("setup")).needed) return await setUp(token ?? "");
      return await get("session");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!isRefusal(error, "unanswered")) {
        return logIn(kind === "login" || !isRefusal(error, "unauthenticated") ? error.message : notice);
      }
      page("No connection", html("p", { role: "status" }, "The gateway does not answer. Trying again…"));
      await pause(RETRY_MS);
    }
  }
}

/**
 * @param {string} title
 * @param {...Child} content
 */
function page(title, ...content) {
  document.title = `${title} · Intergreen`;
  const brand = html("p", "entry-brand", html("img", { src: "icon.svg", alt: "" }), "Intergreen");
  fill(document.body, html("main", "entry", brand, html("div", "card stack", html("h1", "", title), ...content)));
}

/**
 * @param {string} title
 * @param {Child[]} fields
 * @param {string} verb
 * @param {() => Promise<Session>} task
 * @returns {Promise<Session | null>}
 */
function askFor(title, fields, verb, task) {
  const life = new AbortController();
  /** @type {Promise<Session | null>} */
  const answer = new Promise((resolve) => {
    addEventListener("hashchange", () => hasLink() && resolve(null), { signal: life.signal });
    const element = form(fields, [submit(verb)], async () => resolve(await task()));
    page(title, element);
    [...element.querySelectorAll("input")].find((one) => !one.value)?.focus();
  });
  return answer.finally(() => life.abort());
}

/** @param {string} notice */
function logIn(notice) {
  const name = input({ autocomplete: "username", required: true });
  const password = input({ type: "password", autocomplete: "current-password", required: true });
  const fields = [
    notice && html("p", { class: "note", role: "status" }, notice),
    field("Name", name),
    field("Password", password),
    hint("In the demo, open the address that it printed."),
  ];
  return askFor("Log in", fields, "Log in", () =>
    send("POST", "login", { name: name.value.trim(), password: password.value }),
  );
}

/** @param {string} given */
function setUp(given) {
  const token = input({ value: given, required: true });
  const name = input({ autocomplete: "username", required: true });
  const password = newPassword("Password");
  const fields = [
    html("p", "", "This gateway has no accounts yet. Make its first admin."),
    field("Set-up token", token, "It ends the address that the gateway printed, and is in the file setup-token."),
    field("Name", name, NAME_HELP),
    ...password.fields,
  ];
  return askFor("Set up", fields, "Create the admin", () =>
    send("POST", "setup", { token: token.value.trim(), name: name.value.trim(), password: password.value() }),
  );
}
