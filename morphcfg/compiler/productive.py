"""Reading the `formations` and the `suffixes` of the paradigm files."""

from __future__ import annotations

import re

from morphcfg.compiler.nodes import Node, optional_words
from morphcfg.dictionary.productive import Formation, Suffix
from morphcfg.tags.patterns import matcher

_ANY_STEM = ".{3,}"


def _regex(fields: dict[str, Node], key: str, default: str = "") -> str:
    """Return the regular expression under a key. Spaces only lay it out, and are dropped."""
    if key not in fields:
        return default
    pattern = fields[key].text().replace(" ", "")
    try:
        re.compile(f"(?:{pattern})")
    except re.error as error:
        raise fields[key].error(str(error)) from None
    return pattern


def _tag_pattern(fields: dict[str, Node], key: str) -> str:
    """Return the tag pattern under a key, or an empty one if the key is missing."""
    pattern = fields[key].text() if key in fields else ""
    try:
        matcher(pattern)
    except ValueError as error:
        raise fields[key].error(str(error)) from None
    return pattern


def _yes_or_no(fields: dict[str, Node], key: str, *, default: bool) -> bool:
    if key not in fields:
        return default
    if fields[key].text() not in ("yes", "no"):
        raise fields[key].error(f"`{key}` is yes or no")
    return fields[key].text() == "yes"


def read_formation(node: Node) -> Formation:
    """Read a formation, such as `{first: '[a-z]-', head: NN}`."""
    fields = node.mapping(
        ("first", "first-tag", "stands-for", "head", "head-lemma", "drops", "negatable", "capitals")
    )
    if "first" not in fields or "head" not in fields:
        raise node.error("a formation needs a `first` part and a `head`")
    return Formation(
        first=_regex(fields, "first"),
        first_tag=_tag_pattern(fields, "first-tag"),
        stands_for=optional_words(fields, "stands-for"),
        head=_tag_pattern(fields, "head"),
        head_lemma=_regex(fields, "head-lemma"),
        drops=optional_words(fields, "drops"),
        is_negatable=_yes_or_no(fields, "negatable", default=False),
        allows_capitals=_yes_or_no(fields, "capitals", default=True),
    )


def read_suffix(node: Node) -> Suffix:
    """Read a suffix, such as `{like: měři|telný, base: Vf, base-endings: t}`."""
    fields = node.mapping(("like", "stem", "base", "base-endings", "capitals"))
    if not {"like", "base", "base-endings"} <= fields.keys():
        raise node.error("a suffix needs `like`, `base` and `base-endings`")
    models = []
    for model in fields["like"].words():
        stem, _bar, suffix = model.partition("|")
        if not stem or not suffix:
            raise fields["like"].error(f"{model!r} needs a bar before its suffix, as in kov|ový")
        models.append((stem, suffix))
    return Suffix(
        models=models,
        stem=_regex(fields, "stem", _ANY_STEM),
        base=_tag_pattern(fields, "base"),
        base_endings=["" if word == "0" else word for word in fields["base-endings"].words()],
        allows_capitals=_yes_or_no(fields, "capitals", default=True),
    )
