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

function cell(text, form) {
  const marked = (part) => (part.replace(/[()*]/g, "").toLowerCase() === form ? h("mark", {}, part) : part);
  return h("td", { lang: "cs" }, text.split(/( )/).map(marked));
}

function table([title, rows], form) {
  const row = (cells, at) => {
    const isHeading = at === 0 && rows.length > 1 && (!cells[0] || cells.length > 3);
    const isLabel = (column) => isHeading || (column === 0 && cells.length > 1);
    return h("tr", {}, cells.map((text, i) => (isLabel(i) ? h("th", {}, text) : cell(text, form))));
  };
  return scrolling(h("table", {}, title && h("caption", {}, title), rows.map(row)));
}

function word({ readings, tree, tables, paradigm }, text) {
  const chosen = Math.min(Math.max(parseInt(state().get("reading")) || 0, 0), readings.length - 1);
  const { morphs } = readings[chosen];
  const isEnding = (at) => at > 0 && at === morphs.length - 1;
  const link = (reading, at) => h("li", {}, h("a",
    { id: `reading-${at}`, href: url({ reading: at }), "aria-current": at === chosen ? "true" : null },
    described(reading)));
  const cut = morphs.map((morph, at) => h("span", { class: isEnding(at) ? "ending" : null }, morph));
  return [
    h("div", { class: "pair" },
      card(say("readings"), h("p", { class: "cut", lang: "cs" }, cut),
        h("ul", { class: "readings" }, readings.map(link))),
      card(say("tree"), drawTree(tree))),
    tables.length > 0 && card(`${say("table")} ${paradigm}`,
      h("div", { class: "tables" }, tables.map((own) => table(own, text.toLowerCase()))),
      /[(*]/.test(tables.flatMap(([, rows]) => rows).join()) && note(say("legend"))),
  ];
}

const phrase = ({ cases, tree, doubts }) => [
  card(say("cases"), table(["", cases]), doubts.map(note)),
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
