"""The result of analysis and of generation."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.inflection import from_plain
from morphcfg.tags.features import with_features
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import KIND, POS, Tag, distance
from morphcfg.tags.traits import aspect_of, name_kind_of
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.generation import Lexeme, Rewriting, rewritings


@dataclass(frozen=True)
class Reading:
    """A word form with its lemma and tag: matce, matka, NNFS6-----A----.

    `guessed` is true where the lexicon lacks the word. `paradigm` names the model word, and is
    None for numbers, punctuation and unknown words. `morphs` is the form as the grammar cuts it.
    """

    form: str
    lemma: str
    tag: Tag
    guessed: bool = False
    paradigm: str | None = field(default=None, compare=False, repr=False)
    morphs: tuple[str, ...] = field(default=(), compare=False, repr=False)

    @property
    def upos(self) -> str:
        """The part of speech in Universal Dependencies."""
        from morphcfg.tags.universal import upos

        return upos(self.lemma, self.tag)

    @property
    def feats(self) -> str:
        """The features in Universal Dependencies, as in CoNLL-U: Case=Loc|Gender=Fem|…"""
        from morphcfg.tags.universal import feats

        return feats(self.tag)

    @property
    def aspect(self) -> str | None:
        """Of a verb, or a word derived from one: perfective, imperfective or both."""
        return aspect_of(traits_of(self))

    @property
    def name_kind(self) -> str | None:
        """Of a name that the lexicon knows as one: given, surname, place or nation."""
        return name_kind_of(traits_of(self))

    @property
    def tree(self) -> Tree:
        """The derivation of the form. Numbers and unknown words are a single node."""
        from morphcfg.words.trees import tree_of

        if word := self.__dict__.get("_lexeme"):
            return tree_of(word, "".join(self.morphs), self.tag)
        return Tree(self.tag[KIND], (self.form,))

    def __getstate__(self) -> dict[str, Any]:
        """A pickle names public classes only, so that the private ones may move."""
        state = dict(self.__dict__)
        if word := state.pop("_lexeme", None):
            state["word"] = (word.stem, word.infixes, word.inflection.plain)
        return state

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        if word := self.__dict__.pop("word", None):
            stem, infixes, plain = word
            self.__dict__["_lexeme"] = Lexeme(stem, infixes, from_plain(plain))

    def inflect(self, **features: str | int) -> Reading | None:
        """The nearest form of this word that has these features, or None if it has no such form.

        What the features leave open stays as it is, and so do capitals.

        >>> from morphcfg import Morphology
        >>> Morphology().analyze("Matce")[0].inflect(case="Gen").form
        'Matky'
        """
        pattern = with_features("", features.items())
        word: Lexeme | None = self.__dict__.get("_lexeme")
        if word is None or not word.inflection.lemma_tag:
            return self if matcher(pattern)(self.tag) else None
        if not (options := rewritings(word.inflection, pattern)):
            return None
        nearest = min(options, key=lambda rewriting: distance(self.tag, rewriting.tag))
        spelt = "".join((*nearest.before, word.stem, *word.infixes, nearest.ending))
        return reading_of(word, nearest, in_case_of(self.form, spelt), guessed=self.guessed)


def traits_of(reading: Reading) -> tuple[str, ...]:
    """A guess has only the aspect that its forms imply."""
    word: Lexeme | None = reading.__dict__.get("_lexeme")
    if word is None or (reading.guessed and reading.tag[POS] != "V"):
        return ()
    return word.inflection.traits


def reading_of(word: Lexeme, rewriting: Rewriting, form: str = "", *, guessed: bool) -> Reading:
    """A form of a word, which remembers the word so that it can inflect."""
    morphs = tuple(filter(None, (*rewriting.before, word.stem, *word.infixes, rewriting.ending)))
    paradigm = word.inflection.paradigm
    reading = Reading(form or "".join(morphs), word.lemma, rewriting.tag, guessed, paradigm, morphs)
    reading.__dict__["_lexeme"] = word
    return reading
