"""The one entry object of the library."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import lru_cache

from morphcfg.builtin import builtin_dictionary
from morphcfg.generation import Lexeme, preference, rewritings
from morphcfg.language import Analysis, Language
from morphcfg.reading import Reading
from morphcfg.tags import matcher

_Path = str | os.PathLike[str]
_Sources = tuple[tuple[str, str], ...]


def _read(lexicons: Iterable[_Path], paradigms: Iterable[_Path]) -> tuple[_Sources, _Sources]:
    from pathlib import Path

    from morphcfg.compiler.sources import paradigm_sources, read_source

    return (
        tuple(read_source(Path(path)) for path in lexicons),
        tuple(source for folder in paradigms for source in paradigm_sources(Path(folder))),
    )


@lru_cache(maxsize=8)
def _language(lexicons: _Sources, paradigms: _Sources) -> Language:
    if not (lexicons or paradigms):
        return Language(builtin_dictionary())
    from morphcfg.compiler.user import user_dictionary

    return Language(builtin_dictionary(), user_dictionary(lexicons, paradigms))


def _listed(paths: _Path | Iterable[_Path]) -> list[_Path]:
    return [paths] if isinstance(paths, str | os.PathLike) else list(paths)


class Morphology:
    """Analyses and generates Czech words."""

    def __init__(
        self, *, lexicons: _Path | Iterable[_Path] = (), paradigms: _Path | Iterable[_Path] = ()
    ) -> None:
        files, folders = _listed(lexicons), _listed(paradigms)
        self._sources = _read(files, folders) if files or folders else ((), ())
        self._language = _language(*self._sources)

    def analyze(
        self, word: str, *, guess: bool = False, ignore_diacritics: bool = False
    ) -> list[Reading]:
        """Every reading of a word. An unknown word is its own lemma, with the tag X@."""
        found = self._language.analyze(word, guess=guess, ignore_diacritics=ignore_diacritics)
        return [self._reading(word, analysis) for analysis in found]

    def _reading(self, word: str, analysis: Analysis) -> Reading:
        _, lemma, tag, guessed, match, derivation = analysis
        if not (match and derivation):
            return Reading(word, lemma, tag, guessed, None, (word,))
        morphs = tuple(filter(None, (*derivation.before, match.stem, *derivation.after)))
        return Reading(word, lemma, tag, guessed, match.inflection.paradigm, morphs)

    def generate(self, lemma: str, tag: str = "", *, guess: bool = False) -> list[Reading]:
        """The forms of a lemma that a tag pattern selects, the usual one first."""
        selects = matcher(tag)
        words = self._language.lexemes(lemma)
        found = [reading for word in words for reading in self._forms(word, tag, guessed=False)]
        found += [Reading(lemma, lemma, t) for t in self._language.shape_tags(lemma) if selects(t)]
        if guess and not found and (word := self._language.guessed_lexeme(lemma, tag, words)):
            found = self._forms(word, tag, guessed=True)
        return sorted(dict.fromkeys(found), key=lambda reading: preference(reading.tag))

    def _forms(self, word: Lexeme, pattern: str, *, guessed: bool) -> list[Reading]:
        found = []
        for before, ending, tag in rewritings(word.inflection, pattern):
            morphs = tuple(filter(None, (*before, word.stem, *word.infixes, ending)))
            paradigm = word.inflection.paradigm
            found.append(Reading("".join(morphs), word.lemma, tag, guessed, paradigm, morphs))
        return found
