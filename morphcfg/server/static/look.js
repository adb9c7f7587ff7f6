// The tab "Words and sentences": its text box, hints on spelling, and the switch between views.
// The server's side is `look` in page.py.
import { byId, callServer, errorCard, h, language, navigate, say, state, urlForText, urlWith } from "./dom.js";
import { choicesFor, listView } from "./list.js";
import { sentenceView } from "./sentence.js";
import { phraseView, wordView } from "./views.js";

// For each view's name, the function that turns the server's data into elements.
const VIEWS = { word: wordView, phrase: phraseView, sentence: sentenceView, list: listView };
const SAMPLES = ["matce", "smát se", "Policie České republiky", "Ráno jsem je hnal domů.",
  "sel jsem s detmi do mesta", "Jana Nováková\nIng. Petr Svoboda\nLucie Černá"];
// The parameters of the URL that are passed to the server, each with the server's name for it.
const SERVER_NAMES = { as: "view", reading: "reading", number: "number", case: "case", kind: "kind",
  settled: "settled", typed: "typed" };

/** Return a link that looks up a Czech text. */
const lookUpLink = (text) => h("a", { href: urlForText(text), lang: "cs" }, text.replaceAll("\n", " ⏎ "));

/** Return a link that shows the current text as it was typed, with no correction. */
const asTypedLink = (labelKey) => h("a", { href: urlWith({ typed: 1 }) }, say(labelKey));

const notice = (...parts) => h("p", { class: "card notice" }, parts);

/** Return links to the views that the text may have, with the current one marked. */
const viewSwitch = ({ views, view: current }) => h("nav", { class: "views", "aria-label": say("view") },
  views.map((view) => h("a",
    { id: `as-${view}`, href: urlWith({ as: view }), "aria-current": view === current ? "true" : null },
    say(view))));

/** Return a notice with corrections of an unknown word, or with restored diacritics, or null. */
function spellingNotice({ restored, is_restored: isRestored, corrections, shown }) {
  if (corrections.length) {
    return notice(h("span", {}, say("didYouMean")), corrections.map(lookUpLink), !shown && asTypedLink("guessAnyway"));
  }
  if (!restored) return null;
  return notice(h("span", {}, say("diacritics")), lookUpLink(restored), isRestored && asTypedLink("asTyped"));
}

/** Make the text box as high as its text. */
function fitTextBox() {
  const box = byId("q");
  box.style.height = "auto";
  const borders = box.offsetHeight - box.clientHeight;
  box.style.height = `${box.scrollHeight + borders}px`;
}

let drawnText; // the URL's text at the last redraw

/** Fill the tab's form from the URL, ask the server, and return the elements of the answer. */
export async function look() {
  const text = state().get("q") ?? "";
  // A redraw for the same text, as on a change of language, keeps what is being typed.
  if (text !== drawnText) byId("q").value = drawnText = text;
  fitTextBox();
  byId("samples").replaceChildren(say("samples"), ...SAMPLES.map(lookUpLink));
  byId("samples").hidden = Boolean(text.trim());
  if (!text.trim()) return [];
  const parameters = { data: text, language: language() };
  for (const [name, value] of state()) {
    if (Object.hasOwn(SERVER_NAMES, name)) parameters[SERVER_NAMES[name]] = value;
  }
  const result = await callServer("look", parameters);
  return [
    viewSwitch(result),
    spellingNotice(result),
    result.error && errorCard(result.error),
    result.shown && VIEWS[result.view](result.shown),
  ];
}

let revealedText; // the text whose answer has been scrolled to

/** Return the part of a new answer that was asked for: a form's cell, or a linked token. It may be null. */
export function soughtInLook(answer) {
  if (revealedText === drawnText) return null;
  revealedText = drawnText;
  return answer.querySelector("mark.form, .details");
}

byId("q").addEventListener("input", fitTextBox);
addEventListener("resize", fitTextBox);
// Enter submits the text, and Shift+Enter starts a new line.
byId("q").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    byId("ask").requestSubmit();
  }
});
byId("ask").addEventListener("submit", (event) => {
  event.preventDefault();
  navigate(urlForText(byId("q").value, choicesFor(byId("q").value)));
});
