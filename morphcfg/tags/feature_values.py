"""The features that a request may use, and what their values mean.

The names are those of Universal Dependencies (UD), in any letter case. A positional feature, such
as Case=Loc, restricts one position of the tag. A lexical feature, such as Aspect=Imp, belongs to
no one position, so it is compared with the FEATS that UD would give the form.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from morphcfg.errors import TagError
from morphcfg.tags.names import near_names, value_named
from morphcfg.tags.positions import POSITIONS, plain_values

# The values that a request accepts for each feature, in UD's spelling: {"Case": {"Dat", "Loc"}}.
Feats = dict[str, set[str]]


class Constraint(NamedTuple):
    """The values that a feature allows at one position: Gender=Masc allows M and I at "gender"."""

    position: str
    values: str


def split_feature(feature: str) -> tuple[str, str]:
    """Return the name and the value of a feature such as Case=Loc."""
    name, _, value = feature.partition("=")
    return name, value


def _constraints(position: str, definitions: str) -> dict[str, Constraint]:
    """Read definitions such as "Sing=S Plur=P": each UD value, and the tag's values for it."""
    pairs = map(split_feature, definitions.split())
    return {ud_value: Constraint(position, tag_values) for ud_value, tag_values in pairs}


POSITIONAL = {
    "POS": _constraints("pos", "NOUN=N ADJ=A PRON=P NUM=C VERB=V ADV=D ADP=R CONJ=J PART=T INTJ=I"),
    "Case": _constraints("case", "Nom=1 Gen=2 Dat=3 Acc=4 Voc=5 Loc=6 Ins=7"),
    "Number": _constraints("number", "Sing=S Plur=P Dual=D"),
    "Gender": _constraints("gender", "Masc=MI Fem=F Neut=N"),
    "Animacy": _constraints("gender", "Anim=M Inan=I"),
    "Person": _constraints("person", "1=1 2=2 3=3"),
    "Tense": _constraints("tense", "Pres=P Past=R Fut=F"),
    "Degree": _constraints("degree", "Pos=1 Cmp=2 Sup=3"),
    "Polarity": _constraints("negation", "Pos=A Neg=N"),
    "Voice": _constraints("voice", "Act=A Pass=P"),
    "Mood": _constraints("subpos", "Ind=Bp Imp=i Cnd=c"),
    "VerbForm": _constraints("subpos", "Inf=f Fin=Bic Part=ps Conv=em"),
}
LEXICAL = {
    "Abbr": "Yes",
    "AdpType": "Prep Voc Comprep Preppron",
    "Aspect": "Imp Perf",
    "ConjType": "Oper",
    "Foreign": "Yes",
    "Gender[psor]": "Masc Fem Neut",
    "Hyph": "Yes",
    "NameType": "Giv Sur Geo Nat",
    "Number[psor]": "Sing Plur",
    "NumForm": "Digit Roman Word",
    "NumType": "Card Ord Mult Sets Frac",
    "Poss": "Yes",
    "PrepCase": "Npr Pre",
    "PronType": "Prs Dem Int Rel Ind Neg Tot Emp",
    "Reflex": "Yes",
    "Style": "Coll",
    "Variant": "Short",
}
VERBAL_NOUN = "Vnoun"  # the one value of VerbForm that is lexical: dělání has the tag of a noun

# A request may also spell an aspect as `Reading.aspect` does.
_ASPECT_SYNONYMS = {"perfective": "Perf", "imperfective": "Imp"}
_LEXICAL_KEYS = {name.lower() for name in LEXICAL}
_POSITIONAL_NAMES = {name.lower(): name for name in POSITIONAL}


def _key_of(name: str) -> str:
    """Return the spelling by which a feature is looked up: VerbForm and verb_form give verbform."""
    return name.lower().replace("_", "")


