// A parser's steps, one at a time, with its latest edges drawn over the tokens.
// traces.py sends each step as { text, edge, is_tree }, where `edge` is [label, start, end] or null.
// A position is a place between tokens: 0 is before the first. All sizes are in pixels.
import { card, h, note, remember, say, scrollFrame, state, svg } from "./dom.js";

const EDGES_SHOWN = 9;
const STEPS_SHOWN = 200;
const EDGE_HEIGHT = 27;
const LEAST_GAP = 80; // between two positions

/** Return a picture of the tokens, with the last edges of `steps` as brackets above them. */
function drawChart(steps, tokens, margin) {
  const edges = steps.map((step) => step.edge).filter(Boolean).slice(-EDGES_SHOWN);
  const gap = Math.max(LEAST_GAP, ...tokens.map((token) => token.length * 10 + 20));
  const xOf = (position) => margin + position * gap;
  const edgesBottom = EDGES_SHOWN * EDGE_HEIGHT + 12;
  const brackets = edges.map(([label, start, end], index) => {
    const y = edgesBottom - EDGE_HEIGHT * (edges.length - index) + 12; // the newest lies lowest
    // An empty edge is widened so that it shows. Others are narrowed so that they do not touch.
    const inset = start === end ? -5 : 3;
    const [left, right] = [xOf(start) + inset, xOf(end) - inset];
    const isOfCurrentStep = index === edges.length - 1 && steps.at(-1).edge;
    return svg("g", { class: isOfCurrentStep ? "now" : null },
      svg("path", { d: `M${left} ${y + 6}V${y}H${right}V${y + 6}` }),
      svg("text", { x: (left + right) / 2, y: y - 5 }, label));
  });
  const y = edgesBottom + 18; // the baseline of the tokens and of the positions' numbers
  const positions = Array.from({ length: tokens.length + 1 }, (_, position) => position);
  return svg("svg", { width: xOf(tokens.length) + margin, height: y + 8, "aria-hidden": "true" },
    brackets,
    tokens.map((token, index) => svg("text", { x: xOf(index + 0.5), y, class: "leaf" }, token)),
    positions.map((position) => svg("text", { x: xOf(position), y }, String(position))));
}

/** Return the room that the chart needs at each side, for labels that are wider than their edges. */
function chartMargin(steps) {
  const edges = steps.map((step) => step.edge).filter(Boolean);
  const overhangs = edges.map(([label, start, end]) => (label.length * 8 - (end - start) * LEAST_GAP) / 2);
  return Math.max(12, ...overhangs);
}

/** If the current edge's label is out of sight, scroll the chart sideways to centre it. */
function scrollToCurrentEdge(chartFrame) {
  const label = chartFrame.querySelector(".now text")?.getBoundingClientRect();
  const frame = chartFrame.getBoundingClientRect();
  if (label && (label.left < frame.left || label.right > frame.right)) {
    chartFrame.scrollLeft += (label.left + label.right - frame.left - frame.right) / 2;
  }
}

/**
 * Return the card in which a slider and buttons move through a parse's steps.
 * The slider's value is the current step's number, from 1. `table` has the lines of CYK's table.
 */
export function stepper({ steps, tokens, table, is_cut: isCut }) {
  const slider = h("input", { id: "step", type: "range", min: 1, max: steps.length, "aria-label": say("step"),
    input: () => showCurrentStep(), change: () => remember({ step: slider.value }) });
  const counter = h("output");
  const currentLine = h("p", { class: "current", "aria-live": "polite" });
  const chartFrame = steps.some((step) => step.edge) && scrollFrame(); // a search has no edges
  const margin = chartMargin(steps);
  const list = h("ul", { class: "steps scroll", tabindex: 0, "aria-label": say("steps") });

  function showCurrentStep() {
    const stepsSoFar = steps.slice(0, Number(slider.value));
    const currentStep = stepsSoFar.at(-1);
    counter.textContent = `${stepsSoFar.length} / ${steps.length}`;
    currentLine.textContent = currentStep.text.replace(/\s+/g, " ");
    currentLine.classList.toggle("found", currentStep.is_tree);
    if (chartFrame) {
      const { scrollLeft } = chartFrame;
      chartFrame.replaceChildren(drawChart(stepsSoFar, tokens, margin));
      chartFrame.scrollLeft = scrollLeft;
    }
    list.replaceChildren(...stepsSoFar.slice(-STEPS_SHOWN)
      .map((step) => h("li", { class: step.is_tree ? "found" : null }, step.text)));
    requestAnimationFrame(() => { // the elements have no size until they are on the page
      list.scrollTop = list.scrollHeight;
      if (chartFrame) scrollToCurrentEdge(chartFrame);
    });
  }

  /** Return a button that goes to the step whose number is `target(current number)`. */
  const stepButton = (name, target) => h("button", { id: name, click: () => {
    slider.value = target(Number(slider.value));
    remember({ step: slider.value });
    showCurrentStep();
    currentLine.scrollIntoView({ block: "nearest" });
  } }, say(name));

  /** Return the number of the next step that finds a tree, or else of the last step. */
  function nextTreeStep(currentNumber) {
    const treeIndex = steps.findIndex((step, index) => index >= currentNumber && step.is_tree);
    return treeIndex < 0 ? steps.length : treeIndex + 1;
  }

  slider.value = parseInt(state().get("step")) || 1;
  showCurrentStep();
  return card(say("steps"),
    h("div", { class: "controls" },
      stepButton("back", (number) => number - 1),
      stepButton("next", (number) => number + 1),
      steps.some((step) => step.is_tree) && stepButton("toTree", nextTreeStep),
      slider, counter),
    chartFrame, currentLine, list, isCut && note(say("cut")),
    table.length > 0 && [h("h3", {}, say("triangle")), scrollFrame(h("pre", {}, table.join("\n")))]);
}
