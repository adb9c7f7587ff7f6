"""The lexicon: the built-in dictionary, with a user's dictionary in front of it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.lookup import Finder, Lexeme
from morphcfg.dictionary.scores import RARE_TAG, UNATTESTED
from morphcfg.errors import InputError, TagError
from morphcfg.tags.declared import DeclaredTagset, Tagset
from morphcfg.tags.tagsets import PDT, check_tagset


class Shape(NamedTuple):
    """A regular expression for tokens that get their tag from their spelling: 12, XIV, a comma.

    A shape whose `guess_probability` is not 0, such as an acronym's, is used only for guessing.
    """

    pattern: str
    tag: str
    guess_probability: float


class Lexicon:
    """The lexemes in use, by their lemmas: stát has three, a noun and two verbs.

    `finders` and `dictionaries` have the user's first, if there is one. `builtin` is the finder
    of the built-in dictionary, and it hides the lemmas that the user has removed. A grammar by
    itself takes the place of the built-in dictionary, and `own_grammar` then names its folder.
    """

    def __init__(self, builtin: Dictionary, user: Dictionary | None = None) -> None:
        removed = frozenset(user.header["removed"] if user else ())
        self.builtin = Finder(builtin, removed)
        self.finders = (Finder(user), self.builtin) if user else (self.builtin,)
        self.own_grammar: str = builtin.header.get("grammar", "")
        categories = builtin.header.get("tagset")
        self.declared_tagset = DeclaredTagset(categories) if categories else None
        self.dictionaries = tuple(finder.dictionary for finder in self.finders)
        # The chains of prefixes that may stand before any letter, unlike the v of v-okno.
        self.free_prefixes = tuple(
            prefix for prefix, start in builtin.header["prefixes"].items() if prefix == start
        )

    def require_czech(self, job: str) -> None:
        """Raise InputError if this is a grammar by itself, which lacks a job such as tagging."""
        if self.own_grammar:
            raise InputError(f"{job} exists only for Czech, not for the grammar {self.own_grammar}")

    def tagset(self, name: str = PDT) -> Tagset:
        """Return the tagset of requests and results: the declared one, or else the named one."""
        check_tagset(name)
        if self.declared_tagset and name != PDT:
            raise TagError(f"the grammar {self.own_grammar} has its own tagset, and not {name}")
        return self.declared_tagset or name

    def written(self, tag: str) -> str:
        """Return a tag of the dictionary as people write it."""
        return self.declared_tagset.written(tag) if self.declared_tagset else tag

    def section(self, name: str) -> Any:
        """Return a section of the paradigm files, such as `formations`, as the compiler saved it.

        A user's dictionary repeats the built-in sections, so the first dictionary has everything.
        """
        return self.dictionaries[0].header[name]

    def token_shapes(self) -> list[Shape]:
        """Return the `shapes` of the paradigm files, in their order."""
        shapes = self.section("shapes")
        return [Shape(pattern, tag, probability or 0) for pattern, tag, probability in shapes]

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """Return the lexemes of a lemma, the commonest first.

        If there are none, return those that have it as a variant of their lemma: moct finds moci.
        """
        lexemes = [lexeme for finder in self.finders for lexeme in finder.lexemes(lemma)]
        if len(lexemes) < 2:
            return lexemes
        exact = [lexeme for lexeme in lexemes if lexeme.lemma == lemma]
        return sorted(exact or lexemes, key=self.lemma_score, reverse=True)

    def lexemes_for_generation(self, lemma: str) -> list[Lexeme]:
        """Return the `lexemes` of a lemma, or those that it had while it was one: myslit."""
        lexemes = self.lexemes(lemma)
        former_lexemes = self.builtin.dictionary.former_lexemes(lemma)
        if not former_lexemes or lemma in self.builtin.removed:
            return lexemes
        homonyms = [lexeme for lexeme in lexemes if lexeme.lemma == lemma]
        return homonyms + [Lexeme(stem, inflection) for stem, inflection in former_lexemes]

    def lemma_score(self, lexeme: Lexeme) -> float:
        """Return the score that a lexeme's lemma would get if it were analysed as a form."""
        tag_weights = self.builtin.dictionary.tag_weights
        return lexeme.weight + tag_weights.get(lexeme.inflection.lemma_tag, RARE_TAG)

    def all_lexemes(self) -> Iterator[Lexeme]:
        """Yield each lexeme that the lookup knows, attested or not."""
        for finder in self.finders:
            yield from _lexemes_of(finder)

    def attested_lexemes(self) -> Iterator[tuple[Lexeme, bool]]:
        """Yield each lexeme together with whether it is built in.

        A word that the grammar derives but that no text attests, such as překuckaně, is left out.
        """
        for finder in self.finders:
            for lexeme in _lexemes_of(finder):
                if lexeme.weight != UNATTESTED:
                    yield lexeme, finder is self.builtin and not self.own_grammar

    def lemmas(self) -> Iterator[str]:
        """Yield each lemma of the attested lexemes once."""
        seen: set[str] = set()
        for lexeme, _ in self.attested_lexemes():
            if lexeme.lemma not in seen:
                seen.add(lexeme.lemma)
                yield lexeme.lemma


def _lexemes_of(finder: Finder) -> Iterator[Lexeme]:
    """Yield the lexemes of a finder's dictionary, except the removed ones."""
    for stem, inflection, weight in finder.dictionary.lexemes():
        lexeme = Lexeme(stem, inflection, (), weight)
        if lexeme.lemma not in finder.removed:
            yield lexeme
