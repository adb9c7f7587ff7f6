"""Finds the spellings that the lexicon knows for a word that was typed without diacritics.

A text is folded when it is in small letters and has no diacritics: Řád folds to rad.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.memo import Memo
from morphcfg.text.cleaning import bare, folded, spellings
from morphcfg.words.lexicon import Lexicon

_REMEMBERED_STEMS = 1 << 14


def _group_by_folded(texts: Iterable[str]) -> dict[str, list[str]]:
    """Return the texts under their folded spellings: e, é and ě are all under e."""
    groups = defaultdict(list)
    for text in texts:
        groups[folded(text)].append(text)
    return dict(groups)


class _Unfolder:
    """Spells a folded word with the prefixes, stems, infixes and endings of one dictionary."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        # Each of these four is looked up by a folded text, and gives its real spellings.
        self._prefixes = _group_by_folded(("", *dictionary.prefixes))
        self._stems = Memo(self._find_stems, _REMEMBERED_STEMS)
        self._infixes = _group_by_folded(dictionary.infixes)
        self._endings = _group_by_folded(dictionary.endings)
        self._folded_infixes = tuple(self._infixes)
        self._endings_of_inflection = Memo(self._collect_endings)

    def _collect_endings(self, inflection_number: int) -> frozenset[str]:
        """Return the endings of an inflection's cells."""
        cells = self._dictionary.inflections[inflection_number].cells
        return frozenset(cell.ending for cell in cells)

    def _find_stems(self, folded_stem: str) -> tuple[tuple[str, int], ...]:
        """Return the stem and the inflection's number of each lexeme whose stem folds to this."""
        stems = self._dictionary.stems
        return tuple(
            (stem, stems.inflection_of[lexeme_number])
            for stem in stems.unfolded(folded_stem)
            for lexeme_number in stems.lexemes_of(stems.trie[stem])
        )

    def _suffix_spellings(self, suffix: str) -> list[str]:
        """Return the spellings of a folded suffix, which is any number of infixes and an ending."""
        unfolded = list(self._endings.get(suffix, ()))
        for folded_infix, infixes in self._infixes.items():
            if suffix.startswith(folded_infix):
                rests = self._suffix_spellings(suffix[len(folded_infix) :])
                unfolded += [infix + rest for rest in rests for infix in infixes]
        return unfolded

    def _unprefixed_spellings(self, text: str) -> list[str]:
        """Return the spellings of a folded text as a stem and a suffix, cut at any place."""
        unfolded = []
        for cut in range(len(text) + 1):
            suffix = text[cut:]
            if suffix.startswith(self._folded_infixes):
                for stem, _ in self._stems[text[:cut]]:
                    unfolded += [stem + spelling for spelling in self._suffix_spellings(suffix)]
            elif suffix in self._endings:
                for stem, inflection_number in self._stems[text[:cut]]:
                    for ending in self._endings[suffix]:
                        if ending in self._endings_of_inflection[inflection_number]:
                            unfolded.append(stem + ending)
        return unfolded

    def spellings(self, word: str) -> list[str]:
        """Return the spellings that a folded word may have.

        A few are not words, because nothing here checks that a stem takes the prefix or the infix.
        """
        unfolded = []
        for folded_prefix, prefixes in self._prefixes.items():
            if word.startswith(folded_prefix):
                for rest in self._unprefixed_spellings(word[len(folded_prefix) :]):
                    for prefix in prefixes:
                        unfolded.append(prefix + rest)
        return unfolded


class Restorer:
    """Puts the diacritics back in every way that makes a word: byt gives byt, byť and být."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._finders = lexicon.finders
        self._unfolders = [_Unfolder(dictionary) for dictionary in lexicon.dictionaries]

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
            (index, letter) for index, letter in enumerate(word.lower()) if bare(letter) != letter
        ]
        return [
            spelling
            for spelling in self.candidates(folded(word))
            if all(spelling[index : index + 1].lower() == letter for index, letter in accented)
            and any(finder.analyses(spelling) for finder in self._finders)
        ]

    def spellings(self, word: str) -> list[str]:
        """Return the known spellings of a word whose letter case the typed word may stand for.

        Capitals may be dropped but not added, so PRAZE finds Praze and praze does not.
        """
        known = self.in_any_case(word)
        casings = dict.fromkeys(map(bare, spellings(word)))
        return [spelling for casing in casings for spelling in known if bare(spelling) == casing]