def _unknown_feature_error(name: str) -> TagError:
    """Return the error for a name that is neither a positional feature nor a position."""
    if name.lower() in _LEXICAL_KEYS:
        return TagError(f"{name} is no position of a tag; only `generate` and tables select by it")
    return TagError(f"unknown feature {name!r}; there are: {', '.join([*POSITIONAL, *LEXICAL])}")


def _unknown_value_error(name: str, position: str, value: str) -> TagError:
    """Return the error for a value that the feature or the position `name` does not have."""
    choices = ", ".join(POSITIONAL.get(name) or POSITIONS[position])
    if position == "case":
        choices += ", or 1-7"
    hint = "".join(f". Did you mean {near}?" for near in near_names(position, value))
    return TagError(f"{name} cannot be {value!r}; it is one of {choices}{hint}")


def constraint_of(name: str, value: str) -> Constraint:
    """Return what one value of a positional feature asks of a tag.

    `name` is a UD feature or a position. `value` is UD's (Loc), the tag's (6), or a name that
    people use (lokál). Raise TagError if either is unknown.
    """
    feature = _POSITIONAL_NAMES.get(_key_of(name))
    constraints = POSITIONAL[feature] if feature else {}
    for ud_value, constraint in constraints.items():
        if ud_value.lower() == value.lower():
            return constraint
    position = name.lower()
    if len(value) == 1 and value in POSITIONS.get(position, ""):
        return Constraint(position, value)
    if feature:  # all values of a feature restrict the same position
        position = next(iter(constraints.values())).position
    elif position not in POSITIONS:
        raise _unknown_feature_error(name)
    if tag_value := value_named(position, value):
        return Constraint(position, plain_values(position, tag_value))
    raise _unknown_value_error(feature or name, position, value)


def is_lexical(name: str, value: object) -> bool:
    """Return whether a feature with this value belongs to no one position of the tag."""
    key = _key_of(name)
    if key in ("variant", "verbform"):  # apart from these two values, both restrict a position
        return str(value).lower() in ("short", VERBAL_NOUN.lower())
    return key in _LEXICAL_KEYS


@cache
def _feats_values() -> dict[str, list[str]]:
    """Return each feature that UD's column FEATS may hold, with its values."""
    values = {name: list(ud_values) for name, ud_values in POSITIONAL.items() if name != "POS"}
    values |= {name: ud_values.split() for name, ud_values in LEXICAL.items()}
    values["VerbForm"].append(VERBAL_NOUN)
    return values


def _read_ud_values(name: str, typed: object) -> set[str] | None:
    """Return the values of a feature in UD's spelling: for Case, "dat,loc" gives Dat and Loc.

    Return None if one of them is not UD's, since it may still be a tag's value, as in case=6.
    A lexical feature has no such other values, so there raise TagError.
    """
    ud_values = _feats_values()[name]
    spellings = {value.lower(): value for value in ud_values}
    keys = _ASPECT_SYNONYMS.get(str(typed), str(typed)).lower().split(",")
    if all(key in spellings for key in keys):
        return {spellings[key] for key in keys}
    if name in LEXICAL and name != "Variant":  # variant is also the name of a position
        raise TagError(f"{name} cannot be {typed!r}; it is one of {', '.join(ud_values)}")
    return None


def as_feats(text: str, features: Mapping[str, object]) -> Feats | None:
    """Return a request as UD's FEATS, or None if it holds anything else, such as a tag.

    The request is `text`, as in Case=Loc|Number=Sing, together with the keyword arguments
    `features`. The text _ is how UD writes that a word has no features.
    """
    names_by_key = {name.lower(): name for name in _feats_values()}
    in_text = [split_feature(word) for word in text.replace("|", " ").split() if word != "_"]
    feats = {}
    for typed_name, typed_value in (*in_text, *features.items()):
        name = names_by_key.get(_key_of(typed_name))
        if name is None:
            return None
        values = _read_ud_values(name, typed_value)
        if values is None:
            return None
        feats[name] = values
    return feats
