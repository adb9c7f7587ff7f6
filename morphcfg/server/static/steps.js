// A parser's steps, one at a time, with its latest edges drawn over the tokens.
import { card, h, note, remember, say, scrolling, state, svg } from "./dom.js";

const EDGES_SHOWN = 9;
const GAP = 80; // the least between two places
const STEPS_SHOWN = 200;

function chart(steps, tokens, margin) {
  const edges = steps.map((step) => step.edge).filter(Boolean).slice(-EDGES_SHOWN);
  const gap = Math.max(GAP, ...tokens.map((token) => token.length * 10 + 20));
  const x = (place) => margin + place * gap;
  const base = EDGES_SHOWN * 27 + 12;
  const bars = edges.map(([label, start, end], at) => {
    const y = base - 27 * (edges.length - at) + 12;
    const [from, to] = [x(start) + (start === end ? -5 : 3), x(end) + (start === end ? 5 : -3)];
    return svg("g", { class: at === edges.length - 1 && steps.at(-1).edge ? "now" : null },
      svg("path", { d: `M${from} ${y + 6}V${y}H${to}V${y + 6}` }),
      svg("text", { x: (from + to) / 2, y: y - 5 }, label));
  });
  const y = base + 18;
  return svg("svg", { width: x(tokens.length) + margin, height: y + 8, "aria-hidden": "true" },
    bars,
    tokens.map((token, at) => svg("text", { x: x(at + 0.5), y, class: "leaf" }, token)),
    [...tokens, ""].map((_, at) => svg("text", { x: x(at), y }, String(at))));
}

// It scrolls sideways only, and only if the current edge is out of sight.
function follow(drawing) {
  const now = drawing.querySelector(".now text")?.getBoundingClientRect();
  const frame = drawing.getBoundingClientRect();
  if (now && (now.left < frame.left || now.right > frame.right)) {
    drawing.scrollLeft += (now.left + now.right - frame.left - frame.right) / 2;
  }
}

export function stepper({ steps, tokens, table, is_cut: isCut }) {
  const slider = h("input", { id: "step", type: "range", min: 1, max: steps.length, "aria-label": say("step"),
    input: () => show(), change: () => remember({ step: slider.value }) });
  const [counter, current] = [h("output"), h("p", { class: "current", "aria-live": "polite" })];
  const drawing = steps.some((step) => step.edge) && scrolling();
  // Room for a label that is wider than its edge.
  const margin = Math.max(12, ...steps.map(({ edge }) => (edge ? edge[0].length * 4 - (edge[2] - edge[1]) * GAP / 2 : 0)));
  const list = h("ul", { class: "steps scroll", tabindex: 0, "aria-label": say("steps") });
  function show() {
    const done = steps.slice(0, +slider.value);
    counter.textContent = `${done.length} / ${steps.length}`;
    current.textContent = done.at(-1).text.replace(/\s+/g, " ");
    current.classList.toggle("found", done.at(-1).is_tree);
    if (drawing) {
      const { scrollLeft } = drawing;
      drawing.replaceChildren(chart(done, tokens, margin));
      drawing.scrollLeft = scrollLeft;
    }
    list.replaceChildren(...done.slice(-STEPS_SHOWN)
      .map((step) => h("li", { class: step.is_tree ? "found" : null }, step.text)));
    requestAnimationFrame(() => {
      list.scrollTop = list.scrollHeight;
      if (drawing) follow(drawing);
    });
  }
  const button = (name, step) => h("button", { id: name, click: () => {
    slider.value = step(+slider.value);
    remember({ step: slider.value });
    show();
  } }, say(name));
  const nextTree = (now) => steps.findIndex((step, at) => at >= now && step.is_tree) + 1 || steps.length;
  slider.value = parseInt(state().get("step")) || 1;
  show();
  return card(say("steps"),
    h("div", { class: "controls" }, button("back", (now) => now - 1), button("next", (now) => now + 1),
      steps.some((step) => step.is_tree) && button("toTree", nextTree), slider, counter),
    drawing, current, list, isCut && note(say("cut")),
    table.length > 0 && [h("h3", {}, say("triangle")), scrolling(h("pre", {}, table.join("\n")))]);
}
