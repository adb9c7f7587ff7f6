// Draws whatever the URL says.
import { byId, failure, go, language, say, state, url } from "./dom.js";
import { look } from "./look.js";
import { workbench } from "./workbench.js";

let latest = 0;

async function draw() {
  const turn = ++latest;
  const isParse = state().get("view") === "parse";
  document.documentElement.lang = language();
  for (const node of document.querySelectorAll("[data-say]")) node.textContent = say(node.dataset.say);
  for (const [view, isShown] of [["look", !isParse], ["parse", isParse]]) {
    byId(view).hidden = !isShown;
    byId(`to-${view}`).href = url({ view: view === "parse" ? view : null });
    byId(`to-${view}`).ariaCurrent = isShown ? "page" : null;
  }
  byId("to-language").href = url({ lang: language() === "cs" ? "en" : "cs" });
  const parts = await (isParse ? workbench() : look()).catch((error) => [failure(error.message)]);
  if (turn !== latest) return;
  const focused = document.activeElement.id;
  byId(isParse ? "parsed" : "answer").replaceChildren(...parts.flat(Infinity).filter(Boolean));
  if (focused) byId(focused)?.focus();
}

addEventListener("popstate", draw);
addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='?']");
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    go(link.href);
  }
});
draw();
