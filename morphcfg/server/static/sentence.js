// Drawing the view of running text: its tokens, its trees and its rewrites. The data is that of sentence_view.py.
import { card, h, note, remember, say, state, urlForText } from "./dom.js";
import { drawDependencies } from "./trees.js";
import { describeReading, doubtLines, guessBadge } from "./views.js";

const readingList = (readings) =>
  h("ul", { class: "readings" }, readings.map((reading) => h("li", {}, h("div", {}, describeReading(reading)))));

/** Return a token's chosen reading, a link to its table, and the readings that lost. */
function tokenDetails(token) {
  const { form, reading, lost } = token;
  return h("div", {},
    h("h3", {}, say("won")), readingList([token]),
    reading !== null && h("a", { href: urlForText(form, { reading, typed: 1 }) }, say("toTable")),
    h("h3", {}, say("lost")),
    lost.length ? h("div", { class: "long", tabindex: 0 }, readingList(lost)) : note(say("only")));
}

/** Return the tokens as buttons, each of which opens its details. */
function tokensCard(tokens) {
  const details = h("div", { class: "details" });
  const buttons = tokens.map((token, index) => h("button",
    { id: `token-${index}`, class: "token", "aria-pressed": "false", click: () => {
      openDetails(index);
      details.scrollIntoView({ block: "nearest" });
    } },
    h("b", { lang: "cs" }, token.form), h("small", { lang: "cs" }, token.lemma), h("small", {}, token.pos),
    h("code", {}, token.tag), guessBadge(token)));
  const sentence = h("div", { class: "sentence" }, buttons);

  function openDetails(chosenIndex) {
    remember({ token: chosenIndex });
    buttons.forEach((button, index) => button.setAttribute("aria-pressed", index === chosenIndex));
    details.replaceChildren(tokenDetails(tokens[chosenIndex]));
    // The details go under the token's own line, where they are in sight even on a phone.
    // Before the sentence is on the page it has no lines, and they go right after the token.
    details.remove();
    const chosenButton = buttons[chosenIndex];
    const { offsetTop } = chosenButton;
    const lastInLine = sentence.isConnected ? buttons.findLast((button) => button.offsetTop === offsetTop) : chosenButton;
    lastInLine.after(details);
  }

  const indexInUrl = parseInt(state().get("token"));
  if (tokens[indexInUrl]) openDetails(indexInUrl);
  return card(say("wordByWord"), sentence, note(say("choose")));
}

/** Return the card with each rewrite that changes the text. `rewrites` is null for a text that is too long. */
function rewritesCard(rewrites) {
  if (!rewrites) return card(say("rewrites"), note(say("longRewrite")));
  const drawRewrite = (rewrite) => [
    h("h3", {}, say(rewrite.name)),
    h("p", { class: "rewrite", lang: "cs" }, rewrite.parts.map(([text, isChanged]) => (isChanged ? h("mark", {}, text) : text))),
    doubtLines(rewrite),
  ];
  return rewrites.length > 0 && card(say("rewrites"), rewrites.map(drawRewrite));
}

export const sentenceView = ({ tokens, trees, rewrites }) => [
  tokensCard(tokens),
  rewritesCard(rewrites),
  card(say("dependencies"), h("div", { class: "tables long" }, trees.map(drawDependencies)), note(say("relations"))),
];
