// The tab "Parsing workbench", where a visitor parses tokens by any grammar and any algorithm.
// An example is { grammar, tokens, chars }, where `chars` makes each character a token. The menu
// has the server's examples, and those that the visitor has typed, which the browser stores.
import {
  byId, callServer, card, drawTree, errorCard, h, language, navigate, note, remember, say, state, urlWith,
} from "./dom.js";
import { stepper } from "./steps.js";

const STORAGE_KEY = "own";
const TYPED_PREFIX = "own"; // the typed examples are named own1, own2…

let serverOffer; // { examples, algorithms }, fetched once
let typedExamples = {};
try {
  typedExamples = JSON.parse(localStorage.getItem(STORAGE_KEY)) ?? {};
} catch { /* A browser may refuse storage. The typed examples then last only until a reload. */ }

const isTyped = (name) => Object.hasOwn(typedExamples, name);

/** Return what the form holds, as an example. */
const exampleInForm = () =>
  ({ grammar: byId("grammar").value, tokens: byId("tokens").value, chars: byId("chars").checked });

/** Return the form's tokens as parameters of the URL, where `chars` is 1 or 0. */
const tokensForUrl = () => ({ tokens: byId("tokens").value, chars: Number(byId("chars").checked) });

/** Rebuild the menu of examples, and select one of them by its name. */
function selectExample(selectedName) {
  const option = (value, text) => h("option", { value }, text);
  byId("example").replaceChildren(
    ...Object.keys(serverOffer.examples).map((name) => option(name, name)),
    ...Object.keys(typedExamples).map((name) => option(name, `${say("ownGrammar")} ${name.slice(TYPED_PREFIX.length)}`)));
  byId("example").value = selectedName;
}

/**
 * Store the form as a typed example, and return its name. If `name` is that of a typed example,
 * that one is updated. Otherwise a new one is added, so that no typed grammar is overwritten.
 */
function storeForm(name) {
  const storedName = isTyped(name) ? name : TYPED_PREFIX + (Object.keys(typedExamples).length + 1);
  typedExamples[storedName] = exampleInForm();
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(typedExamples));
  } catch { /* Without storage, the example lasts until a reload. */ }
  return storedName;
}

/** Fill the form from the URL. What the URL lacks comes from the example that it names. */
function fillForm() {
  const examples = { ...serverOffer.examples, ...typedExamples };
  const names = Object.keys(examples);
  const exampleName = names.find((name) => name === state().get("example")) ?? names[0];
  const example = examples[exampleName];
  byId("algorithm").replaceChildren(...serverOffer.algorithms.map((name) => h("option", {}, name)));
  byId("algorithm").value = serverOffer.algorithms.find((name) => name === state().get("algorithm")) ?? "chart";
  for (const field of ["grammar", "tokens"]) byId(field).value = state().get(field) ?? example[field];
  byId("chars").checked = state().has("chars") ? state().get("chars") === "1" : example.chars;
  // A grammar that came in a link, and that no example has, is stored as a new typed one.
  const { grammar } = exampleInForm();
  const nameWithGrammar = [exampleName, ...names].find((name) => examples[name].grammar === grammar);
  selectExample(nameWithGrammar ?? storeForm());
}

/** Return the card with the number of trees and the first of them, or with the cause of none. */
const treesCard = ({ count, trees, cause }) => card(`${say("trees")} ${count}`,
  cause && h("p", { class: "cause", role: "status" }, cause),
  count !== String(trees.length) && note(`${say("treesDrawn")} ${trees.length}.`),
  h("div", { class: "tables long" }, trees.map(drawTree)));

/** Fill the tab's form from the URL, have the server parse, and return the elements of the answer. */
export async function workbench() {
  serverOffer ??= await callServer("examples");
  fillForm();
  const { grammar, tokens, chars } = exampleInForm();
  const result = await callServer("parse",
    { grammar, data: tokens, chars, algorithm: byId("algorithm").value, language: language() }, "slowParse");
  return [
    result.faults.length > 0 && errorCard(result.faults.join("\n")),
    result.error ? errorCard(result.error) : treesCard(result),
    result.steps.length > 0 && stepper(result),
  ];
}

/** Put the form into the URL, which starts a parse. */
function submit(event) {
  event.preventDefault();
  // A typed grammar goes into the URL whole, so that the link also works in another browser.
  const grammar = isTyped(byId("example").value) ? byId("grammar").value : null;
  navigate(urlWith({ grammar, ...tokensForUrl(), algorithm: byId("algorithm").value, step: null }));
}

byId("bench").addEventListener("submit", submit);
for (const field of ["algorithm", "chars"]) byId(field).addEventListener("change", submit);
byId("grammar").addEventListener("input", () => {
  const name = storeForm(byId("example").value);
  selectExample(name);
  remember({ example: name, grammar: null, ...tokensForUrl() });
});
byId("tokens").addEventListener("input", () => {
  if (isTyped(byId("example").value)) storeForm(byId("example").value);
  remember(tokensForUrl());
});
byId("example").addEventListener("change", ({ target }) =>
  navigate(urlWith({ example: target.value, grammar: null, tokens: null, chars: null, step: null })));
