"""What the chart parser finds after a stem, and how the compiler saves it ahead.

parses     ending → for each prefix a line of numbers: an inflection, its ranking, and so on
rankings   a line for each derivation, the likeliest first
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.storage import Texts, pack_texts
from morphcfg.tags.positions import Tag

HOLE = "\0"


class Skeleton(NamedTuple):
    """What a tree says, apart from the letters of its stem and its ending."""

    tag: Tag
    before: tuple[str, ...]
    infixes: tuple[str, ...]


class Derivation(NamedTuple):
    """One way that the rest of a word stands on a stem."""

    weight: int
    text: str  # what follows the stem in `lemma<TAB>tag`
    lemma_ending: str
    ending: str
    skeleton: Skeleton


class Parse(NamedTuple):
    """The derivations of an inflection for a prefix and the rest of a word, the likeliest first."""

    inflection: Inflection
    derivations: Sequence[Derivation]
    template: str


Match: TypeAlias = tuple[str, float, Parse]  # a stem, the weight of its word, and the parse
Ranked: TypeAlias = tuple[list[Derivation], str]


def template_of(texts: Iterable[str]) -> str:
    """Each distinct `lemma<TAB>tag` on a line. HOLE may stand for the stem."""
    return "\n".join(dict.fromkeys(texts))


def ranked(derivations: list[Derivation]) -> Ranked:
    return derivations, template_of([HOLE + derivation.text for derivation in derivations])


def _line(derivation: Derivation) -> str:
    weight, _, lemma_ending, ending, (tag, before, infixes) = derivation
    return "\t".join([lemma_ending, ending, str(weight), tag, " ".join(before), " ".join(infixes)])


@cache
def _weighed_skeleton(text: str) -> tuple[int, Skeleton]:
    weight, tag, before, infixes = text.split("\t")
    return int(weight), Skeleton(Tag(tag), tuple(before.split()), tuple(infixes.split()))


def _derivation(line: str) -> Derivation:
    lemma_ending, ending, rest = line.split("\t", 2)
    weight, skeleton = _weighed_skeleton(rest)
    return Derivation(weight, f"{lemma_ending}\t{skeleton.tag!s}", lemma_ending, ending, skeleton)


def pack_parses(
    dictionary: Dictionary, parse: Callable[[str, Inflection, str], Parse | None]
) -> dict[str, bytes]:
    """`parse` takes a prefix, an inflection and an ending."""
    rankings: dict[str, int] = {}

    def numbers(prefix: str, ending: str) -> Iterable[str]:
        for number in sorted(dictionary.expecting(ending)):
            if found := parse(prefix, dictionary.inflections[number], ending):
                ranking = "\n".join(map(_line, found.derivations))
                yield f"{number} {rankings.setdefault(ranking, len(rankings))}"

    parses = [
        "\n".join(" ".join(numbers(prefix, ending)) for prefix in ("", *dictionary.prefixes))
        for ending in dictionary.endings
    ]
    return {"parses": pack_texts(parses), "rankings": pack_texts(rankings)}


class SavedParses:
    def __init__(self, dictionary: Dictionary) -> None:
        self._endings, self._prefixes = dictionary.endings, ("", *dictionary.prefixes)
        self._parses = Texts(dictionary.sections["parses"])
        self._rankings = Texts(dictionary.sections["rankings"])
        # These grow no larger than the sections.
        self.of_ending, self.ranking = cache(self._of_ending), cache(self._ranking)

    def _of_ending(self, prefix: str, ending: str) -> dict[int, int]:
        """The ranking of each inflection that parses."""
        line = self._parses[self._endings[ending]].split("\n")[self._prefixes.index(prefix)]
        numbers = map(int, line.split())
        return dict(zip(numbers, numbers, strict=True))

    def _ranking(self, number: int) -> Ranked:
        return ranked(list(map(_derivation, self._rankings[number].split("\n"))))
