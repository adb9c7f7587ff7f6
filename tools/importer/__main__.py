"""python -m tools.importer [CLASS...]: rewrite lexicon/imported/CLASS.tsv.

Each word class has a module with a function `entries(evidence)`. It sees the curated words
and those of the classes before it, with all that they derive.
"""

from __future__ import annotations

import sys
from importlib import import_module
from pathlib import Path

from wordfreq import get_frequency_dict

from morphcfg.compiler.book import read_book
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.lexicon import Entry, read_entries, read_folder
from morphcfg.compiler.vocabulary import vocabulary
from tools.importer.evidence import Evidence
from tools.importer.wordlist import read_word_list

ROOT = Path(__file__).parents[2]
CLASSES = ("verbs", "adjectives", "nouns", "names", "uninflected")
HEADER = "# Made by tools/importer from hunspell-cs (GPL-2.0). Correct it in lexicon/curated/.\n"


def main(chosen: list[str]) -> None:
    if unknown := set(chosen) - set(CLASSES):
        sys.exit(f"unknown word class {', '.join(unknown)}; there are: {', '.join(CLASSES)}")
    expander = Expander(read_book(ROOT / "paradigms"))
    evidence = Evidence(read_word_list(), get_frequency_dict("cs", "large"), expander)
    evidence.admit(vocabulary(expander, read_folder(ROOT / "lexicon/curated")))
    for name in CLASSES[: max(map(CLASSES.index, chosen)) + 1]:
        path = ROOT / "lexicon/imported" / f"{name}.tsv"
        entries: list[Entry] = []
        if name in chosen:
            entries = sorted(set(import_module(f"tools.importer.{name}").entries(evidence)))
            path.write_text(HEADER + "".join(f"{entry}\n" for entry in entries), "utf-8")
            print(f"{path.name}: {len(entries)} entries", file=sys.stderr)
        elif path.exists():
            entries = list(read_entries(path))
        evidence.admit(vocabulary(expander, [], entries))


if __name__ == "__main__":
    main(sys.argv[1:] or list(CLASSES))
