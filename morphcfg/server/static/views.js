// Drawing the views of a word and of a phrase, and the parts that the other views share with them.
// Their data comes from word_views.py and phrase_views.py. An "answer" there is { text, doubts }:
// an inflected text, or null if there is none, with the warnings about it.
import { card, h, navigate, note, say, scrollFrame, state, urlForText, urlWith } from "./dom.js";
import { drawTree } from "./trees.js";

const STYLE_MARKS = { bookish: "†", colloquial: "*" };
const SALUTATION_STYLES = ["formal", "given"]; // in the order in which the server sends them
const FINAL_REFLEXIVE = / s[ei]$/; // the se of směje se

// Parts that several views share

/** Return a badge if a reading, a token or a table is guessed. */
export const guessBadge = (item) => item.guessed && h("span", { class: "guess" }, say("guess"));

const withCommas = (items) => items.map((item, index) => [index > 0 && ", ", item]);

export const doubtLines = ({ doubts }) => doubts.map((doubt) => h("small", { class: "doubt" }, doubt));

const answerCell = (answer) => h("td", {}, h("span", { lang: "cs" }, answer.text ?? "–"), doubtLines(answer));

/** Return a table of answers, each of which also has a `title` for its row. */
const answerTable = (rows) => scrollFrame(h("table", {},
  rows.map((row) => h("tr", {}, h("th", { scope: "row" }, row.title), answerCell(row)))));

/** Return a reading's lemma, and its tag both in words and as a code. */
export const describeReading = (reading) => [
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

/** Return the variants in a table that spell one of `forms`. Colloquial ones count only if no other does. */
function markedVariants(table, forms) {
  const spellsForm = ({ cut }) => {
    const text = cut.join("").toLowerCase();
    return forms.includes(text) || forms.includes(text.replace(FINAL_REFLEXIVE, ""));
  };
  const variants = table.sections.flatMap(({ rows }) => rows.flatMap((row) => row.cells.flat())).filter(spellsForm);
  const standard = variants.filter((variant) => variant.style !== "colloquial");
  return standard.length ? standard : variants;
}

/** Return one form of a table's cell, with its ending coloured, and marked if it is among `marked`. */
function drawVariant(variant, marked) {
  const { cut: [before, ending, after], style, note: remark } = variant;
  return [
    h(marked.includes(variant) ? "mark" : "span", { class: "form" }, before, h("span", { class: "ending" }, ending), after),
    STYLE_MARKS[style],
    remark && h("small", {}, ` (${remark})`),
  ];
}

/** Return one grid of a word's table, such as a verb's present tense. */
function drawSection({ title, columns, rows }, marked) {
  const drawCell = (variants) => h("td", { lang: "cs" },
    variants.length ? withCommas(variants.map((variant) => drawVariant(variant, marked))) : "–");
  const drawRow = (row) => h("tr", {}, row.title && h("th", {}, row.title), row.cells.map(drawCell));
  const corner = rows.some((row) => row.title) && h("td", {});
  const head = h("tr", {}, corner, columns.map((column) => h("th", {}, column)));
  return scrollFrame(h("table", {}, h("caption", {}, title), columns.some(Boolean) && head, rows.map(drawRow)));
}

/** Return the card with all the forms of one word. */
const tableCard = (table, marked) => card([h("b", { lang: "cs" }, table.word), ` ${table.description}`],
  table.guessed && h("p", {}, guessBadge(table), ` ${say("guessedTable")}`),
  h("div", { class: "tables" }, table.sections.map((section) => drawSection(section, marked))),
  note(say("legend")));

/** Return the card with links to a word's bases and relatives, if it has any. */
function familyCard({ bases, related }) {
  const link = (word) => h("a", { href: urlForText(word), lang: "cs" }, word);
  const rows = [[say("bases"), bases], ...related].filter(([, words]) => words.length);
  return rows.length > 0 && card(say("family"), h("table", {},
    rows.map(([relation, words]) => h("tr", {}, h("th", {}, relation), h("td", {}, withCommas(words.map(link)))))));
}

const leavesOf = (tree) => (typeof tree === "string" ? [tree] : tree.slice(1).flatMap(leavesOf));

/** Return a card in which to choose among a form's readings, and one with the chosen one's tree. */
function readingCards({ readings, chosen, tree, cut: [beforeEnding, ending] }) {
  const link = (reading, index) => h("li", {}, h("a",
    { id: `reading-${index}`, href: urlWith({ reading: index }), "aria-current": index === chosen ? "true" : null },
    describeReading(reading)));
  const form = [h("span", {}, beforeEnding), ending && h("span", { class: "ending" }, ending)];
  const leaves = leavesOf(tree);
  const isCutOtherwise = leaves.length > 1 && ending !== "" && leaves.at(-1) !== ending;
  return [
    card(say("readings"), h("p", { class: "cut", lang: "cs" }, form),
      h("ul", { class: "readings long" }, readings.map(link))),
    card(say("tree"), drawTree(tree), isCutOtherwise && note(say("otherCut"))),
  ];
}

/** Return a word's tables, with buttons that jump to each if there are several, and then the rest. */
export function wordView(view) {
  const tableCards = view.tables.map((table) => tableCard(table, markedVariants(table, view.forms)));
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

export const phraseView = (view) => [
  h("div", { class: "pair" }, card(say("cases"), answerTable(view.cases)), usageCards(view)),
  card(say("tree"), drawTree(view.tree)),
];
