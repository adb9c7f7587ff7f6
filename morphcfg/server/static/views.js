// Drawing the four views of a text: a word, a phrase, a sentence and a list.
// Their data comes from word_views.py and phrase_views.py. An "answer" there is { text, doubts }:
// an inflected text, or null if there is none, with the warnings about it.
import { card, drawTree, h, navigate, note, remember, say, scrollFrame, state, urlForText, urlWith } from "./dom.js";

const STYLE_MARKS = { bookish: "†", colloquial: "*" };
const SALUTATION_STYLES = ["formal", "given"]; // in the order in which the server sends them
const FINAL_REFLEXIVE = / s[ei]$/; // the se of směje se

// Parts that several views share

/** Return a badge if a reading, a token or a table is guessed. */
const guessBadge = (item) => item.guessed && h("span", { class: "guess" }, say("guess"));

const withCommas = (items) => items.map((item, index) => [index > 0 && ", ", item]);

const answerCell = (answer) => h("td", {},
  h("span", { lang: "cs" }, answer.text ?? "–"),
  answer.doubts.map((doubt) => h("small", { class: "doubt" }, doubt)));

/** Return a table of answers, each of which also has a `title` for its row. */
const answerTable = (rows) => scrollFrame(h("table", {},
  rows.map((row) => h("tr", {}, h("th", { scope: "row" }, row.title), answerCell(row)))));

/** Return a reading's lemma, and its tag both in words and as a code. */
const describeReading = (reading) => [
  h("b", { lang: "cs" }, reading.lemma),
  h("span", {}, reading.words, reading.aspect && `, ${say(reading.aspect)}`),
  h("code", {}, reading.tag),
  guessBadge(reading),
];

/** Return the card that counts a thing. The answers come in pairs: in digits, and in words. */
function countingCard(answers) {
  const field = h("input", { id: "number", value: state().get("number") ?? "", inputmode: "decimal" });
  const submit = (event) => {
    event.preventDefault();
    navigate(urlWith({ number: field.value || null }));
  };
  const rows = [];
  for (let index = 0; index < answers.length; index += 2) {
    rows.push(h("tr", {}, answerCell(answers[index]), answerCell(answers[index + 1])));
  }
  return card(say("counting"), scrollFrame(h("table", {}, rows)),
    h("form", { class: "controls", submit }, h("label", { for: "number" }, say("number")), field,
      h("button", { id: "count" }, say("count"))));
}

const salutationCard = (answers) => card(say("salutation"),
  answerTable(answers.map((answer, index) => ({ title: say(SALUTATION_STYLES[index]), ...answer }))));

/** Return the card that greets a person or counts a thing, if the view has data for one. */
const usageCards = ({ salutations, amounts }) => [
  salutations && salutationCard(salutations),
  amounts && countingCard(amounts),
];

// A word

/** Return one form of a table's cell, with its ending coloured. It is marked if in `markedForms`. */
function drawVariant({ cut: [before, ending, after], style, note: remark }, markedForms) {
  const text = (before + ending + after).toLowerCase();
  const isMarked = markedForms.includes(text) || markedForms.includes(text.replace(FINAL_REFLEXIVE, ""));
  return [
    h(isMarked ? "mark" : "span", { class: "form" }, before, h("span", { class: "ending" }, ending), after),
    STYLE_MARKS[style],
    remark && h("small", {}, ` (${remark})`),
  ];
}

/** Return one grid of a word's table, such as a verb's present tense. */
function drawSection({ title, columns, rows }, markedForms) {
  const drawCell = (variants) => h("td", { lang: "cs" },
    variants.length ? withCommas(variants.map((variant) => drawVariant(variant, markedForms))) : "–");
  const drawRow = (row) => h("tr", {}, row.title && h("th", {}, row.title), row.cells.map(drawCell));
  const corner = rows.some((row) => row.title) && h("td", {});
  const head = h("tr", {}, corner, columns.map((column) => h("th", {}, column)));
  return scrollFrame(h("table", {}, h("caption", {}, title), columns.some(Boolean) && head, rows.map(drawRow)));
}

