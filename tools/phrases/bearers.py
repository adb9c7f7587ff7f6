"""The Ministry of the Interior's counts of names: writing bearers.tsv, and drawing names."""

from __future__ import annotations

import lzma
import random
from collections import defaultdict
from functools import cache
from itertools import accumulate
from math import log10
from pathlib import Path

from morphcfg.phrases.bearers import STEPS_PER_DECADE
from morphcfg.tags.traits import GIVEN, SURNAME
from tools.scoring.gold import read_rows

_HEADER = (
    "# Made by tools/phrases from the counts of the Czech Ministry of the Interior, as in Marek"
    " Prokop's names.cze (MIT).\n"
    f"# Name, then {STEPS_PER_DECADE} times the logarithm of its bearers against a rare name's: men"
    " and women as a given name, and as a surname.\n"
)
_COLUMNS = ((GIVEN, "M"), (GIVEN, "F"), (SURNAME, "M"), (SURNAME, "F"))
_BEARERS_OF_RARE_NAME = 2  # the counts begin at ten
_PLAIN_FEMININE_ENDING = "ová"  # it shows a woman's surname, so no count is needed
_FLATTENING = 0.75  # the power of the counts by which names are drawn, so that rare ones occur


@cache
def name_counts(data_folder: Path) -> dict[tuple[str, str], dict[str, int]]:
    """Return the bearers of each name, by its kind and gender: `counts[GIVEN, "M"]["Jan"]`."""
    counts: dict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    text = lzma.decompress((data_folder / "name-counts.tsv.xz").read_bytes()).decode()
    for name, kind, gender, count in read_rows(text):
        counts[kind, gender][name] = int(count)
    return counts


def write_bearers(data_folder: Path, path: Path) -> None:
    """Write a line for each name, in the order that morphcfg.phrases.bearers searches in."""
    counts = name_counts(data_folder)

    def steps(name: str, column: tuple[str, str]) -> str:
        bearers = counts[column].get(name, _BEARERS_OF_RARE_NAME)
        return str(round(STEPS_PER_DECADE * log10(bearers / _BEARERS_OF_RARE_NAME)))

    names = {name for column in _COLUMNS for name in counts[column]}
    lines = [
        "\t".join([name, *(steps(name, column) for column in _COLUMNS)]) + "\n"
        for name in names
        if not name.endswith(_PLAIN_FEMININE_ENDING)
    ]
    path.write_text(_HEADER + "".join(sorted(lines)), "utf-8")


class NameDraw:
    """Draws names about as often as people bear them, and some that are too rare to be counted."""

    def __init__(self, data_folder: Path, chance: random.Random) -> None:
        counts, self._chance = name_counts(data_folder), chance
        self._names = {column: list(counts[column]) for column in _COLUMNS}
        self._cumulative_weights = {
            column: list(accumulate(count**_FLATTENING for count in counts[column].values()))
            for column in _COLUMNS
        }

    def counted(self, kind: str, gender: str) -> str:
        """Return a GIVEN name or a SURNAME of the gender M or F."""
        weights = self._cumulative_weights[kind, gender]
        return self._chance.choices(self._names[kind, gender], cum_weights=weights)[0]

    def invented(self, kind: str, gender: str) -> str:
        """Return the start of one name with the end of another, which few people or none bear."""
        first, second = self._chance.sample(self._names[kind, gender], 2)
        return first[:3] + second[2:]
