// Any grammar by any algorithm, step by step.
import {
  byId, call, card, drawTree, failure, go, h, remember, say, scrolling, state, svg, url,
} from "./dom.js";

const EDGES_SHOWN = 9;
const STEPS_SHOWN = 200;
let offered;

// The latest edges of a chart, as bars over the tokens. A step names its span as [0, 2].
function chart(steps, tokens) {
  const edges = steps
    .map((line) => line.match(/^\s*(?:S\d+ +|\w+ +(?=\[))?(.*?) *\[(\d+), (\d+)\](.*)/))
    .filter((found) => found && !found[0].startsWith("process"))
    .slice(-EDGES_SHOWN);
  const gap = Math.max(120, ...tokens.map((token) => token.length * 10 + 20));
  const x = (place) => 90 + place * gap;
  const base = EDGES_SHOWN * 27 + 12;
  const bars = edges.map(([, before, start, end, after], at) => {
    const y = base - 27 * (edges.length - at) + 12;
    const [from, to] = [x(+start) + (start === end ? -5 : 3), x(+end) + (start === end ? 5 : -3)];
    return svg("g", { class: at === edges.length - 1 ? "now" : null },
      svg("path", { d: `M${from} ${y + 6}V${y}H${to}V${y + 6}` }),
      svg("text", { x: (from + to) / 2, y: y - 5 }, (before || after).trim()));
  });
  const y = base + 18;
  return scrolling(svg("svg", { width: x(tokens.length) + 90, height: y + 8, "aria-hidden": "true" },
    bars,
    tokens.map((token, at) => svg("text", { x: x(at + 0.5), y, class: "leaf" }, token)),
    [...tokens, ""].map((_, at) => svg("text", { x: x(at), y }, String(at)))));
}

function stepper({ steps, is_cut: isCut }, tokens) {
  const hasSpans = steps.some((line) => /\[\d+, \d+\]/.test(line));
  const slider = h("input", { type: "range", min: 1, max: steps.length, "aria-label": say("step"),
    input: () => show(), change: () => remember({ step: slider.value }) });
  const [counter, drawing] = [h("output"), h("div")];
  const list = h("ol", { class: "steps", tabindex: 0 });
  function show() {
    const done = steps.slice(0, +slider.value);
    counter.textContent = `${done.length} / ${steps.length}`;
    drawing.replaceChildren(hasSpans ? chart(done, tokens) : "");
    list.start = Math.max(1, done.length - STEPS_SHOWN + 1);
    list.replaceChildren(...done.slice(-STEPS_SHOWN).map((line) => h("li", {}, line)));
    requestAnimationFrame(() => { list.scrollTop = list.scrollHeight; });
  }
  const move = (by) => () => {
    slider.value = +slider.value + by;
    remember({ step: slider.value });
    show();
  };
  slider.value = parseInt(state().get("step")) || steps.length;
  show();
  return card(say("steps"),
    h("div", { class: "controls" }, h("button", { click: move(-1) }, say("back")), slider,
      h("button", { click: move(1) }, say("next")), counter),
    drawing, list, isCut && h("p", { class: "note" }, say("cut")));
}

export async function workbench() {
  offered ??= await call("examples");
  const names = Object.keys(offered.examples);
  const example = names.find((name) => name === state().get("example")) ?? names[0];
  byId("example").replaceChildren(...names.map((name) => h("option", {}, name)));
  byId("algorithm").replaceChildren(...offered.algorithms.map((name) => h("option", {}, name)));
  const values = { example, algorithm: "chart", ...offered.examples[example] };
  for (const name of ["algorithm", "grammar", "tokens"]) values[name] = state().get(name) ?? values[name];
  for (const [name, value] of Object.entries(values)) byId(name).value = value;
  const { grammar, algorithm, tokens } = values;
  const found = await call("parse", { grammar, algorithm, data: tokens });
  return [
    found.error ? failure(found.error) : card(`${say("trees")} ${found.count}`,
      h("div", { class: "tables" }, found.trees.map(drawTree))),
    found.steps.length > 0 && stepper(found, tokens.split(/\s+/).filter(Boolean)),
  ];
}

function submit(event) {
  event.preventDefault();
  const grammar = byId("grammar").value;
  const isExample = grammar === offered.examples[byId("example").value].grammar;
  go(url({ grammar: isExample ? null : grammar, tokens: byId("tokens").value,
    algorithm: byId("algorithm").value, step: null }));
}

byId("bench").addEventListener("submit", submit);
byId("algorithm").addEventListener("change", submit);
byId("example").addEventListener("change", ({ target }) =>
  go(url({ example: target.value, grammar: null, tokens: null, step: null })));
