// The views of a text: a word, a phrase, a sentence and a list.
import { about, card, drawTree, go, h, note, remember, say, scrolling, state, url } from "./dom.js";

const MARKS = { bookish: "†", colloquial: "*" };

const guessed = (item) => item.guessed && h("span", { class: "guess" }, say("guess"));
const doubts = (answer) => answer.doubts.map((text) => h("small", { class: "doubt" }, text));
const answered = (answer) => h("td", {}, h("span", { lang: "cs" }, answer.text ?? "–"), doubts(answer));
const titled = (rows) => scrolling(h("table", {},
  rows.map((row) => h("tr", {}, h("th", { scope: "row" }, row.title), answered(row)))));
const links = (words) => words.map((own, at) => [at > 0 && ", ", h("a", { href: about(own), lang: "cs" }, own)]);

const described = (reading) => [
  h("b", { lang: "cs" }, reading.lemma),
  h("span", {}, reading.words, reading.aspect && `, ${say(reading.aspect)}`),
  h("code", {}, reading.tag),
  guessed(reading),
];

const listed = (readings) =>
  h("ul", { class: "readings" }, readings.map((own) => h("li", {}, h("div", {}, described(own)))));

function variant({ cut: [before, ending, after], style, note: remark }, forms) {
  const text = (before + ending + after).toLowerCase();
  const isAsked = forms.includes(text) || forms.includes(text.replace(/ s[ei]$/, ""));
  return [
    h(isAsked ? "mark" : "span", { class: "form" }, before, h("span", { class: "ending" }, ending), after),
    MARKS[style],
    remark && h("small", {}, ` (${remark})`),
  ];
}

function section({ title, columns, rows }, forms) {
  const cell = (variants) => h("td", { lang: "cs" },
    variants.length ? variants.map((own, at) => [at > 0 && ", ", variant(own, forms)]) : "–");
  const head = h("tr", {}, rows.some((own) => own.title) && h("td", {}), columns.map((text) => h("th", {}, text)));
  const row = (own) => h("tr", {}, own.title && h("th", {}, own.title), own.cells.map(cell));
  return scrolling(h("table", {}, h("caption", {}, title), columns.some(Boolean) && head, rows.map(row)));
}

const table = (own, forms) => card([h("b", { lang: "cs" }, own.word), ` ${own.description}`],
  own.guessed && h("p", {}, guessed(own), ` ${say("guessedTable")}`),
  h("div", { class: "tables" }, own.sections.map((part) => section(part, forms))),
  note(say("legend")));

function family({ bases, related }) {
  const rows = [[say("bases"), bases], ...related].filter(([, words]) => words.length);
  return rows.length > 0 && card(say("family"), h("table", {},
    rows.map(([name, words]) => h("tr", {}, h("th", {}, name), h("td", {}, links(words))))));
}

function amounts(answers) {
  const field = h("input", { id: "number", value: state().get("number") ?? "", inputmode: "decimal" });
  const submit = (event) => {
    event.preventDefault();
    go(url({ number: field.value || null }));
  };
  const rows = answers.flatMap((own, at) => (at % 2 ? [] : h("tr", {}, answered(own), answered(answers[at + 1]))));
  return card(say("counting"), scrolling(h("table", {}, rows)),
    h("form", { class: "controls", submit }, h("label", { for: "number" }, say("number")), field,
      h("button", { id: "count" }, say("count"))));
}

const uses = (shown) => [
  shown.salutations && card(say("salutation"),
    titled(shown.salutations.map((own, at) => ({ title: say(["formal", "given"][at]), ...own })))),
  shown.amounts && amounts(shown.amounts),
];

function readingsOf({ readings, chosen, tree, cut: [start, ending] }) {
  const link = (reading, at) => h("li", {}, h("a",
    { id: `reading-${at}`, href: url({ reading: at }), "aria-current": at === chosen ? "true" : null },
    described(reading)));
  const cut = [h("span", {}, start), ending && h("span", { class: "ending" }, ending)];
  return [
    card(say("readings"), h("p", { class: "cut", lang: "cs" }, cut),
      h("ul", { class: "readings long" }, readings.map(link))),
    card(say("tree"), drawTree(tree)),
  ];
}

function word(shown) {
  const cards = shown.tables.map((own) => table(own, shown.forms));
  const jump = (own, at) => h("button", { click: () => cards[at].scrollIntoView() },
    h("b", { lang: "cs" }, own.word), h("small", {}, ` ${own.description.split(";")[0]}`));
  return [
    cards.length > 1 && h("div", { class: "contents" }, shown.tables.map(jump)),
    shown.is_negated && cards.length > 0 && h("p", { class: "card notice" }, say("negated")),
    cards,
    h("div", { class: "pair" }, shown.readings && readingsOf(shown), family(shown.family), uses(shown)),
  ];
}

const phrase = (shown) => [
  h("div", { class: "pair" }, card(say("cases"), titled(shown.cases)), uses(shown)),
  card(say("tree"), drawTree(shown.tree)),
];

function sentence({ tokens }) {
  const details = h("div", { class: "details" });
  const buttons = tokens.map((token, at) => h("button",
    { id: `token-${at}`, class: "token", "aria-pressed": "false", click: () => show(at).scrollIntoView({ block: "nearest" }) },
    h("b", { lang: "cs" }, token.form), h("small", { lang: "cs" }, token.lemma), h("small", {}, token.pos),
    h("code", {}, token.tag), guessed(token)));
  const all = h("div", { class: "sentence" }, buttons);
  function show(at) {
    remember({ token: at });
    buttons.forEach((button, own) => button.setAttribute("aria-pressed", own === at));
    const { form, reading, lost } = tokens[at];
    details.replaceChildren(h("div", {},
      h("h3", {}, say("won")), listed([tokens[at]]),
      reading !== null && h("a", { href: about(form, { reading, typed: 1 }) }, say("toTable")),
      h("h3", {}, say("lost")), lost.length ? h("div", { class: "long", tabindex: 0 }, listed(lost)) : note(say("only"))));
    // Under the token's own line, where a phone shows it.
    details.remove();
    const { offsetTop } = buttons[at];
    (all.isConnected ? buttons.findLast((own) => own.offsetTop === offsetTop) : buttons[at]).after(details);
    return details;
  }
  const chosen = parseInt(state().get("token"));
  if (tokens[chosen]) show(chosen);
  return card(say("wordByWord"), all, note(say("choose")));
}

// The clipboard's own interface exists only on localhost and with TLS.
async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const field = document.body.appendChild(h("textarea", {}, text));
  field.select();
  const isDone = document.execCommand("copy");
  field.remove();
  if (!isDone) throw new Error();
}

function list({ cases, case: chosen, rows }) {
  const option = ([value, name]) => h("option", { value, selected: value === chosen ? "" : null }, name);
  const status = h("output");
  const column = rows.map((row) => row.text ?? row.title).join("\n");
  const click = () => copy(column).then(() => "copied", () => "notCopied")
    .then((outcome) => { status.textContent = say(outcome); });
  const doubtful = rows.filter((row) => row.doubts.length).length;
  return card(say("list"),
    h("div", { class: "controls" },
      h("select", { id: "case", "aria-label": say("case"), change: ({ target }) => go(url({ case: target.value })) },
        Object.entries({ ...cases, salutation: say("salutation") }).map(option)),
      h("button", { id: "copy", click }, say("copy")), status),
    doubtful > 0 && h("p", { class: "doubt" }, `${say("toCheck")} ${doubtful}`),
    titled(rows));
}

export const VIEWS = { word, phrase, sentence, list };
