// Any grammar by any algorithm.
import { byId, call, card, drawTree, failure, go, h, language, note, remember, say, state, url } from "./dom.js";
import { stepper } from "./steps.js";

const OWN = "own"; // the typed grammar, among the examples
let offered;

// The typed grammar outlives a reload. A browser may refuse to store it.
let typed = null;
try {
  typed = JSON.parse(localStorage.getItem(OWN));
} catch { /* it lasts as long as the page */ }

const fields = () =>
  ({ grammar: byId("grammar").value, tokens: byId("tokens").value, chars: byId("chars").checked });

function keepTyped() {
  typed = fields();
  try {
    localStorage.setItem(OWN, JSON.stringify(typed));
  } catch { /* the same */ }
}

function fill() {
  const examples = { ...offered.examples, ...(typed && { [OWN]: typed }) };
  const named = Object.keys(examples).find((name) => name === state().get("example"));
  const example = state().has("grammar") ? OWN : named ?? Object.keys(examples)[0];
  const given = { grammar: "", tokens: "", chars: false, ...examples[named ?? example] };
  byId("example").replaceChildren(...Object.keys(offered.examples).map((name) => h("option", {}, name)),
    h("option", { value: OWN, disabled: typed || example === OWN ? null : "" }, say("ownGrammar")));
  byId("algorithm").replaceChildren(...offered.algorithms.map((name) => h("option", {}, name)));
  byId("example").value = example;
  byId("algorithm").value = offered.algorithms.find((name) => name === state().get("algorithm")) ?? "chart";
  for (const name of ["grammar", "tokens"]) byId(name).value = state().get(name) ?? given[name];
  byId("chars").checked = state().has("chars") ? state().get("chars") === "1" : given.chars;
}

const trees = ({ count, trees: drawn, cause }) => card(`${say("trees")} ${count}`,
  cause && h("p", { class: "cause", role: "status" }, cause),
  count !== String(drawn.length) && note(`${say("treesDrawn")} ${drawn.length}.`),
  h("div", { class: "tables long" }, drawn.map(drawTree)));

export async function workbench() {
  offered ??= await call("examples");
  fill();
  const { grammar, tokens, chars } = fields();
  const found = await call("parse",
    { grammar, data: tokens, chars, algorithm: byId("algorithm").value, language: language() }, "slowParse");
  return [
    found.faults.length > 0 && failure(found.faults.join("\n")),
    found.error ? failure(found.error) : trees(found),
    found.steps.length > 0 && stepper(found),
  ];
}

const sentence = () => ({ tokens: byId("tokens").value, chars: +byId("chars").checked });

function submit(event) {
  event.preventDefault();
  const grammar = byId("example").value === OWN ? byId("grammar").value : null; // so that a link has it
  go(url({ grammar, ...sentence(), algorithm: byId("algorithm").value, step: null }));
}

byId("bench").addEventListener("submit", submit);
for (const name of ["algorithm", "chars"]) byId(name).addEventListener("change", submit);
byId("grammar").addEventListener("input", () => {
  keepTyped();
  byId("example").lastChild.disabled = false;
  byId("example").value = OWN;
  remember({ example: OWN, grammar: null, ...sentence() });
});
byId("tokens").addEventListener("input", () => {
  if (state().get("example") === OWN) keepTyped();
  remember(sentence());
});
byId("example").addEventListener("change", ({ target }) => {
  if (state().has("grammar") && !typed) keepTyped(); // one that came by a link
  go(url({ example: target.value, grammar: null, tokens: null, chars: null, step: null }));
});
