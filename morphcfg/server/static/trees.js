// Drawing trees. The server sends a leaf as a string, and any other node as [label, ...children].
// All sizes are in pixels.
import { scrollFrame, svg } from "./dom.js";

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
  return framed(drawing, width, width / 2);
}

/** Return a drawing in a frame that scrolls. A wide one opens at its root, which is at `rootX`. */
function framed(drawing, width, rootX) {
  drawing.style.minWidth = `${width * SMALLEST_SCALE}px`;
  const frame = scrollFrame(drawing);
  new ResizeObserver(() => { frame.scrollLeft = frame.scrollWidth * rootX / width - frame.clientWidth / 2; }).observe(frame);
  return frame;
}

/**
 * Return a picture of a dependency tree, whose words keep their order and hang below their heads.
 * A token is { form, head, relation }, where `head` counts from 1, and is 0 for the root.
 */
export function drawDependencies(tokens) {
  const depthOf = (token) => (token.head ? 1 + depthOf(tokens[token.head - 1]) : 0);
  let width = 0;
  const nodes = tokens.map((token) => {
    const ownWidth = Math.max(token.form.length * LEAF_LETTER_WIDTH, token.relation.length * LABEL_LETTER_WIDTH) + LABEL_PADDING;
    width += ownWidth;
    return { ...token, x: width - ownWidth / 2, y: TEXT_ASCENT + depthOf(token) * (LEVEL_HEIGHT + TEXT_ASCENT) };
  });
  const height = Math.max(...nodes.map((node) => node.y)) + TEXT_ASCENT + TEXT_DESCENT;
  const lines = nodes.filter((node) => node.head).map(({ x, y, head }) => svg("path",
    { d: `M${nodes[head - 1].x} ${nodes[head - 1].y + TEXT_ASCENT + TEXT_DESCENT}L${x} ${y - TEXT_ASCENT}` }));
  const labels = nodes.map(({ x, y, form, relation }) =>
    [svg("text", { x, y, class: "leaf" }, form), svg("text", { x, y: y + TEXT_ASCENT }, relation)]);
  const asText = nodes.map(({ form, head, relation }) => `${form}: ${relation} ${nodes[head - 1]?.form ?? ""}`).join("; ");
  const drawing = svg("svg",
    { class: "tree", width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": asText }, lines, labels);
  return framed(drawing, width, nodes.find((node) => !node.head).x);
}
