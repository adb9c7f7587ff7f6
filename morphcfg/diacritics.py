"""Words typed without diacritics: the spellings that the lexicon could know."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from morphcfg.dictionary import LOOKAHEAD, Dictionary
from morphcfg.inflection import Inflection


def bare(text: str) -> str:
    """Strip the diacritics, letter for letter."""
    return "".join(unicodedata.normalize("NFD", letter)[0] for letter in text)


@lru_cache(maxsize=16)
def _marked(alphabet: str) -> dict[str, str]:
    """For each bare letter, the letters that it may stand for."""
    found: dict[str, str] = {}
    for letter in alphabet:
        found[bare(letter)] = found.get(bare(letter), "") + letter
    return found


def _stems(dictionary: Dictionary, text: str) -> Iterator[tuple[str, int]]:
    """Walk the trie with all spellings at once, dropping those that no stem begins with."""
    trie, marked = dictionary.trie, _marked(dictionary.header["alphabet"])
    alive = [""]
    for letter in (*text, ""):
        yield from ((stem, trie[stem]) for stem in alive if stem in trie)
        longer = (stem + spelt for stem in alive for spelt in marked.get(letter, ""))
        if not (alive := [stem for stem in longer if next(trie.iterkeys(stem), None)]):
            return


@lru_cache(maxsize=1 << 12)
def _expected(dictionary: Dictionary, group: int) -> dict[str, set[int]]:
    found: dict[str, set[int]] = {}
    for letters, members in dictionary.expectations[group].items():
        found.setdefault(bare(letters), set()).update(number for _, number in members)
    return found


@lru_cache(maxsize=1 << 14)
def _rests(inflection: Inflection, rest: str) -> list[str]:
    """The spellings of what follows a stem."""
    endings = {(cell.ending, bare(cell.ending)) for cell in inflection.cells}
    runs = {""} | {
        infix.form * times
        for infix in inflection.infixes
        for times in range(1, len(rest) // len(infix.form) + 1)
        if rest.startswith(bare(infix.form) * times)
    }
    return sorted(run + end for run in runs for end, plain in endings if rest[len(run) :] == plain)


def restorations(dictionary: Dictionary, word: str) -> Iterator[str]:
    """Spellings of a word, with any diacritics, that are worth parsing."""
    word = bare(word)
    for prefix in ("", *dictionary.prefixes):
        text = word[len(prefix) :]
        for stem, number in _stems(dictionary, text) if word.startswith(bare(prefix)) else ():
            rest = text[len(stem) :]
            expected = _expected(dictionary, dictionary.stem_groups[number])
            for member in sorted(expected.get(rest[:LOOKAHEAD], ())):
                for spelt in _rests(dictionary.inflections[member], rest):
                    yield prefix + stem + spelt
