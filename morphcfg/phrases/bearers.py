"""How many people bear a name in each role: Beneš is a surname, and Jan is mostly a given name.

The numbers are in paradigms/phrases/bearers.tsv, which `make phrases` writes.
"""

from __future__ import annotations

from bisect import bisect_left
from functools import cache, lru_cache
from typing import NamedTuple

from morphcfg.phrases.tables.reading import FOLDER
from morphcfg.shipped import shipped_text

STEPS_PER_DECADE = 3  # the file holds logarithms as whole numbers of such steps


class Bearers(NamedTuple):
    """The decimal logarithms of the numbers of a name's bearers, against those of a rare name."""

    given_to_men: float = 0
    given_to_women: float = 0
    surname_of_men: float = 0
    surname_of_women: float = 0

    def as_given_name(self, gender: str) -> float:
        """Return the logarithm for the given name of this gender, M or F."""
        return self.given_to_women if gender == "F" else self.given_to_men

    def as_surname(self, gender: str) -> float:
        """Return the logarithm for the surname of this gender, M or F."""
        return self.surname_of_women if gender == "F" else self.surname_of_men


_RARE_NAME = Bearers()


@cache
def _sorted_lines() -> list[str]:
    """Return the file's lines. They are searched as they are, which spares a start the parsing."""
    return shipped_text(f"{FOLDER}/bearers.tsv").splitlines()


@lru_cache(maxsize=1 << 6)  # one word asks several times
def bearers_of(name: str) -> Bearers:
    """Return the bearers of a name, which is in the nominative and has its capital."""
    lines, start = _sorted_lines(), f"{name}\t"
    index = bisect_left(lines, start)
    if index == len(lines) or not lines[index].startswith(start):
        return _RARE_NAME
    _, *steps = lines[index].split("\t")
    return Bearers(*[int(step) / STEPS_PER_DECADE for step in steps])
