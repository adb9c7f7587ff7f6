"""The lexicon: the built-in dictionary, with a user's in front of it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.lookup import Finder, Lexeme
from morphcfg.dictionary.scores import RARE_TAG, UNATTESTED


class Lexicon:
    """The lexemes in use, by their lemmas: stát has three, a noun and two verbs."""

    def __init__(self, builtin: Dictionary, user: Dictionary | None = None) -> None:
        self.builtin = Finder(builtin, frozenset(user.header["removed"] if user else ()))
        self.finders = (Finder(user), self.builtin) if user else (self.builtin,)
        self.dictionaries = tuple(finder.dictionary for finder in self.finders)

    def stated(self, section: str) -> Any:
        """A section of the paradigm files, such as `shapes`. A user's includes the built-in one."""
        return self.dictionaries[0].header[section]

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """The lexemes of a lemma, commonest first; failing those, the ones it is a variant of."""
        found = [lexeme for finder in self.finders for lexeme in finder.lexemes(lemma)]
        if len(found) < 2:
            return found
        found = [lexeme for lexeme in found if lexeme.lemma == lemma] or found
        return sorted(found, key=self.lemma_score, reverse=True)

    def lemma_score(self, lexeme: Lexeme) -> float:
        """The score of a lexeme's lemma as one of its forms."""
        weights = self.builtin.dictionary.tag_weights
        return lexeme.weight + weights.get(lexeme.inflection.lemma_tag, RARE_TAG)

    def attested(self) -> Iterator[tuple[Lexeme, bool]]:
        """Each lexeme but the derived ones that no text has, and whether it is built in."""
        for finder in self.finders:
            for stem, inflection, weight in finder.dictionary.lexemes():
                word = Lexeme(stem, inflection, (), weight)
                if weight != UNATTESTED and word.lemma not in finder.removed:
                    yield word, finder is self.builtin

    def lemmas(self) -> Iterator[str]:
        """Theirs, each once."""
        seen: set[str] = set()
        for word, _ in self.attested():
            if word.lemma not in seen:
                seen.add(word.lemma)
                yield word.lemma