/** Return the card with all the forms of one word. */
const tableCard = (table, markedForms) => card([h("b", { lang: "cs" }, table.word), ` ${table.description}`],
  table.guessed && h("p", {}, guessBadge(table), ` ${say("guessedTable")}`),
  h("div", { class: "tables" }, table.sections.map((section) => drawSection(section, markedForms))),
  note(say("legend")));

/** Return the card with links to a word's bases and relatives, if it has any. */
function familyCard({ bases, related }) {
  const link = (word) => h("a", { href: urlForText(word), lang: "cs" }, word);
  const rows = [[say("bases"), bases], ...related].filter(([, words]) => words.length);
  return rows.length > 0 && card(say("family"), h("table", {},
    rows.map(([relation, words]) => h("tr", {}, h("th", {}, relation), h("td", {}, withCommas(words.map(link)))))));
}

/** Return a card in which to choose among a form's readings, and one with the chosen one's tree. */
function readingCards({ readings, chosen, tree, cut: [beforeEnding, ending] }) {
  const link = (reading, index) => h("li", {}, h("a",
    { id: `reading-${index}`, href: urlWith({ reading: index }), "aria-current": index === chosen ? "true" : null },
    describeReading(reading)));
  const form = [h("span", {}, beforeEnding), ending && h("span", { class: "ending" }, ending)];
  return [
    card(say("readings"), h("p", { class: "cut", lang: "cs" }, form),
      h("ul", { class: "readings long" }, readings.map(link))),
    card(say("tree"), drawTree(tree)),
  ];
}

/** Return a word's tables, with buttons that jump to each if there are several, and then the rest. */
function wordView(view) {
  const tableCards = view.tables.map((table) => tableCard(table, view.forms));
  const jumpButton = (table, index) => h("button", { click: () => tableCards[index].scrollIntoView() },
    h("b", { lang: "cs" }, table.word), h("small", {}, ` ${table.description.split(";")[0]}`));
  return [
    tableCards.length > 1 && h("div", { class: "contents" }, view.tables.map(jumpButton)),
    view.is_negated && tableCards.length > 0 && h("p", { class: "card notice" }, say("negated")),
    tableCards,
    h("div", { class: "pair" }, view.readings && readingCards(view), familyCard(view.family), usageCards(view)),
  ];
}

// A phrase

const phraseView = (view) => [
  h("div", { class: "pair" }, card(say("cases"), answerTable(view.cases)), usageCards(view)),
  card(say("tree"), drawTree(view.tree)),
];

// A sentence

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
function sentenceView({ tokens }) {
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

// A list

/** Copy a text to the clipboard, or throw if the browser refuses. */
async function copyToClipboard(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // That interface exists only on localhost and with TLS. Elsewhere a selection has to be copied.
  const field = document.body.appendChild(h("textarea", {}, text));
  field.select();
  const isCopied = document.execCommand("copy");
  field.remove();
  if (!isCopied) throw new Error();
}

/** Return each line in the chosen case, with a menu of cases and a button that copies the column. */
function listView({ cases, case: chosenCase, rows }) {
  const option = ([value, name]) => h("option", { value, selected: value === chosenCase ? "" : null }, name);
  const status = h("output");
  const column = rows.map((row) => row.text ?? row.title).join("\n"); // a line with no answer stays
  const copyColumn = () => copyToClipboard(column).then(
    () => { status.textContent = say("copied"); },
    () => { status.textContent = say("notCopied"); });
  const doubtfulCount = rows.filter((row) => row.doubts.length).length;
  return card(say("list"),
    h("div", { class: "controls" },
      h("select", { id: "case", "aria-label": say("case"), change: ({ target }) => navigate(urlWith({ case: target.value })) },
        Object.entries({ ...cases, salutation: say("salutation") }).map(option)),
      h("button", { id: "copy", click: copyColumn }, say("copy")), status),
    doubtfulCount > 0 && h("p", { class: "doubt" }, `${say("toCheck")} ${doubtfulCount}`),
    answerTable(rows));
}

/** For each view's name, the function that turns the server's data into elements. */
export const VIEWS = { word: wordView, phrase: phraseView, sentence: sentenceView, list: listView };
