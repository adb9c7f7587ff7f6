"""python -m tools.importer [CLASS...]: rewrite lexicon/imported/CLASS.tsv.

Each word class has a module with a function `entries(evidence)`. It sees the curated words
and those of the classes before it, with all that they derive.
"""

from __future__ import annotations

import os
import sys
from importlib import import_module
from pathlib import Path

from wordfreq import get_frequency_dict

from morphcfg.compiler.book import read_book
from morphcfg.compiler.entries import Entry, read_entries, read_folder
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.vocabulary import vocabulary
from tools.importer.evidence import Evidence
from tools.importer.lists import Lists
from tools.importer.wordlist import read_word_list

ROOT = Path(__file__).parents[2]
SHARED = Path(os.environ.get("SHARED", ROOT.parent / "shared"))
WORD_LIST = "hunspell-cs (GPL-2.0)"
# Each class, with its sources.
CLASSES = {
    "verbs": f"{WORD_LIST}, with aspects from apertium-ces and UD Czech-CAC",
    "adjectives": WORD_LIST,
    "nouns": WORD_LIST,
    "given-names": "the names in use on the list of the Czech Ministry of the Interior",
    "municipalities": "RÚIAN (ČÚZK, CC BY 4.0)",
    "world": "Unicode CLDR 41 (Unicode-DFS-2016)",
    "names": WORD_LIST,
    "uninflected": WORD_LIST,
}
HEADER = "# Made by tools/importer from {}. Correct it in lexicon/curated/.\n"


def main(chosen: list[str]) -> None:
    if unknown := set(chosen) - set(CLASSES):
        sys.exit(f"unknown word class {', '.join(unknown)}; there are: {', '.join(CLASSES)}")
    expander = Expander(read_book(ROOT / "paradigms"))
    evidence = Evidence(
        read_word_list(), get_frequency_dict("cs", "large"), expander, Lists(SHARED)
    )
    evidence.admit(vocabulary(expander, read_folder(ROOT / "lexicon/curated")))
    evidence.curated = {lemma for lemma, kind in evidence.lemmas if kind == "NN"}
    order = list(CLASSES)
    for name in order[: max(map(order.index, chosen)) + 1]:
        path = ROOT / "lexicon/imported" / f"{name}.tsv"
        entries: list[Entry] = []
        if name in chosen:
            entries = sorted(
                set(import_module(f"tools.importer.{name.replace('-', '_')}").entries(evidence))
            )
            path.write_text(
                HEADER.format(CLASSES[name]) + "".join(f"{entry}\n" for entry in entries), "utf-8"
            )
            print(f"{path.name}: {len(entries)} entries", file=sys.stderr)
        elif path.exists():
            entries = list(read_entries(path))
        evidence.admit(vocabulary(expander, [], entries))


if __name__ == "__main__":
    main(sys.argv[1:] or list(CLASSES))
