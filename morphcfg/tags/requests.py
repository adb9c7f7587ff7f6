"""Reads a request for forms into a tag pattern: Case=Loc Number=Sing is the pattern ???S6.

A request is a text that may mix one tag pattern, features, and the names that people use
(2. pád). The library's methods also take features as keyword arguments, which are `features` here.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache

from morphcfg.errors import TagError
from morphcfg.tags.feature_values import Feats, as_feats, constraint_of, is_lexical, split_feature
from morphcfg.tags.names import (
    feature_named,
    is_filler,
    position_named,
    position_of_filler,
    value_named,
)
from morphcfg.tags.patterns import pattern_items, read_pattern
from morphcfg.tags.positions import POSITION_NAMES, SUBPOS, TAG_LENGTH
from morphcfg.tags.tagsets import PDT, newer_pattern

_PASSIVE_PARTICIPLE = "s"  # a value of subpos
_ACTIVE = "A"  # a value of voice


def has_feature(text: str) -> bool:
    """Return whether a text holds a name=value. The = of C=, the tag of digits, does not count."""
    return "=" in text[2:]


def _allowed_values(features: Iterable[tuple[str, object]]) -> dict[str, str]:
    """Return the values that positional features allow, by the position's name.

    A feature may list alternatives, as in Case=Dat,Loc. Two features of one position must both
    hold: Gender=Masc with Animacy=Anim leaves M. Raise TagError if they leave nothing.
    """
    allowed: dict[str, str] = {}
    for name, value in features:
        constraints = [constraint_of(name, choice) for choice in str(value).split(",")]
        position = constraints[0].position
        values = "".join(constraint.values for constraint in constraints)
        if position in allowed:
            values = "".join(letter for letter in values if letter in allowed[position])
        if not values:
            raise TagError(f"{name}={value} contradicts another feature")
        allowed[position] = values
    return allowed


def with_features(pattern: str, features: Iterable[tuple[str, object]]) -> str:
    """Return `pattern` with positional features written over it: NNF and Case=Loc give NNF?6."""
    allowed = _allowed_values(features)
    items = pattern_items(pattern)
    items += ["?"] * (TAG_LENGTH - len(items))
    # The passive participle is tagged with "any" tense, so every tense would select it.
    if "tense" in allowed and allowed.get("subpos", items[SUBPOS]) != _PASSIVE_PARTICIPLE:
        allowed.setdefault("voice", _ACTIVE)
    for position, values in allowed.items():
        items[POSITION_NAMES.index(position)] = values if len(values) == 1 else f"[{values}]"
    return "".join(items).rstrip("?")


def _is_pattern(word: str) -> bool:
    """Return whether a word is a well-formed pattern of any of the tagsets."""
    try:
        return bool(newer_pattern(word, PDT) or read_pattern(word))
    except TagError:
        return False


def _is_abbreviation(word: str) -> bool:
    """Return whether a word looks like pl. or p., which could also be read as a pattern."""
    return word.islower() and word.endswith(".")


@lru_cache(maxsize=4096)
def _name_to_feature(word: str) -> str:
    """Return the feature that a word names: genitiv gives case=genitiv.

    A filler such as pád gives the empty text. A pattern, or an unknown word, is returned as it is.
    """
    # As a pattern, pl. would select the pronouns PL, but whoever types it means the plural.
    if _is_abbreviation(word) and (position := position_named(word)):
        return f"{position}={word}"
    if _is_pattern(word):
        return word
    if position := position_named(word):
        return f"{position}={word}"
    if is_filler(word):
        return ""
    return feature_named(word) or word


def _read_word(word: str, next_word: str) -> str:
    """Return one word of a request as a feature or a pattern, or as the empty text for a filler.

    The next word may say which position is meant: 3. is a case, but not in 3. osoba.
    """
    if has_feature(word):
        return word
    position = position_of_filler(next_word) if next_word.islower() else None
    if position and value_named(position, word):
        return f"{position}={word}"
    if _is_abbreviation(word) and is_filler(word):
        return ""
    return _name_to_feature(word)


def read_request(text: str, features: Mapping[str, object] | None = None) -> str:
    """Return the pattern for a request: NNF Case=Loc|Number=Sing gives NNFS6.

    Raise TagError if the request has a lexical or an unknown feature, or more than one pattern.
    """
    is_one_word = not features and " " not in text and not has_feature(text)
    if is_one_word and _name_to_feature(text) == text:
        return text
    typed_words = text.replace("|", " ").split()
    next_words = [*typed_words[1:], ""]
    words = [word for word in map(_read_word, typed_words, next_words) if word]
    patterns = [word for word in words if not has_feature(word)]
    if len(patterns) > 1:
        raise TagError(
            f"expected one tag, or features such as Case=Loc, not {' '.join(patterns)!r}"
        )
    in_text = [split_feature(word) for word in words if has_feature(word)]
    return with_features("".join(patterns), [*in_text, *(features or {}).items()])


def split_request(text: str, features: Mapping[str, object]) -> tuple[str, Feats]:
    """Return a request's pattern and its lexical features, which no pattern can express.

    VB-S Aspect=Imp gives VB-S and {"Aspect": {"Imp"}}.
    """
    if not features and not has_feature(text):
        return read_request(text), {}
    words = text.replace("|", " ").split()
    lexical_words = [word for word in words if "=" in word and is_lexical(*split_feature(word))]
    other_words = [word for word in words if word not in lexical_words]
    lexical = {name: value for name, value in features.items() if is_lexical(name, value)}
    positional = {name: value for name, value in features.items() if name not in lexical}
    pattern = read_request(" ".join(other_words), positional)
    return pattern, as_feats(" ".join(lexical_words), lexical) or {}


def value_of(feature: str, name: object) -> str:
    """Return the tag's value for what a user calls `name`: for "case", genitiv gives 2."""
    return constraint_of(feature, str(name).strip()).values
