"""The result of analysis and of generation, as the library's users get it."""

from __future__ import annotations

from dataclasses import KW_ONLY, InitVar, dataclass, field, fields
from typing import TYPE_CHECKING, Any, NamedTuple

from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.inflection import from_plain
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.dictionary.parsing import PlacedStem, derivation_of, parse_trees
from morphcfg.errors import TagError
from morphcfg.tags.declared import DeclaredTagset, Tagset
from morphcfg.tags.patterns import matcher, word_class_of
from morphcfg.tags.positions import DETAILED_POS, POS, VERB, Tag, distance
from morphcfg.tags.requests import with_features
from morphcfg.tags.tagsets import PDT, PDTC, to_pdtc
from morphcfg.tags.traits import aspect_of, name_kind_of
from morphcfg.tags.universal import UniversalTag, to_universal
from morphcfg.text.cleaning import capitalised_like
from morphcfg.words.forms import forms_of

_new_object, _set_attribute = object.__new__, object.__setattr__


class _TagPair(NamedTuple):
    """The tag that a reading shows, in PDT-C or a declared tagset, and the dictionary's tag."""

    shown: Tag
    stored: Tag
    tagset: Tagset = PDTC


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
    # `_lexeme` is the word that the form belongs to, if it has a paradigm. `_tags` is set only if
    # `tag` is converted. Both are init-only, so that `dataclasses.replace` carries them over
    # and `asdict` does not list them.
    _: KW_ONLY
    if TYPE_CHECKING:  # mypy does not see that `__post_init__` keeps them
        _lexeme: Lexeme | None = None
        _tags: _TagPair | None = None
    else:
        _lexeme: InitVar[Lexeme | None] = None
        _tags: InitVar[_TagPair | None] = None

    def __post_init__(self, _lexeme: Lexeme | None, _tags: _TagPair | None) -> None:  # type: ignore[override]
        """Keep the private fields, unless `replace` has changed the lemma or the tag they fit."""
        fits_lemma = _lexeme is not None and _lexeme.lemma == self.lemma
        fits_tag = _tags is not None and _tags.shown == self.tag
        object.__setattr__(self, "_lexeme", _lexeme if fits_lemma else None)
        object.__setattr__(self, "_tags", _tags if fits_tag else None)

    @property
    def upos(self) -> str:
        """The part of speech in Universal Dependencies."""
        return self._universal.upos

    @property
    def feats(self) -> str:
        """The features in Universal Dependencies, as in CoNLL-U: Case=Loc|Gender=Fem|…"""
        return self._universal.feats

    @property
    def aspect(self) -> str | None:
        """The aspect of a verb or a word derived from one: perfective, imperfective or both."""
        return aspect_of(self._traits)

    @property
    def name_kind(self) -> str | None:
        """The kind of a name that the lexicon knows as one: given, surname, place or nation."""
        return name_kind_of(self._traits)

    @property
    def tree(self) -> Tree:
        """The parse tree of the form. A number, an unknown word or budu psát is a single node."""
        if self._lexeme:
            tree = _parse_tree(self._lexeme, "".join(self.morphs), pdt_tag(self))
            if tree is not None:
                return tree
        return Tree(self.tag[DETAILED_POS], (self.form,))

    @property
    def _universal(self) -> UniversalTag:
        if declared_tagset_of(self):
            raise TagError(f"{self.tag} is no Prague tag, so it has no UPOS and no FEATS")
        return to_universal(self.lemma, pdt_tag(self), self._traits)

    @property
    def _traits(self) -> tuple[str, ...]:
        """What the lexicon says of the word beyond its tag, such as its aspect."""
        return traits_of(self._lexeme, pdt_tag(self)) if self._lexeme else ()

    def inflect(self, **features: str | int) -> Reading | None:
        """Return the nearest form of this word that has these features, or None if there is none.

        What the features leave open stays as it is, and so do capitals.

        >>> from morphcfg import Morphology
        >>> Morphology().analyze("Matce")[0].inflect(case="Gen").form
        'Matky'
        """
        tag, declared = pdt_tag(self), declared_tagset_of(self)
        fits = (
            declared.request("", features).allows
            if declared
            else matcher(_pattern_for(features, tag))
        )
        if not self._lexeme or not self._lexeme.inflection.lemma_tag:
            # A number, an unknown word or an abbreviation has no other form to offer.
            return self if fits(tag) else None
        forms = [form for form in forms_of(self._lexeme) if fits(form.tag)]
        if not forms:
            return None
        nearest = min(forms, key=lambda form: distance(tag, form.tag))
        tagset = self._tags.tagset if self._tags else PDT
        return reading_of(capitalised_like(self.form, nearest.form()), nearest, tagset)

    def __getstate__(self) -> dict[str, Any]:
        """Return the state for a pickle.

        The lexeme is stored in built-in types, so that the private classes are free to change.
        """
        state = {public.name: getattr(self, public.name) for public in fields(self)}
        if lexeme := self._lexeme:
            state["word"] = (lexeme.stem, lexeme.infixes, lexeme.inflection.plain)
        if self._tags:
            state["pdt"] = self._tags.stored
        if declared := declared_tagset_of(self):
            state["tagset"] = declared.categories
        return state

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Restore the state from a pickle of this release or of an earlier one."""
        for public in fields(self):
            object.__setattr__(self, public.name, state[public.name])
        tagset: Tagset = DeclaredTagset(state["tagset"]) if "tagset" in state else PDTC
        tags = _TagPair(self.tag, state["pdt"], tagset) if "pdt" in state else None
        self.__post_init__(_unpickle_lexeme(state), tags)


def _unpickle_lexeme(state: dict[str, Any]) -> Lexeme | None:
    """Return the lexeme that the pickled state of a reading holds, if it holds one."""
    if "word" in state:
        stem, infixes, plain_inflection = state["word"]
        return Lexeme(stem, from_plain(plain_inflection), infixes, guessed=state["guessed"])
    if old := state.get("_lexeme"):  # the first release pickled the object itself
        return Lexeme(old.stem, old.inflection, old.infixes, guessed=state["guessed"])
    return None


def _parse_tree(lexeme: Lexeme, form: str, tag: Tag) -> Tree | None:
    """Parse a form of a lexeme, and return the tree that gives this tag, if there is one."""
    stems = [
        PlacedStem(len(prefix), lexeme.stem, lexeme.inflection)
        for prefix in lexeme.inflection.chains_by_form
        if form.startswith(prefix + lexeme.stem)
    ]
    for tree in parse_trees(form, stems):
        derivation = derivation_of(tree, {})  # no weights of tags are needed, as nothing is ranked
        if derivation.tag == tag and derivation.infixes == lexeme.infixes:
            return tree
    return None


def _pattern_for(features: dict[str, str | int], tag: Tag) -> str:
    """Return the tag pattern for inflecting a form tagged `tag` to these features.

    A form of the gender Q, such as šla, is feminine singular or neuter plural, and far more often
    the first. So if a number is asked for and a gender is not, the gender is taken to be feminine.
    """
    pattern = with_features("", features.items())
    if tag.gender == "Q":
        asks_for_number = "number" in map(str.lower, features)
        if asks_for_number and word_class_of(pattern).gender == "?":
            return with_features(pattern, [("gender", "F")])
    return pattern


def pdt_tag(reading: Reading) -> Tag:
    """Return a reading's tag as the dictionary stores it, which for Czech is in PDT 2.0."""
    return reading._tags.stored if reading._tags else reading.tag


