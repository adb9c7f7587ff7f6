"""The result of analysis and of generation."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.inflection import from_plain
from morphcfg.tags.features import with_features
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import KIND, POS, Tag, distance
from morphcfg.tags.traits import aspect_of, name_kind_of
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.generation import Lexeme, Rewriting, rewritings
from morphcfg.words.language import Analysis
from morphcfg.words.parses import Derivation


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
        return _universal(self)[0]

    @property
    def feats(self) -> str:
        """The features in Universal Dependencies, as in CoNLL-U: Case=Loc|Gender=Fem|…"""
        return _universal(self)[1]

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

        if word := _lexeme(self):
            return tree_of(word, "".join(self.morphs), own_tag(self))
        return Tree(self.tag[KIND], (self.form,))

    def __getstate__(self) -> dict[str, Any]:
        """A pickle names public classes only, so that the private ones may move."""
        state = {name: value for name, value in self.__dict__.items() if name[0] != "_"}
        state |= {"paradigm": self.paradigm, "morphs": self.morphs}
        if word := _lexeme(self):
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
        word = _lexeme(self)
        if word is None or not word.inflection.lemma_tag:
            return self if matcher(pattern)(own_tag(self)) else None
        if not (options := rewritings(word.inflection, pattern)):
            return None
        nearest = min(options, key=lambda rewriting: distance(own_tag(self), rewriting.tag))
        spelt = "".join((*nearest.before, word.stem, *word.infixes, nearest.ending))
        found = reading_of(word, nearest, in_case_of(self.form, spelt), guessed=self.guessed)
        return as_pdtc(found) if "pdt" in self.__dict__ else found


def own_tag(reading: Reading) -> Tag:
    """The tag of PDT 2.0, whichever the reading shows."""
    tag: Tag = reading.__dict__.get("pdt", reading.tag)
    return tag


def as_pdtc(reading: Reading) -> Reading:
    from morphcfg.tags.tagsets import in_pdtc

    twin = object.__new__(Reading)
    tag = in_pdtc(reading.form, reading.lemma, reading.tag, reading.aspect)
    twin.__dict__.update(reading.__dict__, tag=tag, pdt=reading.tag)
    return twin


def _universal(reading: Reading) -> tuple[str, str]:
    from morphcfg.tags.universal import universal

    return universal(reading.lemma, own_tag(reading), traits_of(reading))


def traits_of(reading: Reading) -> tuple[str, ...]:
    """A guess has only the aspect that its forms imply."""
    word = _lexeme(reading)
    if word is None or (reading.guessed and own_tag(reading)[POS] != "V"):
        return ()
    return word.inflection.traits


def _made(**values: object) -> Reading:
    """A frozen dataclass sets its fields one by one, which takes as long as finding them."""
    reading = object.__new__(Reading)
    reading.__dict__.update(values)
    return reading


def reading_of(word: Lexeme, rewriting: Rewriting, form: str = "", *, guessed: bool) -> Reading:
    """A form of a word, which remembers the word so that it can inflect."""
    morphs = tuple(filter(None, (*rewriting.before, word.stem, *word.infixes, rewriting.ending)))
    return _made(
        form=form or "".join(morphs),
        lemma=word.lemma,
        tag=rewriting.tag,
        guessed=guessed,
        paradigm=word.inflection.paradigm,
        morphs=morphs,
        _lexeme=word,
    )


def analysed(form: str, analyses: Iterable[Analysis]) -> list[Reading]:
    """Few callers ask for more than the lemma and the tag, so the rest waits until they do.

    Set one by one, the values need no dict, which the garbage collector would have to search.
    """
    readings, new, put = [], object.__new__, object.__setattr__
    for _, stem, derivation, inflection, guessed in analyses:
        readings.append(reading := new(Reading))
        put(reading, "form", form)
        put(reading, "lemma", stem + derivation.lemma_ending)
        put(reading, "tag", derivation.skeleton.tag)
        put(reading, "guessed", guessed)
        put(reading, "_derivation", derivation)
        put(reading, "_inflection", inflection)
    return readings


def _stem(reading: Reading, derivation: Derivation) -> str:
    return reading.lemma.removesuffix(derivation.lemma_ending)


def _lexeme(reading: Reading) -> Lexeme | None:
    if inflection := reading.__dict__.get("_inflection"):
        derivation = reading.__dict__["_derivation"]
        return Lexeme(_stem(reading, derivation), derivation.skeleton.infixes, inflection)
    word: Lexeme | None = reading.__dict__.get("_lexeme")
    return word


def _paradigm(reading: Reading) -> str | None:
    word = _lexeme(reading)
    return word.inflection.paradigm if word else None


def _morphs(reading: Reading) -> tuple[str, ...]:
    derivation = reading.__dict__["_derivation"]
    stem, (_, before, infixes) = _stem(reading, derivation), derivation.skeleton
    return tuple(filter(None, (*before, stem, *infixes, derivation.ending))) or (stem,)


for _name, _compute in (("paradigm", _paradigm), ("morphs", _morphs)):
    setattr(Reading, _name, cached_property(_compute))
    getattr(Reading, _name).__set_name__(Reading, _name)
