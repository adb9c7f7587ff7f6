"""Selects the generated forms that a request asks for.

A request may be a tag pattern of any tagset, features of Universal Dependencies (UD), or both.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from morphcfg.dictionary.lookup import Analysis
from morphcfg.errors import TagError
from morphcfg.tags.declared import AskedValues, Tagset
from morphcfg.tags.feature_values import LEXICAL, VERBAL_NOUN, Feats, as_feats
from morphcfg.tags.patterns import matcher, pattern_items, word_class_of
from morphcfg.tags.positions import ADJECTIVE, NOUN, VERB, VOICE, Tag
from morphcfg.tags.requests import has_feature, split_request
from morphcfg.tags.tagsets import ASPECT, NewerPattern, check_tagset, newer_pattern, to_pdtc
from morphcfg.tags.traits import aspect_of
from morphcfg.tags.universal import to_universal
from morphcfg.words.reading import traits_of

_NO_FEATS = "_"  # how UD writes the FEATS of a word that has no features


@dataclass(frozen=True)
class Selection:
    """A request for forms, once it has been read.

    `pattern` is its tag pattern, and `lexical` has its features that no position expresses:
    VB-S Aspect=Imp has the pattern VB-S and one lexical feature.

    `feats` is set if the request is nothing but UD's features. They can then be compared with a
    form's own FEATS, which need not follow its tag position by position. It is empty for the
    request _, which asks for the forms without features.

    `newer` is set if the pattern is one of PDT-C or of the Czech National Corpus.

    `declared` is set, and nothing else, if the grammar declares its own tagset.
    """

    pattern: str
    lexical: Feats
    feats: Feats | None = None
    newer: NewerPattern | None = None
    declared: AskedValues | None = None

    @property
    def word_class(self) -> str:
        """A pattern of PDT 2.0 that is safe for choosing the lexemes and for steering a guess.

        It is the whole pattern, if that is one of PDT 2.0. Of a newer pattern it keeps only what
        means the same in every tagset: noun with its gender, adjective or verb.
        """
        if not self.newer:
            return self.pattern
        pos, gender = word_class_of(self.pattern)
        if pos == NOUN:
            return f"NN{gender}"
        return pos if pos in (ADJECTIVE, VERB) else ""

    @property
    def is_whole_tag(self) -> bool:
        """Whether the request is a pattern that reaches the voice, as a tag from a tagger does."""
        return len(pattern_items(self.pattern)) > VOICE and self.feats is None

    def select_by_lexical_features(self, forms: list[Analysis]) -> list[Analysis]:
        """Return the forms that have the lexical features, whatever their tags."""
        return _select_by_feats(self.lexical, forms) if self.lexical else forms

    def select(self, forms: list[Analysis]) -> list[Analysis]:
        """Return the forms that the whole request asks for, in their order."""
        if self.declared:
            return _select_by_values(self.declared, forms)
        if self.newer:
            return self.select_by_lexical_features(_select_by_newer_pattern(self.newer, forms))
        # FEATS that are empty or include a lexical feature say more than a pattern can.
        if self.feats is not None and (self.lexical or not self.feats):
            return _select_by_feats(self.feats, forms)
        selects = matcher(self.pattern)
        by_tag = [form for form in forms if selects(form.tag)] if self.pattern else forms
        selected = self.select_by_lexical_features(by_tag)
        if not selected and self.feats:
            return _select_by_feats(self.feats, forms)
        return selected


def _select_by_values(asked: AskedValues, forms: list[Analysis]) -> list[Analysis]:
    """Return the forms that have the values and no others, or else all that have the values.

    So V;PRS;1;SG does not select V;PRS;1;SG;NEG, but V;PRS selects both.
    """
    allowed = [form for form in forms if asked.allows(form.tag)]
    return [form for form in allowed if asked.names_all_categories_of(form.tag)] or allowed


def _has_feats(form: Analysis, asked: Feats) -> bool:
    """Return whether a form has one of the values `asked` for, in each of those features.

    If `asked` is empty, return whether the form has no features at all.
    """
    traits = traits_of(form.lexeme, form.tag)
    feats = to_universal(form.lexeme.lemma, form.tag, traits).feats
    if not asked:
        return feats == _NO_FEATS
    actual = dict(feature.split("=") for feature in feats.split("|") if feature != _NO_FEATS)
    if aspect_of(traits) == "both":  # UD gives such a verb no aspect, but it answers to either
        actual["Aspect"] = "Imp,Perf"
    return all(values & set(actual.get(name, "").split(",")) for name, values in asked.items())


def _select_by_feats(asked: Feats, forms: list[Analysis]) -> list[Analysis]:
    """Return the forms whose FEATS agree with those `asked` for."""
    return [form for form in forms if _has_feats(form, asked)]


def _newer_tag(form: Analysis, is_pdtc: bool) -> Tag:
    """Return a form's tag in PDT-C, or else as the Czech National Corpus has it.

    The latter is our own tag with the aspect added, at the position where PDT-C has it.
    """
    aspect = aspect_of(traits_of(form.lexeme, form.tag))
    pdtc_tag = to_pdtc(form.form(), form.lexeme.lemma, form.tag, aspect)
    if is_pdtc:
        return pdtc_tag
    return Tag(form.tag[:ASPECT] + pdtc_tag[ASPECT] + form.tag[ASPECT + 1 :])


def _select_by_newer_pattern(pattern: NewerPattern, forms: list[Analysis]) -> list[Analysis]:
    """Return the forms that a pattern of a newer tagset selects.

    The tagsets number their variants differently, so the variant is ignored if no form has it.
    """
    tagged = [(form, _newer_tag(form, pattern.is_pdtc)) for form in forms]
    exact = [form for form, tag in tagged if pattern.selects(tag)]
    return exact or [form for form, tag in tagged if pattern.selects(tag, any_variant=True)]


def _has_lexical_feature(feats: Feats) -> bool:
    """Return whether any of the features belongs to no one position of a tag."""
    return any(name in LEXICAL for name in feats) or VERBAL_NOUN in feats.get("VerbForm", ())


def selection_of(text: str, features: Mapping[str, object], tagset: Tagset) -> Selection:
    """Read a request: a `text` such as "NNF Case=Loc", and `features` given as keyword arguments.

    `tagset` decides where a pattern could be of either. Raise TagError for a malformed request.
    """
    if not isinstance(tagset, str):
        return Selection("", {}, declared=tagset.request(text, features))
    check_tagset(tagset)
    may_be_feats = features or has_feature(text) or text == _NO_FEATS
    feats = as_feats(text, features) if may_be_feats else None
    try:
        positions, lexical = split_request("" if text == _NO_FEATS else text, features)
    except TagError:
        # The FEATS of a real word may contradict each other as positions of one tag.
        if feats and _has_lexical_feature(feats):
            return Selection("", lexical=feats, feats=feats)
        raise
    newer = newer_pattern(positions, tagset) if feats is None else None
    if not newer:
        matcher(positions)  # this raises TagError for a malformed pattern, and is cached for later
    return Selection(positions, lexical, feats, newer)
