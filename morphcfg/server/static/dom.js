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
  urlWith({ q: text, as: null, reading: null, token: null, typed: null, number: null, ...changes });

/** Add a URL to the history, and redraw the page for it. */
export function navigate(url) {
  history.pushState(null, "", url);
  dispatchEvent(new Event("popstate"));
}

/** Change the state in the URL, with no redraw and no new entry in the history. */
export function remember(changes) {
  const url = urlWith(changes);
  if (url !== location.search) history.replaceState(null, "", url);
  dispatchEvent(new Event("remembered"));
}

/**
 * Call a method of the server and return its JSON, or throw an Error with a message to show.
 * `timeOutKey` names the text of words.js for a call that the server has stopped as too slow.
 */
export async function callServer(method, parameters = {}, timeOutKey = "slow") {
  const body = new URLSearchParams(parameters);
  const response = await fetch(method, { method: "POST", body }).catch(() => {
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

export const note = (text) => h("p", { class: "note" }, text);
export const errorCard = (message) => h("p", { class: "card error", role: "alert" }, message);

// Drawing trees. The server sends a leaf as a string, and any other node as [label, ...children].
// All sizes are in pixels.

const LEVEL_HEIGHT = 46;
const LEAF_LETTER_WIDTH = 9;
const LABEL_LETTER_WIDTH = 7.6;
const LABEL_PADDING = 18;
const TEXT_ASCENT = 16; // the room above a label's baseline
const TEXT_DESCENT = 7; // the room below it
const SMALLEST_SCALE = 0.8; // a wide tree shrinks so far, and then scrolls

/** Return a tree as nested objects, each with the width and the number of levels that it needs. */
function measureTree(tree) {
  const isLeaf = typeof tree === "string";
  const [label, ...subtrees] = isLeaf ? [tree] : tree;
  const children = subtrees.map(measureTree);
  const childrenWidth = children.reduce((sum, child) => sum + child.width, 0);
  const letterWidth = isLeaf ? LEAF_LETTER_WIDTH : LABEL_LETTER_WIDTH;
  const width = Math.max(childrenWidth, label.length * letterWidth + LABEL_PADDING);
  const depth = 1 + Math.max(0, ...children.map((child) => child.depth));
  return { label, isLeaf, children, childrenWidth, width, depth };
}

/** Return the labels and lines of a measured subtree, given its left edge and its root's baseline. */
function drawNode(node, left, y) {
  const x = left + node.width / 2;
  const parts = [svg("text", { x, y, class: node.isLeaf ? "leaf" : null }, node.label)];
  const childY = y + LEVEL_HEIGHT;
  let childLeft = x - node.childrenWidth / 2;
  for (const child of node.children) {
    const line = `M${x} ${y + TEXT_DESCENT}L${childLeft + child.width / 2} ${childY - TEXT_ASCENT}`;
    parts.push(svg("path", { d: line }), ...drawNode(child, childLeft, childY));
    childLeft += child.width;
  }
  return parts;
}

/** Return a tree as text for screen readers: S(NP(she) VP(slept)). */
function treeAsText(tree) {
  if (typeof tree === "string") return tree;
  const [label, ...subtrees] = tree;
  return `${label}(${subtrees.map(treeAsText).join(" ")})`;
}

/** Return a picture of a tree, in a frame that scrolls. */
export function drawTree(tree) {
  const root = measureTree(tree);
  const width = root.width;
  const height = root.depth * LEVEL_HEIGHT - 20; // the last level has no lines below it
  const drawing = svg("svg",
    { class: "tree", width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": treeAsText(tree) },
    drawNode(root, 0, TEXT_ASCENT));
  drawing.style.minWidth = `${width * SMALLEST_SCALE}px`;
  const frame = scrollFrame(drawing);
  // A wide tree opens at its root, which is in the middle.
  new ResizeObserver(() => { frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2; }).observe(frame);
  return frame;
}
