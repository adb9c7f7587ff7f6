"""Counts lexicon/tagger/stops.tsv.

A word is an abbreviation if the sentence often goes on after its full stop: odst. 2, tzv. velký.
Each line has the word, and the percentage of its stops after which the sentence surely goes on.
"""

from __future__ import annotations

import re
from collections import Counter
from pathlib import Path

from morphcfg import Morphology
from morphcfg.sentences.conventions import STOPS
from morphcfg.tags.positions import is_standard
from tools.treebank import read_text

PATH = Path(__file__).parents[2] / STOPS
HEADER = "# Made by tools/tagger/stops.py from raw text; see LICENSES/DATA.md.\n"
_WORD = re.compile(r"(?<![\w.-])([^\W\d_]{2,8})(?!\w)(\.(?!\.) ?(\S)?)?")
_LEAST_STOPS, _LEAST_GOING_ON, _LEAST_STOPPED = 3, 0.3, 0.2
_LEAST_FOR_A_WORD = 12  # stops, where the lexicon has it as a whole word: mil, hod


def write_stops(folder: Path) -> None:
    """Count which words' full stops stand inside sentences in the raw texts, and write them."""
    seen, stops, going_on = Counter[str](), Counter[str](), Counter[str]()
    for path in sorted(folder.glob("*.txt.xz")):
        for word, stop, following in _WORD.findall(read_text(path)):
            seen[word := word.lower()] += 1
            stops[word] += bool(stop)
            is_inside = following.islower() or following.isdigit() or following in tuple(",;:§")
            going_on[word] += is_inside and (" " in stop or not following.isalnum())
    czech = Morphology()

    def least(word: str) -> int:
        """Return how often a sentence must go on after the word."""
        is_word = any(
            reading.paradigm and is_standard(reading.tag) for reading in czech.analyze(word.title())
        )
        return _LEAST_FOR_A_WORD if is_word else _LEAST_STOPS

    rows = sorted(
        f"{word}\t{round(100 * times / stops[word])}\n"
        for word, times in going_on.items()
        if times >= _LEAST_GOING_ON * stops[word]
        and stops[word] >= _LEAST_STOPPED * seen[word]
        and times >= least(word)
    )
    PATH.write_text(f"{HEADER}{''.join(rows)}", encoding="utf-8")
