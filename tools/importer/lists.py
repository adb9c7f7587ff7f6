"""The public lists that the importer reads besides hunspell-cs. LICENSES/DATA.md credits them."""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from tools.treebank import read_sentences

# The one feature that is counted in the treebank for each part of speech.
_COUNTED_FEATURES = {"VERB": "Aspect", "PROPN": "NameType"}
# Apertium's categories of given names and of place names begin so, and end in a gender.
_APERTIUM_GIVEN_NAME = "np.ant"
_APERTIUM_PLACE = "np.top"


class Municipality(NamedTuple):
    """A municipality's name and its first official locative: Adamov, Adamově.

    A word of the locative may list alternatives: Doudlebech/Doudlebách nad Orlicí.
    """

    name: str
    locative: str


class PublicLists:
    """Reads each list, when it is first needed, from data/ or gold/ in the folder `shared`.

    The treebank is the training part of UD Czech-CAC. Apertium is a translation system whose
    Czech dictionary gives each lemma categories such as `vblex.perf`.
    """

    def __init__(self, shared: Path) -> None:
        self._shared = shared

    @cached_property
    def sexes_by_given_name(self) -> dict[str, str]:
        """Return each officially allowed given name with who may bear it: M, F or MF."""
        return {name: sexes for name, sexes, *_ in self._read_rows("first-names")}

    @cached_property
    def municipalities(self) -> list[Municipality]:
        """Return the Czech municipalities."""
        return [
            Municipality(name, locatives.partition("|")[0])
            for _kind, name, _case, locatives in self._read_rows("municipalities")
        ]

    @cached_property
    def world_places(self) -> list[str]:
        """Return the Czech names of countries, regions and cities. A name may be repeated."""
        return [name for name, kind in self._read_rows("world-names") if kind != "language"]

    def apertium_categories(self, lemma: str) -> set[str]:
        """Return the categories that Apertium gives a lemma, which may be none."""
        return self._categories_by_lemma.get(lemma, set())

    def treebank_value(self, lemma: str, feature: str) -> str | None:
        """Return the commonest value of a verb's Aspect or a name's NameType in the treebank.

        The value is "" if the lemma mostly lacks the feature, and None if the lemma never occurs.
        """
        counts = self._feature_counts.get((lemma, feature))
        return max(counts, key=counts.__getitem__) if counts else None

    def is_place(self, name: str) -> bool:
        """Return whether the treebank or Apertium has the name as that of a place."""
        is_in_treebank = self.treebank_value(name, "NameType") == "Geo"
        return is_in_treebank or self._has_category(name, _APERTIUM_PLACE)

    def is_given_name(self, name: str) -> bool:
        """Return whether the treebank or Apertium has the name as a given name."""
        is_in_treebank = self.treebank_value(name, "NameType") == "Giv"
        return is_in_treebank or self._has_category(name, _APERTIUM_GIVEN_NAME)

    def _has_category(self, lemma: str, start: str) -> bool:
        """Return whether one of the lemma's categories in Apertium begins with `start`."""
        return any(category.startswith(start) for category in self.apertium_categories(lemma))

    @cached_property
    def _categories_by_lemma(self) -> dict[str, set[str]]:
        categories: dict[str, set[str]] = {}
        for lemma, category in self._read_rows("apertium-lemmas"):
            categories.setdefault(lemma, set()).add(category)
        return categories

    @cached_property
    def _feature_counts(self) -> dict[tuple[str, str], Counter[str]]:
        """Return how often each value occurs in the treebank, by lemma and name of the feature."""
        counts: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for sentence in read_sentences(self._shared / "gold/cac-train.conllu.xz"):
            for token in sentence:
                if feature := _COUNTED_FEATURES.get(token.upos):
                    counts[token.lemma, feature][token.feature(feature)] += 1
        return dict(counts)

    def _read_rows(self, name: str) -> list[list[str]]:
        """Return the cells of each line of data/NAME.tsv that is not a comment."""
        text = (self._shared / "data" / f"{name}.tsv").read_text("utf-8")
        return [line.split("\t") for line in text.splitlines() if not line.startswith("#")]
