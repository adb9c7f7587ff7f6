// The grammars that the visitor has typed, which the browser stores.
// A saved grammar is { name, grammar, tokens, chars, created }. Each has a key of its own in the
// storage, and is read from there every time, so that several tabs do not undo one another's work.
import { say } from "./dom.js";

const PREFIX = "grammar:";
const KEY_OF_OLDER_PAGES = "own"; // under which all grammars were stored together

const unstored = new Map(); // those that the browser refused to store, which last until a reload

/** Return the result of a use of the storage, or undefined if the browser refuses it. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Return all saved grammars by their ids, the oldest first. */
export function savedGrammars() {
  const keys = withStorage(Object.keys)?.filter((key) => key.startsWith(PREFIX)) ?? [];
  const stored = keys.map((key) => [key.slice(PREFIX.length), withStorage((storage) => JSON.parse(storage.getItem(key)))]);
  return new Map([...stored, ...unstored].filter(([, saved]) => saved).sort(([, a], [, b]) => a.created - b.created));
}

/** Store a grammar under an id, and return whether the browser has taken it. */
export function save(id, saved) {
  const isStored = withStorage((storage) => storage.setItem(PREFIX + id, JSON.stringify(saved)) ?? true);
  if (isStored) unstored.delete(id);
  else unstored.set(id, saved);
  return Boolean(isStored);
}

/** Store a new grammar under the first free name, and return an id that no other browser has. */
export function saveAsNew(example) {
  const names = [...savedGrammars().values()].map(({ name }) => name);
  let number = 1;
  while (names.includes(`${say("ownGrammar")} ${number}`)) number += 1;
  const id = `own-${crypto.getRandomValues(new Uint32Array(2)).join("")}`;
  save(id, { ...example, name: `${say("ownGrammar")} ${number}`, created: Date.now() });
  return id;
}

export function remove(id) {
  unstored.delete(id);
  withStorage((storage) => storage.removeItem(PREFIX + id));
}

// The grammars of older pages, own1, own2…, get their own keys.
withStorage((storage) => {
  const older = Object.entries(JSON.parse(storage.getItem(KEY_OF_OLDER_PAGES)) ?? {});
  const moved = older.map(([id, example], index) =>
    save(id, { ...example, name: `${say("ownGrammar")} ${index + 1}`, created: index }));
  if (moved.every(Boolean)) storage.removeItem(KEY_OF_OLDER_PAGES);
});
