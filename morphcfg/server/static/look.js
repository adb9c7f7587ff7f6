// The one box: what was typed, what it may mean, and the switch between its views.
import { about, byId, call, failure, go, h, language, say, state, url } from "./dom.js";
import { VIEWS } from "./views.js";

const SAMPLES = ["matce", "smát se", "Policie České republiky", "Ráno jsem je hnal domů.",
  "sel jsem s detmi do mesta", "Jana Nováková\nIng. Petr Svoboda\nLucie Černá"];
const ASKED = { as: "view", reading: "reading", number: "number", case: "case", typed: "typed" };

const czechLink = (text) => h("a", { href: about(text), lang: "cs" }, text.replaceAll("\n", " ⏎ "));
const asTyped = (label) => h("a", { href: url({ typed: 1 }) }, say(label));
const notice = (...parts) => h("p", { class: "card notice" }, parts);

const switches = ({ views, view }) => h("nav", { class: "views", "aria-label": say("view") },
  views.map((own) => h("a",
    { id: `as-${own}`, href: url({ as: own }), "aria-current": own === view ? "true" : null }, say(own))));

function spelling({ restored, is_restored: isRestored, corrections, shown }) {
  if (corrections.length) {
    return notice(h("span", {}, say("didYouMean")), corrections.map(czechLink), !shown && asTyped("guessAnyway"));
  }
  if (!restored) return null;
  return notice(h("span", {}, say("diacritics")), czechLink(restored), isRestored && asTyped("asTyped"));
}

function fit() {
  byId("q").rows = Math.min(6, byId("q").value.split("\n").length);
}

let drawnText;

export async function look() {
  const text = state().get("q") ?? "";
  if (text !== drawnText) byId("q").value = drawnText = text; // else what is being typed stays
  fit();
  byId("samples").replaceChildren(say("samples"), ...SAMPLES.map(czechLink));
  byId("samples").hidden = Boolean(text.trim());
  if (!text.trim()) return [];
  const asked = [...state()].filter(([name]) => Object.hasOwn(ASKED, name));
  const found = await call("look", { data: text, language: language(),
    ...Object.fromEntries(asked.map(([name, value]) => [ASKED[name], value])) });
  return [
    switches(found),
    spelling(found),
    found.error && failure(found.error),
    found.shown && VIEWS[found.view](found.shown),
  ];
}

byId("q").addEventListener("input", fit);
byId("q").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    byId("ask").requestSubmit();
  }
});
byId("ask").addEventListener("submit", (event) => {
  event.preventDefault();
  go(about(byId("q").value));
});
