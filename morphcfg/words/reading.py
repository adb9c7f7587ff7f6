"""The result of analysis and of generation, as the library's users get it."""

from __future__ import annotations

from dataclasses import KW_ONLY, InitVar, dataclass, field, fields
from typing import TYPE_CHECKING, Any

from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.inflection import from_plain
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.dictionary.parsing import PlacedStem, read_off, trees
from morphcfg.tags.features import with_features
from morphcfg.tags.patterns import matcher, word_class_of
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
        _tags: tuple[Tag, Tag] | None = None
    else:
        _lexeme: InitVar[Lexeme | None] = None
        _tags: InitVar[tuple[Tag, Tag] | None] = None  # a tag of PDT-C, and the same of PDT 2.0

    def __post_init__(self, _lexeme: Lexeme | None, _tags: tuple[Tag, Tag] | None) -> None:  # type: ignore[override]
        """What was true of another lemma or tag is dropped, where `replace` has changed that."""
        is_of_lemma = _lexeme is not None and _lexeme.lemma == self.lemma
        object.__setattr__(self, "_lexeme", _lexeme if is_of_lemma else None)
        object.__setattr__(self, "_tags", _tags if _tags and _tags[0] == self.tag else None)

    @property
    def upos(self) -> str:
        """The part of speech in Universal Dependencies."""
        upos, _ = universal(self.lemma, pdt_tag(self), self._traits)
        return upos

    @property
    def feats(self) -> str:
        """The features in Universal Dependencies, as in CoNLL-U: Case=Loc|Gender=Fem|…"""
        _, feats = universal(self.lemma, pdt_tag(self), self._traits)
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
        """The parse tree of the form. A number, an unknown word or budu psát is a single node."""
        if not (lexeme := self._lexeme):
            return Tree(self.tag[KIND], (self.form,))
        form, inflection = "".join(self.morphs), lexeme.inflection
        prefixes = [
            text for text in inflection.chains_by_form if form.startswith(text + lexeme.stem)
        ]
        stems = [PlacedStem(len(prefix), lexeme.stem, inflection) for prefix in prefixes]
        for tree in trees(form, stems):
            if (found := read_off(tree, {})).tag == pdt_tag(
                self
            ) and found.infixes == lexeme.infixes:
                return tree
        return Tree(self.tag[KIND], (self.form,))

    @property
    def _traits(self) -> tuple[str, ...]:
        return traits_of(self._lexeme, pdt_tag(self)) if self._lexeme else ()

    def inflect(self, **features: str | int) -> Reading | None:
        """The nearest form of this word that has these features, or None if it has no such form.

        What the features leave open stays as it is, and so do capitals.

        >>> from morphcfg import Morphology
        >>> Morphology().analyze("Matce")[0].inflect(case="Gen").form
        'Matky'
        """
        pattern, tag = with_features("", features.items()), pdt_tag(self)
        if (
            tag.gender == "Q"
            and word_class_of(pattern)[1] == "?"
            and "number" in map(str.lower, features)
        ):
            pattern = with_features(pattern, [("gender", "F")])  # šla is far more often feminine
        if not self._lexeme or not self._lexeme.inflection.lemma_tag:
            return self if matcher(pattern)(tag) else None
        if not (forms := forms_of(self._lexeme, pattern)):
            return None
        nearest = min(forms, key=lambda form: distance(tag, form.tag))
        tagset = PDTC if self._tags else PDT
        return reading_of(in_case_of(self.form, nearest.form()), nearest, tagset)

    def __getstate__(self) -> dict[str, Any]:
        """The lexeme goes into a pickle in built-in types, so that private classes may change."""
        state = {own.name: getattr(self, own.name) for own in fields(self)}
        if lexeme := self._lexeme:
            state["word"] = (lexeme.stem, lexeme.infixes, lexeme.inflection.plain)
        return state | ({"pdt": pdt_tag(self)} if self._tags else {})

    def __setstate__(self, state: dict[str, Any]) -> None:
        lexeme = None
        if "word" in state:
            stem, infixes, plain = state["word"]
            lexeme = Lexeme(stem, from_plain(plain), infixes, guessed=state["guessed"])
        elif old := state.get("_lexeme"):  # as the first release wrote it
            lexeme = Lexeme(old.stem, old.inflection, old.infixes, guessed=state["guessed"])
        for own in fields(self):
            object.__setattr__(self, own.name, state[own.name])
        self.__post_init__(lexeme, (self.tag, state["pdt"]) if "pdt" in state else None)


def pdt_tag(reading: Reading) -> Tag:
    """The tag of PDT 2.0, whichever the reading shows."""
    return reading._tags[1] if reading._tags else reading.tag


def traits_of(lexeme: Lexeme, tag: str) -> tuple[str, ...]:
    """A guess has only the aspect that its forms imply."""
    return () if lexeme.guessed and tag[POS] != "V" else lexeme.inflection.traits


def reading_of(form: str, analysis: Analysis, tagset: str = PDT) -> Reading:
    """`form` is the word as the user is to see it, with its capitals."""
    lexeme, tag = analysis.lexeme, analysis.tag
    if tagset == PDTC:
        tag = in_pdtc(form, lexeme.lemma, tag, aspect_of(traits_of(lexeme, tag)))
    paradigm = lexeme.inflection.paradigm or None
    return Reading(
        form,
        lexeme.lemma,
        tag,
        lexeme.guessed,
        paradigm,
        analysis.morphs() or ("",),
        _lexeme=lexeme if paradigm else None,
        _tags=(tag, analysis.tag) if tagset == PDTC else None,
    )
