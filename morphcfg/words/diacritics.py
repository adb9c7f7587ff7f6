"""Words typed without diacritics: the spellings that the lexicon knows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from morphcfg.lookup import Finder
from morphcfg.text.cleaning import bare, spellings
from morphcfg.words.lexicon import Lexicon


def _by_bare(texts: Iterable[str]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for text in texts:
        found[bare(text)].append(text)
    return dict(found)


class Restorer:
    """Puts the diacritics back in every way that makes a word: byt gives byt, byť and být."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._finders = lexicon.finders
        self._letters = {own: _by_bare(own.dictionary.header["alphabet"]) for own in self._finders}
        self._endings = {own: _by_bare(own.dictionary.endings) for own in self._finders}
        self._prefixes = {own: _by_bare(("", *own.dictionary.prefixes)) for own in self._finders}

    def _stems(self, finder: Finder, text: str) -> Iterator[str]:
        """Walk the trie with all spellings at once, dropping those that no stem begins with."""
        trie, letters = finder.dictionary.stems.trie, self._letters[finder]
        alive = [""]
        for letter in (*text, ""):
            yield from (stem for stem in alive if stem in trie)
            longer = (stem + spelt for stem in alive for spelt in letters.get(letter, ()))
            if not (alive := [stem for stem in longer if next(trie.iterkeys(stem), None)]):
                return

    def _rests(self, finder: Finder, rest: str) -> list[str]:
        """The spellings of what follows a stem: any number of one infix, and an ending."""
        endings = self._endings[finder]
        found = set(endings.get(rest, ()))
        for infix in finder.dictionary.infixes:
            run = infix
            while rest.startswith(bare(run)):
                found.update(run + ending for ending in endings.get(rest[len(run) :], ()))
                run += infix
        return sorted(found)

    def _in_dictionary(self, finder: Finder, word: str) -> Iterator[str]:
        for plain, prefixes in self._prefixes[finder].items():
            text = word[len(plain) :]
            for stem in self._stems(finder, text) if word.startswith(plain) else ():
                for rest in self._rests(finder, text[len(stem) :]):
                    for spelling in (prefix + stem + rest for prefix in prefixes):
                        if any(own.lexeme.stem == stem for own in finder.analyses(spelling)):
                            yield spelling

    def spellings(self, word: str) -> list[str]:
        """In each letter case that the lexicon may have the word in. The marks that it has stay."""
        found = (
            spelling
            for cased in spellings(word)
            for finder in self._finders
            for spelling in self._in_dictionary(finder, bare(cased))
        )
        marked = [(at, own) for at, own in enumerate(word.lower()) if bare(own) != own]
        kept = (own for own in found if all(own[at : at + 1].lower() == m for at, m in marked))
        return list(dict.fromkeys(kept))
