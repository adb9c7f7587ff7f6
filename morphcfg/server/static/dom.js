// What all the page's scripts share: the state, calls to the server, and building elements.
//
// The whole state of the page is in the URL's query, so that any view can be linked to.
// Text is only ever set as text, never as HTML, so that a visitor's input cannot become markup.
import { WORDS } from "./words.js";

/** Return the page's state, which is the parameters in its URL. */
export const state = () => new URLSearchParams(location.search);

/** Return "cs" or "en", as the URL asks, or else as the browser prefers. */
export const language = () =>
  (state().get("lang") ?? navigator.language).startsWith("cs") ? "cs" : "en";

/** Return a text of words.js in the page's language. */
export function say(key) {
  const [english, czech] = WORDS[key];
  return language() === "cs" ? czech : english;
}

export const byId = (id) => document.getElementById(id);

/** Return the current URL's query with some parameters changed. A null removes its parameter. */
export function urlWith(changes) {
  const next = state();
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) next.delete(key);
    else next.set(key, value);
  }
  return `?${next}`;
}

/** Return the URL that looks up another text. The language, the case and the workbench stay. */
export const urlForText = (text, changes) =>
  urlWith({ q: text, as: null, reading: null, token: null, typed: null, number: null, kind: null, settled: null,
    ...changes });

/** Add a URL to the history, and redraw the page for it. */
export function navigate(url) {
  history.pushState(null, "", url);
  dispatchEvent(new Event("popstate"));
}

/** Change the state in the URL, with no redraw and no new entry in the history. */
export function remember(changes) {
  const url = urlWith(changes);
  try {
    if (url !== location.search) history.replaceState(null, "", url);
  } catch { /* A browser may refuse very frequent changes. A later one then catches up. */ }
  dispatchEvent(new Event("remembered"));
}

let latestCall; // its AbortController

/**
 * Call a method of the server and return its JSON, or throw an Error with a message to show.
 * The call before is cancelled, so that the server stops work that nobody waits for.
 * `timeOutKey` names the text of words.js for a call that the server has stopped as too slow.
 */
export async function callServer(method, parameters = {}, timeOutKey = "slow") {
  const body = new URLSearchParams(parameters);
  latestCall?.abort();
  latestCall = new AbortController();
  const response = await fetch(method, { method: "POST", body, signal: latestCall.signal }).catch(() => {
    throw new Error(say("offline"));
  });
  const messageKey = { 413: "large", 422: timeOutKey, 500: "died", 503: "busy" }[response.status];
  if (messageKey) throw new Error(say(messageKey));
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/**
 * Give a new element its attributes and children, and return it.
 * An attribute that is a function listens for the event of its name, and a null one is left out.
 * Children may be nested in arrays. Falsy ones are dropped, so `condition && child` is optional.
 */
function fillElement(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== null) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** Return a new HTML element: h("a", { href: "?q=pes" }, "pes"). See `fillElement`. */
export const h = (name, attributes = {}, ...children) =>
  fillElement(document.createElement(name), attributes, children);

/** Return a new SVG element, from the same arguments as `h`. */
export const svg = (name, attributes = {}, ...children) =>
  fillElement(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

/** Return a box with a heading, of which each view is made. */
export const card = (title, ...children) =>
  h("section", { class: "card" }, h("h2", {}, title), children);

/** Return a frame in which wide content scrolls sideways, by keyboard too. */
export const scrollFrame = (child) => h("div", { class: "scroll", tabindex: 0 }, child);

/** Return a menu of [value, text] pairs, which calls `choose` with the value that is picked. */
export const menu = (attributes, choices, chosen, choose) => h("select",
  { ...attributes, change: ({ target }) => choose(target.value) },
  choices.map(([value, text]) => h("option", { value, selected: value === chosen ? "" : null }, text)));

/** Scroll an element to the middle of the screen, or a tall one to its top, unless it is in sight. */
export function reveal(element) {
  const { top, height } = element.getBoundingClientRect();
  const isTall = height > innerHeight / 2;
  const isInSight = top >= 0 && top + Math.min(height, innerHeight / 2) <= innerHeight;
  if (isInSight && isTall) return;
  // One that is in sight may still lie beyond the side of a frame that scrolls.
  element.scrollIntoView({ block: isInSight ? "nearest" : isTall ? "start" : "center", inline: "nearest" });
}

export const note = (text) => h("p", { class: "note" }, text);
export const errorCard = (message) => h("p", { class: "card error", role: "alert" }, message);
