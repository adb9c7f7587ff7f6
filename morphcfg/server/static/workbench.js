// The tab "Parsing workbench", where a visitor parses tokens by any grammar and any algorithm.
// An example is { grammar, tokens, chars }, where `chars` makes each character a token. The menu
// has the server's examples, and those that the visitor has typed (saved.js).
// The URL always holds a typed grammar whole, so that a link to it works in any browser.
import { byId, callServer, card, errorCard, h, language, navigate, note, remember, say, state, urlWith } from "./dom.js";
import { remove, save, saveAsNew, savedGrammars } from "./saved.js";
import { stepper } from "./steps.js";
import { drawTree } from "./trees.js";

let serverOffer; // { examples, algorithms }, fetched once
let current = {}; // the id of the selected example, and its grammar when this tab last read or saved it
// Whether the next answer is to be scrolled to: that of a link, or of a parse that was asked for.
let isAnswerSought = ["grammar", "tokens", "step"].some((name) => state().has(name));

const isShipped = (id) => Object.hasOwn(serverOffer.examples, id);

/** Return what the form holds, as an example. */
const exampleInForm = () =>
  ({ grammar: byId("grammar").value, tokens: byId("tokens").value, chars: byId("chars").checked });

/** Return the form as parameters of the URL, where `chars` is 1 or 0. */
function formForUrl() {
  const { grammar, tokens, chars } = exampleInForm();
  return { example: current.id, grammar: isShipped(current.id) ? null : grammar, tokens, chars: Number(chars) };
}

/** Rebuild the menu of examples, and show the name and the delete button of a saved one. */
function drawMenu() {
  const saved = savedGrammars();
  const option = (value, text) => h("option", { value }, text);
  byId("example").replaceChildren(
    ...Object.keys(serverOffer.examples).map((name) => option(name, name)),
    ...[...saved].map(([id, { name }]) => option(id, name || say("ownGrammar"))));
  byId("example").value = current.id;
  byId("saved").hidden = !saved.has(current.id);
  if (document.activeElement !== byId("name")) byId("name").value = saved.get(current.id)?.name ?? "";
}

/**
 * Store the form, and put it into the URL. A shipped example is never overwritten, and neither is
 * a grammar that another tab has changed since this one read it. The form is then saved as a new one.
 */
function storeForm() {
  if (!serverOffer) return; // the form has not been filled yet
  const example = exampleInForm();
  const saved = savedGrammars().get(current.id);
  let { id } = current;
  if (saved && saved.grammar === current.grammar) save(id, { ...saved, ...example });
  else if (!isShipped(id) || example.grammar !== current.grammar) id = saveAsNew(example);
  current = { id, grammar: example.grammar };
  drawMenu();
  remember(formForUrl());
}

/**
 * Fill the form from the URL. What the URL lacks comes from the example that it names.
 * Return false if it names one that this browser does not have, and brings no grammar either.
 */
function fillForm() {
  const examples = new Map([...Object.entries(serverOffer.examples), ...savedGrammars()]);
  const ids = [...examples.keys()];
  const namedId = examples.has(state().get("example")) ? state().get("example") : ids[0];
  const isGrammarFound = state().has("grammar") || examples.has(state().get("example") ?? namedId);
  const example = examples.get(namedId);
  byId("algorithm").replaceChildren(...serverOffer.algorithms.map((name) => h("option", {}, name)));
  byId("algorithm").value = serverOffer.algorithms.find((name) => name === state().get("algorithm")) ?? "chart";
  for (const field of ["grammar", "tokens"]) byId(field).value = state().get(field) ?? example[field];
  byId("chars").checked = state().has("chars") ? state().get("chars") === "1" : example.chars;
  // A grammar that came in a link, and that no example has, is saved as a new one.
  const { grammar } = exampleInForm();
  const id = [namedId, ...ids].find((other) => examples.get(other).grammar === grammar) ?? saveAsNew(exampleInForm());
  current = { id, grammar };
  drawMenu();
  if (!isShipped(id)) remember(formForUrl());
  return isGrammarFound;
}

/** Return the card with the number of trees and the first of them, or with the cause of none. */
const treesCard = ({ count, trees, cause }) => card(`${say("trees")} ${count}`,
  cause && h("p", { class: "cause", role: "status" }, cause),
  count !== String(trees.length) && note(`${say("treesDrawn")} ${trees.length}.`),
  h("div", { class: "tables long" }, trees.map(drawTree)));

/** Fill the tab's form from the URL, have the server parse, and return the elements of the answer. */
export async function workbench() {
  serverOffer ??= await callServer("examples");
  if (!fillForm()) return [errorCard(say("noGrammar"))];
  const { grammar, tokens, chars } = exampleInForm();
  const result = await callServer("parse",
    { grammar, data: tokens, chars, algorithm: byId("algorithm").value, language: language() }, "slowParse");
  return [
    result.faults.length > 0 && errorCard(result.faults.join("\n")),
    result.error ? errorCard(result.error) : treesCard(result),
    result.steps.length > 0 && stepper(result),
  ];
}

/** Return the part of a new answer that was asked for: a linked step, or else its start. It may be null. */
export function soughtInWorkbench(answer) {
  if (!isAnswerSought) return null;
  isAnswerSought = false;
  return (state().has("step") && answer.querySelector(".current")) || answer.firstElementChild;
}

/** Put the form into the URL, which starts a parse. */
function submit(event) {
  event.preventDefault();
  storeForm();
  isAnswerSought = event.type === "submit";
  navigate(urlWith({ algorithm: byId("algorithm").value, step: null }));
}

const openExample = (id) => navigate(urlWith({ example: id, grammar: null, tokens: null, chars: null, step: null }));

byId("bench").addEventListener("submit", submit);
for (const field of ["algorithm", "chars"]) byId(field).addEventListener("change", submit);
for (const field of ["grammar", "tokens"]) {
  byId(field).addEventListener("input", storeForm);
  byId(field).addEventListener("change", () => remember(formForUrl()));
}
byId("example").addEventListener("change", ({ target }) => openExample(target.value));
byId("name").addEventListener("input", ({ target }) => {
  storeForm();
  save(current.id, { ...savedGrammars().get(current.id), name: target.value.trim() });
  drawMenu();
});
byId("delete").addEventListener("click", () => {
  remove(current.id);
  openExample(null);
});
addEventListener("storage", () => serverOffer && drawMenu()); // another tab has saved or deleted a grammar
