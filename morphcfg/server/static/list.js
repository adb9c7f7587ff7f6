// Drawing the view of a pasted column, which is copied back line for line. The data is that of list_view.py.
import { byId, card, h, menu, navigate, note, say, scrollFrame, state, urlWith } from "./dom.js";
import { doubtLines } from "./views.js";

// The answers that the visitor has typed over doubtful ones. They outlast a redraw, but not a reload.
const corrections = new Map();

const linesOf = (text) => text.split(/\r\n?|\n/).map((line) => line.trim());
const drawnLines = () => linesOf(state().get("q") ?? "");
const settledItems = () => (state().get("settled") ?? "").split(",").filter(Boolean);

/** Return the parameters `kind` and `settled` for an edited column. Each row's choice moves with its text. */
export function choicesFor(newText) {
  const [oldLines, newLines] = [drawnLines(), linesOf(newText)];
  if (!newLines.some((line) => line && oldLines.includes(line))) return {}; // it is another column
  const moved = settledItems().map((item) => item.split(":"))
    .map(([index, kind]) => [newLines.indexOf(oldLines[index]), kind]).filter(([index]) => index >= 0);
  return { kind: state().get("kind"), settled: moved.map((item) => item.join(":")).join(",") || null };
}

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

/** Return the parameter `settled`, such as 0:man,3:woman, with another kind for one row. */
function settledWith(index, kind) {
  const others = settledItems().filter((item) => !item.startsWith(`${index}:`));
  return [...others, kind && `${index}:${kind}`].filter(Boolean).join(",") || null;
}

/** Return each line in the chosen case, with menus of cases and of kinds, and a button that copies the column. */
export function listView({ cases, case: chosenCase, kinds, kind, rows }) {
  const keyOf = (row) => JSON.stringify([chosenCase, row.title, row.text]);
  const answerOf = (row) => corrections.get(keyOf(row)) ?? row.text ?? row.title; // a line with no answer stays
  const kindChoices = (prefix) => ["", ...kinds].map((name) => [name, say(`${prefix}-${name || "any"}`)]);

  /** Return what settles a row: a field with its answer, and a menu of what it names. */
  const settling = (row, index) => h("div", { class: "controls" },
    h("input", { id: `answer-${index}`, lang: "cs", value: answerOf(row), "aria-label": row.title,
      input: ({ target }) => corrections.set(keyOf(row), target.value) }),
    menu({ id: `kind-${index}`, "aria-label": `${row.title}: ${say("kind")}` }, kindChoices("one"), row.kind,
      (chosen) => navigate(urlWith({ settled: settledWith(index, chosen) }))));
  /** Return a sure answer, with a button that opens it for settling. */
  function sureAnswer(row, index) {
    const open = () => {
      answer.replaceWith(settling(row, index));
      byId(`answer-${index}`).focus();
    };
    const answer = h("span", { lang: "cs" }, row.text,
      row.title && h("button", { class: "change", "aria-label": `${say("change")}: ${row.title}`, click: open }, "✎"));
    return answer;
  }

  const isOpen = (row) => row.doubts.length > 0 || row.kind || corrections.has(keyOf(row));
  const drawRow = (row, index) => h("tr", {}, h("th", { scope: "row" }, row.title),
    h("td", {}, (isOpen(row) ? settling : sureAnswer)(row, index), doubtLines(row)));

  const status = h("output");
  async function copyColumn() {
    const isStale = linesOf(byId("q").value).join("\n") !== drawnLines().join("\n");
    status.textContent = say(isStale ? "stale"
      : await copyToClipboard(rows.map(answerOf).join("\n")).then(() => "copied", () => "notCopied"));
  }
  const doubtfulCount = rows.filter((row) => row.doubts.length).length;
  return card(say("list"),
    h("div", { class: "controls" },
      menu({ id: "case", "aria-label": say("case") }, Object.entries({ ...cases, salutation: say("salutation") }), chosenCase,
        (chosen) => navigate(urlWith({ case: chosen }))),
      menu({ id: "kind", "aria-label": say("kind") }, kindChoices("all"), kind,
        (chosen) => navigate(urlWith({ kind: chosen || null }))),
      h("button", { id: "copy", click: copyColumn }, say("copy")), status),
    doubtfulCount > 0 && [h("p", { class: "doubt" }, `${say("toCheck")} ${doubtfulCount}`), note(say("settle"))],
    scrollFrame(h("table", { class: "column" }, rows.map(drawRow))));
}
