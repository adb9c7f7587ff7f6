// Draws whatever the URL says.
import { byId, failure, go, language, say, state, url } from "./dom.js";
import { look } from "./look.js";
import { workbench } from "./workbench.js";

let latest = 0;
let lastTab;

// These links keep the whole state, which changes without a redraw too.
function link() {
  byId("to-look").href = url({ view: null });
  byId("to-parse").href = url({ view: "parse" });
  byId("to-language").href = url({ lang: language() === "cs" ? "en" : "cs" });
}

function frame(tab) {
  document.documentElement.lang = language();
  const subject = tab === "parse" ? say("workbench") : state().get("q")?.trim().slice(0, 60);
  document.title = subject ? `${subject} – morphcfg` : "morphcfg";
  for (const node of document.querySelectorAll("[data-say]")) node.textContent = say(node.dataset.say);
  for (const own of ["look", "parse"]) {
    byId(own).hidden = own !== tab;
    byId(`to-${own}`).ariaCurrent = own === tab ? "page" : null;
  }
  link();
  if (tab === "look" && tab !== lastTab) byId("q").focus();
  lastTab = tab;
}

async function draw() {
  const turn = ++latest;
  const tab = state().get("view") === "parse" ? "parse" : "look";
  const answer = byId(tab === "parse" ? "parsed" : "answer");
  frame(tab);
  answer.ariaBusy = "true";
  answer.dataset.working = say("working");
  const parts = await (tab === "parse" ? workbench() : look()).catch((error) => [failure(error.message)]);
  if (turn !== latest) return;
  const focused = document.activeElement;
  answer.replaceChildren(...parts.flat(Infinity).filter(Boolean));
  answer.ariaBusy = "false";
  if (!focused.isConnected) (byId(focused.id) ?? answer).focus({ preventScroll: Boolean(byId(focused.id)) });
}

addEventListener("popstate", draw);
addEventListener("remembered", link);
addEventListener("click", (event) => {
  const target = event.target.closest("a[href^='?']");
  if (target && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    go(target.href);
  }
});
draw();
