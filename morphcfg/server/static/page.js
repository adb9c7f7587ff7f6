// The page's entry point. It draws the tab that the URL names, and redraws when the URL changes.
// The tab "look" shows words and sentences, and the tab "parse" is the parsing workbench.
import { byId, errorCard, language, navigate, reveal, say, state, urlWith } from "./dom.js";
import { look, soughtInLook } from "./look.js";
import { soughtInWorkbench, workbench } from "./workbench.js";

const LONGEST_TITLE = 60; // characters of the visitor's text

let latestDrawing = 0; // counts the calls of `draw`
let previousTab;

/** Point the header's links at the current state, so that following one loses nothing. */
function updateHeaderLinks() {
  byId("to-look").href = urlWith({ view: null });
  byId("to-parse").href = urlWith({ view: "parse" });
  byId("to-language").href = urlWith({ lang: language() === "cs" ? "en" : "cs" });
}

/** Draw all that needs no server: the title, the labels in the page's language, and the tabs. */
function drawFrame(currentTab) {
  document.documentElement.lang = language();
  const subject = currentTab === "parse" ? say("workbench") : state().get("q")?.trim().slice(0, LONGEST_TITLE);
  document.title = subject ? `${subject} – morphcfg` : "morphcfg";
  for (const node of document.querySelectorAll("[data-say]")) node.textContent = say(node.dataset.say);
  for (const tab of ["look", "parse"]) {
    byId(tab).hidden = tab !== currentTab;
    byId(`to-${tab}`).ariaCurrent = tab === currentTab ? "page" : null;
  }
  updateHeaderLinks();
  if (currentTab === "look" && currentTab !== previousTab) byId("q").focus();
  previousTab = currentTab;
}

/** Draw the whole page. The old answer stays, marked as busy, until the new one arrives. */
async function draw() {
  const thisDrawing = ++latestDrawing;
  const tab = state().get("view") === "parse" ? "parse" : "look";
  const answer = byId(tab === "parse" ? "parsed" : "answer");
  drawFrame(tab);
  answer.ariaBusy = "true";
  if (byId("copy")) byId("copy").disabled = true; // it would copy the old column
  answer.dataset.working = say("working");
  const parts = await (tab === "parse" ? workbench() : look()).catch((error) => [errorCard(error.message)]);
  if (thisDrawing !== latestDrawing) return; // the visitor has moved on meanwhile
  const focused = document.activeElement;
  answer.replaceChildren(...parts.flat(Infinity).filter(Boolean));
  answer.ariaBusy = "false";
  // If the focus was in the old answer, it goes to the new element with the same id.
  if (!focused.isConnected) {
    const successor = byId(focused.id);
    (successor ?? answer).focus({ preventScroll: Boolean(successor) });
  }
  const sought = (tab === "parse" ? soughtInWorkbench : soughtInLook)(answer);
  if (sought) reveal(sought);
}

addEventListener("popstate", draw);
addEventListener("remembered", updateHeaderLinks);
// A link within the page redraws it without a reload, unless it is to open in a new tab or window.
addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='?']");
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    navigate(link.href);
  }
});
draw();
