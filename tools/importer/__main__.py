"""python -m tools.importer [CLASS...]: rewrite lexicon/imported/CLASS.tsv.

The word classes are imported in a fixed order. Each one sees the curated words and the words of
the classes before it, with all that they derive, and does not enter those again.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from wordfreq import get_frequency_dict

from morphcfg.compiler.book import read_book
from morphcfg.compiler.entries import Entry, read_entries, read_folder
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.vocabulary import vocabulary
from tools.importer import (
    adjectives,
    given_names,
    municipalities,
    names,
    nouns,
    uninflected,
    verbs,
    world,
)
from tools.importer.evidence import Evidence
from tools.importer.forms import NOUN
from tools.importer.lists import PublicLists
from tools.importer.wordlist import read_word_list

ROOT = Path(__file__).parents[2]
SHARED = Path(os.environ.get("SHARED", ROOT.parent / "shared"))


class WordClass(NamedTuple):
    """One file of lexicon/imported/: the function that makes it, and the sources it credits."""

    make_entries: Callable[[Evidence], Iterable[Entry]]
    sources: str


HUNSPELL = "hunspell-cs (GPL-2.0)"
# The classes, in the order in which they are imported.
CLASSES = {
    "verbs": WordClass(
        verbs.entries, f"{HUNSPELL}, with aspects from apertium-ces and UD Czech-CAC"
    ),
    "adjectives": WordClass(adjectives.entries, HUNSPELL),
    "nouns": WordClass(nouns.entries, HUNSPELL),
    "given-names": WordClass(
        given_names.entries, "the names in use on the list of the Czech Ministry of the Interior"
    ),
    "municipalities": WordClass(municipalities.entries, "RÚIAN (ČÚZK, CC BY 4.0)"),
    "world": WordClass(world.entries, "Unicode CLDR 41 (Unicode-DFS-2016)"),
    "names": WordClass(names.entries, HUNSPELL),
    "uninflected": WordClass(uninflected.entries, HUNSPELL),
}
HEADER = "# Made by tools/importer from {}. Correct it in lexicon/curated/.\n"


def main(chosen: list[str]) -> None:
    """Rewrite the files of the chosen classes. Read the other classes before them from disk."""
    if unknown := set(chosen) - set(CLASSES):
        sys.exit(f"unknown word class {', '.join(unknown)}; there are: {', '.join(CLASSES)}")
    evidence = _initial_evidence()
    order = list(CLASSES)
    last_chosen = max(order.index(name) for name in chosen)
    for name in order[: last_chosen + 1]:
        path = ROOT / "lexicon/imported" / f"{name}.tsv"
        entries: list[Entry] = []
        if name in chosen:
            entries = _import_class(CLASSES[name], evidence, path)
        elif path.exists():
            entries = list(read_entries(path))
        evidence.add_words(vocabulary(evidence.expander, [], entries))


def _initial_evidence() -> Evidence:
    """Return the evidence for the first class, in which only the curated words are known."""
    expander = Expander(read_book(ROOT / "paradigms"))
    evidence = Evidence(
        read_word_list(), get_frequency_dict("cs", "large"), expander, PublicLists(SHARED)
    )
    evidence.add_words(vocabulary(expander, read_folder(ROOT / "lexicon/curated")))
    evidence.curated_nouns = evidence.lemmas_of(NOUN)
    return evidence


def _import_class(word_class: WordClass, evidence: Evidence, path: Path) -> list[Entry]:
    """Make the entries of a class, write them to `path` in sorted order, and return them."""
    entries = sorted(set(word_class.make_entries(evidence)))
    lines = "".join(f"{entry}\n" for entry in entries)
    path.write_text(HEADER.format(word_class.sources) + lines, "utf-8")
    print(f"{path.name}: {len(entries)} entries", file=sys.stderr)
    return entries


if __name__ == "__main__":
    main(sys.argv[1:] or list(CLASSES))
