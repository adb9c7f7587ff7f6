// The state in the URL, the calls to the server, and elements. Text is only ever set as text.
import { WORDS } from "./words.js";

export const state = () => new URLSearchParams(location.search);
export const language = () =>
  (state().get("lang") ?? navigator.language).startsWith("cs") ? "cs" : "en";
export const say = (key) => WORDS[key][language() === "cs" ? 1 : 0];
export const byId = (id) => document.getElementById(id);

export function url(changes) {
  const next = state();
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) next.delete(key);
    else next.set(key, value);
  }
  return `?${next}`;
}

export function go(address) {
  history.pushState(null, "", address);
  dispatchEvent(new Event("popstate"));
}

export function remember(changes) {
  const address = url(changes);
  if (address !== location.search) history.replaceState(null, "", address);
  dispatchEvent(new Event("remembered"));
}

// The address of another text. The language, the case and the workbench stay.
export const about = (q, changes) =>
  url({ q, as: null, reading: null, token: null, typed: null, number: null, ...changes });

export async function call(method, parameters = {}, timeOut = "slow") {
  const body = new URLSearchParams(parameters);
  const response = await fetch(method, { method: "POST", body }).catch(() => {
    throw new Error(say("offline"));
  });
  const known = { 413: "large", 422: timeOut, 500: "died", 503: "busy" }[response.status];
  if (known) throw new Error(say(known));
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== null) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

export const h = (name, attributes = {}, ...children) =>
  filled(document.createElement(name), attributes, children);
export const svg = (name, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
export const card = (title, ...children) =>
  h("section", { class: "card" }, h("h2", {}, title), children);
export const scrolling = (child) => h("div", { class: "scroll", tabindex: 0 }, child);
export const note = (text) => h("p", { class: "note" }, text);
export const failure = (message) => h("p", { class: "card error", role: "alert" }, message);

const ROW = 46;
const SMALLEST = 0.8; // a tree shrinks so far before it scrolls

// A tree is a string, or a label and its children.
function measured(tree) {
  const isLeaf = typeof tree === "string";
  const [label, ...rest] = isLeaf ? [tree] : tree;
  const children = rest.map(measured);
  const below = children.reduce((sum, child) => sum + child.width, 0);
  const width = Math.max(below, label.length * (isLeaf ? 9 : 7.6) + 18);
  const depth = 1 + Math.max(0, ...children.map((child) => child.depth));
  return { label, isLeaf, children, below, width, depth };
}

function drawn(node, left, y) {
  const x = left + node.width / 2;
  const parts = [svg("text", { x, y, class: node.isLeaf ? "leaf" : null }, node.label)];
  let at = x - node.below / 2;
  for (const child of node.children) {
    const line = `M${x} ${y + 7}L${at + child.width / 2} ${y + ROW - 16}`;
    parts.push(svg("path", { d: line }), ...drawn(child, at, y + ROW));
    at += child.width;
  }
  return parts;
}

const bracketed = (tree) =>
  typeof tree === "string" ? tree : `${tree[0]}(${tree.slice(1).map(bracketed).join(" ")})`;

export function drawTree(tree) {
  const root = measured(tree);
  const [width, height] = [root.width, root.depth * ROW - 20];
  const drawing = svg("svg",
    { class: "tree", width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": bracketed(tree) },
    drawn(root, 0, 16));
  drawing.style.minWidth = `${width * SMALLEST}px`;
  const frame = scrolling(drawing);
  // A wide tree opens at its root.
  new ResizeObserver(() => { frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2; }).observe(frame);
  return frame;
}
