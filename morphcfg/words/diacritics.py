"""Words typed without diacritics: the spellings that the lexicon knows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from morphcfg.lookup import Finder
from morphcfg.text.cleaning import bare, folded, spellings
from morphcfg.words.lexicon import Lexicon


def _by_fold(texts: Iterable[str]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for text in texts:
        found[folded(text)].append(text)
    return dict(found)


class _Unfolder:
    """The ways to spell a folded word with the stems and endings of one dictionary."""

    def __init__(self, finder: Finder) -> None:
        dictionary = finder.dictionary
        self._stems = dictionary.stems.unfolded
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

    def spellings(self, word: str) -> Iterator[str]:
        """Each is a stem with an ending, which it may not take."""
        for plain, prefixes in self._prefixes.items():
            for cut in range(len(plain), len(word) + 1) if word.startswith(plain) else ():
                rest = word[cut:]
                if rest in self._endings or rest.startswith(self._starts_of_infixes):
                    for stem in self._stems(word[len(plain) : cut]):
                        for ending in self._rests(rest):
                            yield from [prefix + stem + ending for prefix in prefixes]


class Restorer:
    """Puts the diacritics back in every way that makes a word: byt gives byt, byť and být."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._finders = lexicon.finders
        self._unfolders = [_Unfolder(finder) for finder in lexicon.finders]

    def candidates(self, word: str) -> list[str]:
        """The spellings, in any letter case, that the folded word may have. Not all are words."""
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
