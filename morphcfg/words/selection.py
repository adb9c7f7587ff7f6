"""What a request for forms selects, whether it is a tag pattern, features or a newer tag."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from morphcfg.lookup import Analysis
from morphcfg.tags.features import LEXICAL, as_feats, read_request
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import KIND_AND_GENDER, POS, Tag
from morphcfg.tags.tagsets import ASPECT, NewerPattern, check_tagset, in_pdtc, newer_pattern
from morphcfg.tags.traits import aspect_of
from morphcfg.tags.universal import universal
from morphcfg.words.reading import traits_of


class Selection(NamedTuple):
    """The forms to generate are those of a `pattern`, and `among` them the ones that it keeps.

    Features such as Case=Loc are first tried as the pattern `first_try`, and then as FEATS.
    """

    pattern: str
    among: Callable[[list[Analysis]], list[Analysis]]
    first_try: str | None = None


def _by_tag(selects: Callable[[str], object], forms: list[Analysis]) -> list[Analysis]:
    return [form for form in forms if selects(form.tag)]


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


def _word_class(pattern: str) -> str:
    """As much of a newer pattern as means the same in our tagset, and steers a guess."""
    if pattern.startswith("NN"):
        return pattern[KIND_AND_GENDER]
    return pattern[POS] if pattern.startswith(("A", "V")) else ""


def selection_of(text: str, features: Mapping[str, object], tagset: str) -> Selection:
    """Raises TagError for a malformed request."""
    check_tagset(tagset)
    feats = as_feats(text, features) if "=" in text[2:] or features or text == "_" else None
    if feats is not None:
        is_lexical = not feats or LEXICAL.keys() & feats or "Vnoun" in feats.get("VerbForm", ())
        first_try = None if is_lexical else read_request(text, features)
        return Selection("", partial(_by_feats, feats), first_try)
    pattern = read_request(text, features)
    if newer := newer_pattern(pattern, tagset):
        return Selection(_word_class(pattern), partial(_by_newer, newer))
    return Selection(pattern, partial(_by_tag, matcher(pattern)) if pattern else list)
