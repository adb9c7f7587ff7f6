"""What a request for forms selects, whether it is a tag pattern, features or a newer tag."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from morphcfg.dictionary.lookup import Analysis
from morphcfg.errors import TagError
from morphcfg.tags.features import LEXICAL, as_feats, split_request
from morphcfg.tags.patterns import matcher, pattern_items, word_class_of
from morphcfg.tags.positions import VOICE, Tag
from morphcfg.tags.tagsets import ASPECT, NewerPattern, check_tagset, in_pdtc, newer_pattern
from morphcfg.tags.traits import aspect_of
from morphcfg.tags.universal import universal
from morphcfg.words.reading import traits_of


@dataclass(frozen=True)
class Selection:
    """A request, read: `VB-S Aspect=Imp` has the `positions` VB-S and one `lexical` feature.

    A request of features alone also has them as `feats`, which select what the positions do not:
    Case=Nom Polarity=Neg finds the FEATS that `tag` wrote. `newer` is a tag of another tagset.
    """

    positions: str
    lexical: dict[str, set[str]]
    feats: dict[str, set[str]] | None = None
    newer: NewerPattern | None = None

    @property
    def word_class(self) -> str:
        """As much of the request as means the same in every tagset, and steers a guess."""
        if not self.newer:
            return self.positions
        pos, gender = word_class_of(self.positions)
        return f"NN{gender}" if pos == "N" else pos if pos in ("A", "V") else ""

    @property
    def is_whole_tag(self) -> bool:
        return len(pattern_items(self.positions)) > VOICE and self.feats is None

    def by_traits(self, forms: list[Analysis]) -> list[Analysis]:
        return _by_feats(self.lexical, forms) if self.lexical else forms

    def select(self, forms: list[Analysis]) -> list[Analysis]:
        if self.newer:
            return self.by_traits(_by_newer(self.newer, forms))
        if self.feats is not None and (self.lexical or not self.feats):
            return _by_feats(self.feats, forms)
        selects = matcher(self.positions)
        found = [form for form in forms if selects(form.tag)] if self.positions else forms
        return self.by_traits(found) or (_by_feats(self.feats, forms) if self.feats else [])


def _has_feats(form: Analysis, wanted: dict[str, set[str]]) -> bool:
    traits = traits_of(form.lexeme, form.tag)
    _, feats = universal(form.lexeme.lemma, form.tag, traits)
    own = dict(feature.split("=") for feature in feats.split("|") if feature != "_")
    if not wanted:
        return not own
    if aspect_of(traits) == "both":
        own["Aspect"] = "Imp,Perf"
    return all(values & set(own.get(name, "").split(",")) for name, values in wanted.items())


def _by_feats(wanted: dict[str, set[str]], forms: list[Analysis]) -> list[Analysis]:
    return [form for form in forms if _has_feats(form, wanted)]


def _newer_tag(form: Analysis, is_pdtc: bool) -> Tag:
    """The tag of PDT-C, or else ours with the aspect, as the Czech National Corpus has it."""
    aspect = aspect_of(traits_of(form.lexeme, form.tag))
    tag = in_pdtc(form.form(), form.lexeme.lemma, form.tag, aspect)
    return tag if is_pdtc else Tag(form.tag[:ASPECT] + tag[ASPECT] + form.tag[ASPECT + 1 :])


def _by_newer(pattern: NewerPattern, forms: list[Analysis]) -> list[Analysis]:
    """The tagsets number their variants differently, so one that fits none is passed over."""
    pairs = [(form, _newer_tag(form, pattern.is_pdtc)) for form in forms]
    exact = [form for form, tag in pairs if pattern.selects(tag)]
    return exact or [form for form, tag in pairs if pattern.selects(tag, any_variant=True)]


def selection_of(text: str, features: Mapping[str, object], tagset: str) -> Selection:
    """Raises TagError for a malformed request."""
    check_tagset(tagset)
    feats = as_feats(text, features) if "=" in text[2:] or features or text == "_" else None
    try:
        positions, lexical = split_request("" if text == "_" else text, features)
    except TagError:
        if not feats or not (LEXICAL.keys() & feats or "Vnoun" in feats.get("VerbForm", ())):
            raise
        return Selection("", feats, feats)  # FEATS may say what no one tag can
    newer = newer_pattern(positions, tagset) if feats is None else None
    if not newer:
        matcher(positions)
    return Selection(positions, lexical, feats, newer)
