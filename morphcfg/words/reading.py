"""The result of analysis and of generation, as the library's users get it."""

from __future__ import annotations

from dataclasses import KW_ONLY, InitVar, dataclass, field, fields
from typing import TYPE_CHECKING, Any

from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.inflection import from_plain
from morphcfg.dictionary.parsing import PlacedStem, read_off, trees
from morphcfg.lookup import Analysis, Lexeme
from morphcfg.tags.features import with_features
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import KIND, POS, Tag, distance
from morphcfg.tags.tagsets import PDT, PDTC, in_pdtc
from morphcfg.tags.traits import aspect_of, name_kind_of
from morphcfg.tags.universal import universal
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.forms import forms_of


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
    # These are init-only, so that `replace` carries them over and `asdict` does not list them.
    _: KW_ONLY
    if TYPE_CHECKING:  # mypy does not see that `__post_init__` keeps them
        _lexeme: Lexeme | None = None
        _pdt_tag: Tag | None = None
    else:
        _lexeme: InitVar[Lexeme | None] = None
        _pdt_tag: InitVar[Tag | None] = None  # where `tag` is of PDT-C

    def __post_init__(self, _lexeme: Lexeme | None, _pdt_tag: Tag | None) -> None:  # type: ignore[override]
        object.__setattr__(self, "_lexeme", _lexeme)
        object.__setattr__(self, "_pdt_tag", _pdt_tag)

    @property
    def upos(self) -> str:
        """The part of speech in Universal Dependencies."""
        upos, _ = universal(self.lemma, own_tag(self), self._traits)
        return upos

    @property
    def feats(self) -> str:
        """The features in Universal Dependencies, as in CoNLL-U: Case=Loc|Gender=Fem|…"""
        _, feats = universal(self.lemma, own_tag(self), self._traits)
        return feats

    @property
    def aspect(self) -> str | None:
        """Of a verb, or a word derived from one: perfective, imperfective or both."""
        return aspect_of(self._traits)

    @property
    def name_kind(self) -> str | None:
        """Of a name that the lexicon knows as one: given, surname, place or nation."""
        return name_kind_of(self._traits)

    @property
    def tree(self) -> Tree:
        """The derivation of the form. Numbers and unknown words are a single node."""
        if not (lexeme := self._lexeme):
            return Tree(self.tag[KIND], (self.form,))
        form, inflection = "".join(self.morphs), lexeme.inflection
        prefixes = [own for own in inflection.chains_by_form if form.startswith(own + lexeme.stem)]
        return next(
            tree
            for tree in trees(
                form, [PlacedStem(len(own), lexeme.stem, inflection) for own in prefixes]
            )
            if (found := read_off(tree, {})).tag == own_tag(self)
            and found.infixes == lexeme.infixes
        )

    @property
    def _traits(self) -> tuple[str, ...]:
        return traits_of(self._lexeme, own_tag(self)) if self._lexeme else ()

    def inflect(self, **features: str | int) -> Reading | None:
        """The nearest form of this word that has these features, or None if it has no such form.

        What the features leave open stays as it is, and so do capitals.

        >>> from morphcfg import Morphology
        >>> Morphology().analyze("Matce")[0].inflect(case="Gen").form
        'Matky'
        """
        pattern, tag = with_features("", features.items()), own_tag(self)
        if not self._lexeme or not self._lexeme.inflection.lemma_tag:
            return self if matcher(pattern)(tag) else None
        if not (forms := forms_of(self._lexeme, pattern)):
            return None
        nearest = min(forms, key=lambda form: distance(tag, form.tag))
        tagset = PDTC if self._pdt_tag else PDT
        return reading_of(in_case_of(self.form, nearest.form()), nearest, tagset)

    def __getstate__(self) -> dict[str, Any]:
        """The lexeme goes into a pickle in built-in types, so that private classes may change."""
        state = {own.name: getattr(self, own.name) for own in fields(self)}
        if lexeme := self._lexeme:
            state["word"] = (lexeme.stem, lexeme.infixes, lexeme.inflection.plain)
        return state | ({"pdt": self._pdt_tag} if self._pdt_tag else {})

    def __setstate__(self, state: dict[str, Any]) -> None:
        lexeme = None
        if "word" in state:
            stem, infixes, plain = state["word"]
            lexeme = Lexeme(stem, from_plain(plain), infixes, guessed=state["guessed"])
        elif old := state.get("_lexeme"):  # as the first release wrote it
            lexeme = Lexeme(old.stem, old.inflection, old.infixes, guessed=state["guessed"])
        for own in fields(self):
            object.__setattr__(self, own.name, state[own.name])
        self.__post_init__(lexeme, state.get("pdt"))


def own_tag(reading: Reading) -> Tag:
    """The tag of PDT 2.0, whichever the reading shows."""
    return reading._pdt_tag or reading.tag


def traits_of(lexeme: Lexeme, tag: str) -> tuple[str, ...]:
    """A guess has only the aspect that its forms imply."""
    return () if lexeme.guessed and tag[POS] != "V" else lexeme.inflection.traits


def reading_of(form: str, analysis: Analysis, tagset: str = PDT) -> Reading:
    """`form` is the word as the user is to see it, with its capitals."""
    lexeme, tag, pdt_tag = analysis.lexeme, analysis.tag, None
    if tagset == PDTC:
        tag, pdt_tag = in_pdtc(form, lexeme.lemma, tag, aspect_of(traits_of(lexeme, tag))), tag
    paradigm = lexeme.inflection.paradigm or None
    return Reading(
        form,
        lexeme.lemma,
        tag,
        lexeme.guessed,
        paradigm,
        analysis.morphs() or ("",),
        _lexeme=lexeme if paradigm else None,
        _pdt_tag=pdt_tag,
    )
