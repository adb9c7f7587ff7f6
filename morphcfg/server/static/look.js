// The one box: a word, a phrase or a sentence.
import {
  byId, call, card, drawTree, go, h, language, remember, say, scrolling, state, url,
} from "./dom.js";

const SAMPLES = ["matce", "nejnepěknějšími", "psal", "Policie České republiky",
  "Ráno jsem je hnal domů.", "sel jsem s detmi do mesta"];

const about = (q) => url({ q, reading: null, token: null });
const guessed = (item) => item.guessed && h("span", { class: "guess" }, say("guess"));
const note = (text) => h("p", { class: "note" }, text);

const described = (reading) => [
  h("b", { lang: "cs" }, reading.lemma),
  h("span", {}, reading.words, reading.aspect && `, ${say(reading.aspect)}`),
  h("code", {}, reading.tag),
  guessed(reading),
];

const listed = (readings) =>
  h("ul", { class: "readings" }, readings.map((own) => h("li", {}, h("div", {}, described(own)))));

const MARKS = { bookish: "†", colloquial: "*" };

function variant({ cut: [before, ending, after], style, note: remark }, form) {
  const isAsked = (before + ending + after).toLowerCase().replace(/ s[ei]$/, "") === form;
  return [
    h(isAsked ? "mark" : "span", {}, before, h("span", { class: "ending" }, ending), after),
    MARKS[style],
    remark && h("small", {}, ` (${remark})`),
  ];
}

function section({ title, columns, rows }, form) {
  const cell = (variants) => h("td", { lang: "cs" },
    variants.length ? variants.map((own, at) => [at > 0 && ", ", variant(own, form)]) : "–");
  const head = h("tr", {}, h("td", {}), columns.map((text) => h("th", {}, text)));
  const row = (own) => h("tr", {}, own.title && h("th", {}, own.title), own.cells.map(cell));
  return scrolling(h("table", {}, h("caption", {}, title), columns.some(Boolean) && head, rows.map(row)));
}

const table = ({ word: title, description, sections }, form) => card(`${title}: ${description}`,
  h("div", { class: "tables" }, sections.map((own) => section(own, form))),
  note(say("legend")));

function word({ readings, tree, tables, cut: [start, ending] }, text) {
  const chosen = Math.min(Math.max(parseInt(state().get("reading")) || 0, 0), readings.length - 1);
  const link = (reading, at) => h("li", {}, h("a",
    { id: `reading-${at}`, href: url({ reading: at }), "aria-current": at === chosen ? "true" : null },
    described(reading)));
  const cut = [h("span", {}, start), ending && h("span", { class: "ending" }, ending)];
  return [
    h("div", { class: "pair" },
      card(say("readings"), h("p", { class: "cut", lang: "cs" }, cut),
        h("ul", { class: "readings" }, readings.map(link))),
      card(say("tree"), drawTree(tree))),
    tables.map((own) => table(own, text.toLowerCase())),
  ];
}

const phrase = ({ cases, tree, doubts }) => [
  card(say("cases"), scrolling(h("table", {},
    cases.map(([name, text]) => h("tr", {}, h("th", {}, name), h("td", { lang: "cs" }, text))))),
  doubts.map(note)),
  card(say("tree"), drawTree(tree)),
];

function sentence(tokens) {
  const details = h("div", {}, note(say("choose")));
  const buttons = tokens.map((token, at) => h("button",
    { class: "token", "aria-pressed": "false", click: () => show(at) },
    h("b", { lang: "cs" }, token.form), h("small", {}, token.lemma), h("small", {}, token.pos),
    guessed(token)));
  function show(at) {
    remember({ token: at });
    buttons.forEach((button, own) => button.setAttribute("aria-pressed", own === at));
    const { lost } = tokens[at];
    details.replaceChildren(h("div", { class: "pair" },
      card(say("won"), listed([tokens[at]])),
      card(say("lost"), lost.length ? listed(lost) : note(say("only")))));
  }
  const chosen = parseInt(state().get("token"));
  if (tokens[chosen]) show(chosen);
  return [card(say("sentence"), h("div", { class: "sentence" }, buttons)), details];
}

export async function look() {
  const text = state().get("q") ?? "";
  byId("q").value = text;
  byId("samples").replaceChildren(say("samples"),
    ...SAMPLES.map((sample) => h("a", { href: about(sample), lang: "cs" }, sample)));
  if (!text.trim()) return [];
  const reading = state().get("reading") ?? "";
  const found = await call("look", { data: text, language: language(), reading });
  return [
    found.diacritics && card(say("diacritics"),
      h("a", { href: about(found.diacritics), lang: "cs" }, found.diacritics)),
    found.word && word(found.word, text.trim()),
    found.phrase && phrase(found.phrase),
    found.tokens && sentence(found.tokens),
  ];
}

byId("ask").addEventListener("submit", (event) => {
  event.preventDefault();
  go(about(byId("q").value));
});
