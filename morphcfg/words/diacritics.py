"""Words typed without diacritics: the spellings that the lexicon could know."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.text.cleaning import bare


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


@lru_cache(maxsize=16)
def _endings(dictionary: Dictionary) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for ending in dictionary.endings:
        found.setdefault(bare(ending), []).append(ending)
    return found


@lru_cache(maxsize=1 << 14)
def _rests(dictionary: Dictionary, rest: str) -> list[str]:
    """The spellings of what follows a stem: any number of one infix, and an ending."""
    runs = {""} | {
        infix * times
        for infix in dictionary.infixes
        for times in range(1, len(rest) // len(infix) + 1)
        if rest.startswith(bare(infix) * times)
    }
    endings = _endings(dictionary)
    return sorted({run + end for run in runs for end in endings.get(rest[len(run) :], ())})


def restorations(dictionary: Dictionary, word: str) -> Iterator[str]:
    """Spellings of a word, with any diacritics, that are worth parsing."""
    word = bare(word)
    for prefix in ("", *dictionary.prefixes):
        text = word[len(prefix) :]
        for stem, number in _stems(dictionary, text) if word.startswith(bare(prefix)) else ():
            for rest in _rests(dictionary, text[len(stem) :]):
                if not dictionary.expecting(rest).isdisjoint(dict(dictionary.stems.words(number))):
                    yield prefix + stem + rest
