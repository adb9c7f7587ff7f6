// Any grammar by any algorithm.
import { byId, call, card, drawTree, failure, go, h, language, note, remember, say, state, url } from "./dom.js";
import { stepper } from "./steps.js";

const OWN = "own"; // the typed grammars are own1, own2… among the examples
let offered;

// They outlive a reload. A browser may refuse to store them.
let typed = {};
try {
  typed = JSON.parse(localStorage.getItem(OWN)) ?? {};
} catch { /* they last as long as the page */ }

const fields = () =>
  ({ grammar: byId("grammar").value, tokens: byId("tokens").value, chars: byId("chars").checked });
const isTyped = (name) => Object.hasOwn(typed, name);

function choose(example) {
  const option = (value, text) => h("option", { value }, text);
  byId("example").replaceChildren(...Object.keys(offered.examples).map((name) => option(name, name)),
    ...Object.keys(typed).map((name) => option(name, `${say("ownGrammar")} ${name.slice(OWN.length)}`)));
  byId("example").value = example;
}

// An edited example is kept under a new name, so that no typed grammar is overwritten.
function keepTyped(name) {
  const kept = isTyped(name) ? name : OWN + (Object.keys(typed).length + 1);
  typed[kept] = fields();
  try {
    localStorage.setItem(OWN, JSON.stringify(typed));
  } catch { /* the same */ }
  return kept;
}

function fill() {
  const examples = { ...offered.examples, ...typed };
  const names = Object.keys(examples);
  const example = names.find((name) => name === state().get("example")) ?? names[0];
  const given = examples[example];
  byId("algorithm").replaceChildren(...offered.algorithms.map((name) => h("option", {}, name)));
  byId("algorithm").value = offered.algorithms.find((name) => name === state().get("algorithm")) ?? "chart";
  for (const name of ["grammar", "tokens"]) byId(name).value = state().get(name) ?? given[name];
  byId("chars").checked = state().has("chars") ? state().get("chars") === "1" : given.chars;
  // A grammar may have come by a link.
  const { grammar } = fields();
  choose([example, ...names].find((name) => examples[name].grammar === grammar) ?? keepTyped());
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
  const grammar = isTyped(byId("example").value) ? byId("grammar").value : null; // so that a link has it
  go(url({ grammar, ...sentence(), algorithm: byId("algorithm").value, step: null }));
}

byId("bench").addEventListener("submit", submit);
for (const name of ["algorithm", "chars"]) byId(name).addEventListener("change", submit);
byId("grammar").addEventListener("input", () => {
  const example = keepTyped(byId("example").value);
  choose(example);
  remember({ example, grammar: null, ...sentence() });
});
byId("tokens").addEventListener("input", () => {
  if (isTyped(byId("example").value)) keepTyped(byId("example").value);
  remember(sentence());
});
byId("example").addEventListener("change", ({ target }) =>
  go(url({ example: target.value, grammar: null, tokens: null, chars: null, step: null })));