def declared_tagset_of(reading: Reading) -> DeclaredTagset | None:
    """Return the tagset of a reading, unless it is a Prague one."""
    tagset = reading._tags.tagset if reading._tags else PDT
    return None if isinstance(tagset, str) else tagset


def traits_of(lexeme: Lexeme, tag: str) -> tuple[str, ...]:
    """Return the traits that can be claimed for a form of a lexeme.

    A guessed word borrows the inflection of known words, but it need not be the same kind of name
    as they are. Only a guessed verb keeps the traits, because its forms imply its aspect.
    """
    if lexeme.guessed and tag[POS] != VERB:
        return ()
    return lexeme.inflection.traits


def reading_of(form: str, analysis: Analysis, tagset: Tagset = PDT) -> Reading:
    """Return the reading that a user gets for an analysis, with its tag in `tagset`.

    `form` is the word as the user is to see it, with its capitals.
    """
    lexeme, tag = analysis.lexeme, analysis.tag
    paradigm = lexeme.inflection.paradigm or None
    # This does what the constructor would, without its checks. A test holds the two equal.
    reading = _new_object(Reading)
    tags = None
    if tagset != PDT:
        if isinstance(tagset, DeclaredTagset):
            tag = tagset.written(tag)
        else:
            tag = to_pdtc(form, lexeme.lemma, tag, aspect_of(traits_of(lexeme, tag)))
        tags = _TagPair(tag, analysis.tag, tagset)
    _set_attribute(reading, "form", form)
    _set_attribute(reading, "lemma", lexeme.lemma)
    _set_attribute(reading, "tag", tag)
    _set_attribute(reading, "guessed", lexeme.guessed)
    _set_attribute(reading, "paradigm", paradigm)
    _set_attribute(reading, "morphs", analysis.morphs() or ("",))
    _set_attribute(reading, "_lexeme", lexeme if paradigm else None)
    if tags:
        _set_attribute(reading, "_tags", tags)
    return reading
