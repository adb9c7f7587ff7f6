"""Finds the spellings that the lexicon knows for a word that was typed without diacritics.

A text is folded when it is in small letters and has no diacritics: Řád folds to rad.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product

from morphcfg.dictionary.lookup import Finder
from morphcfg.text.cleaning import capitalisations, fold_case_and_diacritics, without_diacritics
from morphcfg.words.lexicon import Lexicon


def _group_by_folded(texts: Iterable[str]) -> dict[str, list[str]]:
    """Return the texts under their folded spellings: e, é and ě are all under e."""
    groups = defaultdict(list)
    for text in texts:
        groups[fold_case_and_diacritics(text)].append(text)
    return dict(groups)


class _Unfolder:
    """Spells a folded word with the prefixes, stems, infixes and endings of one dictionary.

    It walks the lookup's tries, and at each letter tries all that fold to it: a, á, A and Á.
    """

    def __init__(self, finder: Finder) -> None:
        dictionary = finder.dictionary
        self._finder = finder
        # Each of these three is looked up by a folded text, and gives its real spellings.
        self._prefixes = _group_by_folded(("", *dictionary.prefixes))
        self._infixes = _group_by_folded(dictionary.inflections_by_infix)
        letters = _group_by_folded(dictionary.index_alphabet)
        self._letters = {plain: "".join(variants) for plain, variants in letters.items()}

    def _infix_runs(self, word: str, start: int) -> list[str]:
        """Return the spellings of each run of infixes that begins at `start`, the empty one too."""
        runs = [""]
        for folded_infix, infixes in self._infixes.items():
            repeats = 1
            while word.startswith(folded_infix * repeats, start):
                runs += [infix * repeats for infix in infixes]
                repeats += 1
        return runs

    def spellings(self, word: str) -> Iterator[str]:
        """Yield the spellings that a folded word may have.

        A few are not words, because nothing here checks that a stem takes the infix.
        """
        finder = self._finder
        endings_by_start: dict[int, list[tuple[str, int]]] = {}
        for reversed_ending, number in finder.ending_index.keys_like(word[::-1], self._letters):
            start = len(word) - len(reversed_ending)
            endings_by_start.setdefault(start, []).append((reversed_ending[::-1], number))
        for folded_prefix, prefixes in self._prefixes.items():
            if not word.startswith(folded_prefix):
                continue
            # Each stem comes with the place of its record, which lists the stem's inflections.
            stems = finder.stem_index.keys_like(word[len(folded_prefix) :], self._letters)
            for prefix, (stem, record_start) in product(prefixes, stems):
                for infixes in self._infix_runs(word, len(prefix) + len(stem)):
                    beginning = prefix + stem + infixes
                    for ending, ending_number in endings_by_start.get(len(beginning), ()):
                        if finder.takes_ending(record_start, prefix, ending_number):
                            yield beginning + ending


class Restorer:
    """Puts the diacritics back in every way that makes a word: byt gives byt, byť and být."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._finders = lexicon.finders
        self._unfolders = [_Unfolder(finder) for finder in lexicon.finders]

    def candidates(self, folded_word: str) -> list[str]:
        """Return the spellings, in any letter case, that a folded word may have.

        They have not been analysed, so a few are not words.
        """
        unfolded: set[str] = set()
        for unfolder in self._unfolders:
            unfolded.update(unfolder.spellings(folded_word))
        return sorted(unfolded)

    def in_any_case(self, word: str) -> list[str]:
        """Return the known spellings of a word, in any letter case: praze gives Praze.

        Diacritics are only added. A letter that was typed with one must stay as it is.
        """
        accented = [
            (index, letter)
            for index, letter in enumerate(word.lower())
            if without_diacritics(letter) != letter
        ]
        return [
            spelling
            for spelling in self.candidates(fold_case_and_diacritics(word))
            if all(spelling[index : index + 1].lower() == letter for index, letter in accented)
            and any(finder.analyses(spelling) for finder in self._finders)
        ]

    def spellings(self, word: str) -> list[str]:
        """Return the known spellings of a word whose letter case the typed word may stand for.

        Capitals may be dropped but not added, so PRAZE finds Praze and praze does not.
        """
        known = self.in_any_case(word)
        casings = dict.fromkeys(map(without_diacritics, capitalisations(word)))
        return [
            spelling
            for casing in casings
            for spelling in known
            if without_diacritics(spelling) == casing
        ]
