"""Words typed without diacritics: the spellings that the lexicon knows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from morphcfg.dictionary.lookup import Finder
from morphcfg.memo import Memo
from morphcfg.text.cleaning import bare, folded, spellings
from morphcfg.words.lexicon import Lexicon

_REMEMBERED_STEMS = 1 << 14


def _by_fold(texts: Iterable[str]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for text in texts:
        found[folded(text)].append(text)
    return dict(found)


class _Unfolder:
    """The ways to spell a folded word with the stems and endings of one dictionary."""

    def __init__(self, finder: Finder) -> None:
        self._dictionary = dictionary = finder.dictionary
        self._stems = Memo(self._inflected_stems, _REMEMBERED_STEMS)
        self._endings_of: Memo[int, frozenset[str]] = Memo(
            lambda number: frozenset(cell.ending for cell in dictionary.inflections[number].cells)
        )
        self._endings = _by_fold(dictionary.endings)
        self._prefixes = _by_fold(("", *dictionary.prefixes))
        self._infixes = _by_fold(dictionary.infixes)
        self._starts_of_infixes = tuple(self._infixes)

    def _rests(self, rest: str) -> list[str]:
        """The spellings of what follows a stem: any number of infixes, and an ending."""
        return self._endings.get(rest, []) + [
            infix + later
            for plain, infixes in self._infixes.items()
            if rest.startswith(plain)
            for later in self._rests(rest[len(plain) :])
            for infix in infixes
        ]

    def _inflected_stems(self, plain: str) -> tuple[tuple[str, int], ...]:
        """The stems that fold to this, each with the number of an inflection that it has."""
        stems = self._dictionary.stems
        return tuple(
            (stem, stems.inflection_of[at])
            for stem in stems.unfolded(plain)
            for at in stems.lexemes_of(stems.trie[stem])
        )

    def spellings(self, word: str) -> list[str]:
        """Each is a stem with one of its endings, behind a prefix that it may not take."""
        return [
            prefix + stem + ending
            for plain, prefixes in self._prefixes.items()
            if word.startswith(plain)
            for cut in range(len(plain), len(word) + 1)
            if (has_infix := (rest := word[cut:]).startswith(self._starts_of_infixes))
            or rest in self._endings
            for stem, inflection in self._stems[word[len(plain) : cut]]
            for ending in (self._rests(rest) if has_infix else self._endings[rest])
            if has_infix or ending in self._endings_of[inflection]
            for prefix in prefixes
        ]


class Restorer:
    """Puts the diacritics back in every way that makes a word: byt gives byt, byť and být."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._finders = lexicon.finders
        self._unfolders = [_Unfolder(finder) for finder in lexicon.finders]

    def candidates(self, word: str) -> list[str]:
        """The spellings, in any letter case, that the folded word may have. A few are no words."""
        return sorted({own for unfolder in self._unfolders for own in unfolder.spellings(word)})

    def in_any_case(self, word: str) -> list[str]:
        """The known spellings, in whatever letter case. The marks that the word has stay."""
        marked = [(at, own) for at, own in enumerate(word.lower()) if bare(own) != own]
        return [
            spelling
            for spelling in self.candidates(folded(word))
            if all(spelling[at : at + 1].lower() == letter for at, letter in marked)
            and any(finder.analyses(spelling) for finder in self._finders)
        ]

    def spellings(self, word: str) -> list[str]:
        """The same in each letter case that the word may stand for: PRAHA, but not praha."""
        found = self.in_any_case(word)
        cases = dict.fromkeys(map(bare, spellings(word)))
        return [spelling for cased in cases for spelling in found if bare(spelling) == cased]
