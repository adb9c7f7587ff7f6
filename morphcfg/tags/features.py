"""Features in place of a tag: Case=Loc Number=Sing is the pattern ???S6."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache

from morphcfg.errors import TagError
from morphcfg.tags.names import (
    feature_named,
    is_filler,
    near_names,
    position_filled,
    position_named,
    value_named,
)
from morphcfg.tags.patterns import pattern_items, read_pattern
from morphcfg.tags.positions import LENGTH, MERGED, NAMES, POSITIONS, SUBPOS
from morphcfg.tags.tagsets import PDT, newer_pattern


def _table(position: str, values: str) -> dict[str, tuple[str, str]]:
    return {name: (position, v) for name, _, v in (pair.partition("=") for pair in values.split())}


# The names are those of Universal Dependencies. Each value allows some values of one position.
FEATURES = {
    "POS": _table("pos", "NOUN=N ADJ=A PRON=P NUM=C VERB=V ADV=D ADP=R CONJ=J PART=T INTJ=I"),
    "Case": _table("case", "Nom=1 Gen=2 Dat=3 Acc=4 Voc=5 Loc=6 Ins=7"),
    "Number": _table("number", "Sing=S Plur=P Dual=D"),
    "Gender": _table("gender", "Masc=MI Fem=F Neut=N"),
    "Animacy": _table("gender", "Anim=M Inan=I"),
    "Person": _table("person", "1=1 2=2 3=3"),
    "Tense": _table("tense", "Pres=P Past=R Fut=F"),
    "Degree": _table("degree", "Pos=1 Cmp=2 Sup=3"),
    "Polarity": _table("negation", "Pos=A Neg=N"),
    "Voice": _table("voice", "Act=A Pass=P"),
    "Mood": _table("subpos", "Ind=Bp Imp=i Cnd=c"),
    "VerbForm": _table("subpos", "Inf=f Fin=Bic Part=ps Conv=em"),
}
# These speak of no one position, so a form is selected by its own FEATS.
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
_ASPECTS = {"perfective": "Perf", "imperfective": "Imp"}  # as `Reading.aspect` has them
_LEXICAL_NAMES = {name.lower() for name in LEXICAL}
_BY_LOWER_CASE = {name.lower(): name for name in FEATURES}


def _constraint(name: str, value: str) -> tuple[str, str]:
    """The position that a feature speaks of, and the values it allows there."""
    feature = _BY_LOWER_CASE.get(name.lower().replace("_", ""))
    values = FEATURES[feature] if feature else {}
    for known, constraint in values.items():
        if known.lower() == value.lower():
            return constraint
    if len(value) == 1 and value in POSITIONS.get(name.lower(), ""):  # case=6
        return name.lower(), value
    if not feature and name.lower() not in POSITIONS:
        if name.lower() in _LEXICAL_NAMES:
            raise TagError(
                f"{name} is no position of a tag; only `generate` and tables select by it"
            )
        raise TagError(f"unknown feature {name!r}; there are: {', '.join([*FEATURES, *LEXICAL])}")
    position = next((own for own, _ in values.values()), name.lower())
    if named := value_named(position, value):
        return position, MERGED.get(position, {}).get(named, named)
    choices = ", ".join(values or POSITIONS[position]) + (", or 1-7" if position == "case" else "")
    hint = "".join(f". Did you mean {near}?" for near in near_names(position, value))
    raise TagError(f"{feature or name} cannot be {value!r}; it is one of {choices}{hint}")


def with_features(pattern: str, features: Iterable[tuple[str, object]]) -> str:
    """The pattern, with the positions that the features speak of replaced."""
    allowed: dict[str, str] = {}
    for name, value in features:
        constraints = [_constraint(name, one) for one in str(value).split(",")]
        (position, _), values = constraints[0], "".join(values for _, values in constraints)
        allowed[position] = "".join(v for v in values if v in allowed.get(position, values))
        if not allowed[position]:
            raise TagError(f"{name}={value} contradicts another feature")
    items = pattern_items(pattern)
    items += "?" * (LENGTH - len(items))
    if "tense" in allowed and allowed.get("subpos", items[SUBPOS]) != "s":
        allowed.setdefault("voice", "A")  # the passive participle has "any" tense, and shows none
    for position, values in allowed.items():
        items[NAMES.index(position)] = values if len(values) == 1 else f"[{values}]"
    return "".join(items).rstrip("?")


@lru_cache(maxsize=4096)
def _as_feature(word: str) -> str:
    """A name in place of a tag: genitiv is case=genitiv."""
    try:
        if word.islower() and word.endswith(".") and (position := position_named(word)):
            return f"{position}={word}"  # pl. is the plural, and no pronoun
        _ = newer_pattern(word, PDT) or read_pattern(word)
    except TagError:
        if position := position_named(word):
            return f"{position}={word}"
        return "" if is_filler(word) else feature_named(word) or word
    return word


def _in_features(word: str, following: str) -> str:
    """The next word may say what is meant: 3. is a case, but not in 3. osoba."""
    if "=" in word[2:]:
        return word
    if (
        following.islower()
        and (position := position_filled(following))
        and value_named(position, word)
    ):
        return f"{position}={word}"
    return "" if word.islower() and word.endswith(".") and is_filler(word) else _as_feature(word)


def as_feats(text: str, features: Mapping[str, object]) -> dict[str, set[str]] | None:
    """The request as FEATS, if it is nothing else. `_` is the FEATS of a word that has none."""
    pairs = [word.partition("=")[::2] for word in text.replace("|", " ").split() if word != "_"]
    values = {name: list(own) for name, own in FEATURES.items() if name != "POS"}
    values |= {name: own.split() for name, own in LEXICAL.items()}
    values["VerbForm"].append("Vnoun")
    names, found = {name.lower(): name for name in values}, {}
    for given, value in (*pairs, *features.items()):
        name = names.get(given.lower().replace("_", ""), "")
        known = {own.lower(): own for own in values.get(name, ())}
        wanted = _ASPECTS.get(str(value), str(value)).lower().split(",")
        if not known.keys() >= set(wanted):
            if name in LEXICAL and name != "Variant":
                raise TagError(
                    f"{name} cannot be {value!r}; it is one of {', '.join(values[name])}"
                )
            return None
        found[name] = {known[own] for own in wanted}
    return found


def _is_lexical(name: str, value: object) -> bool:
    name, value = name.lower().replace("_", ""), str(value).lower()
    if name in ("variant", "verbform"):  # their other values are those of a position
        return value in ("short", "vnoun")
    return name in _LEXICAL_NAMES


def split_request(text: str, features: Mapping[str, object]) -> tuple[str, dict[str, set[str]]]:
    """A request's pattern, and its features that speak of no position: VB-S Aspect=Imp."""
    if not features and "=" not in text[2:]:
        return read_request(text), {}
    words = text.replace("|", " ").split()
    lexical = [word for word in words if "=" in word and _is_lexical(*word.split("=", 1))]
    named = {name: value for name, value in features.items() if _is_lexical(name, value)}
    rest = {name: value for name, value in features.items() if name not in named}
    pattern = read_request(" ".join(word for word in words if word not in lexical), rest)
    return pattern, as_feats(" ".join(lexical), named) or {}


def read_request(text: str, features: Mapping[str, object] | None = None) -> str:
    """The pattern for a tag, features, or both: `NNF Case=Loc|Number=Sing`."""
    if not features and " " not in text and "=" not in text[2:] and _as_feature(text) == text:
        return text
    given = text.replace("|", " ").split()
    words = list(map(_in_features, given, [*given[1:], ""]))
    tags = [word for word in words if word and "=" not in word[2:]]  # C= is a tag
    if len(tags) > 1:
        raise TagError(f"expected one tag, or features such as Case=Loc, not {' '.join(tags)!r}")
    stated = [word.partition("=")[::2] for word in words if word and word not in tags]
    return with_features("".join(tags), [*stated, *(features or {}).items()])


def value_of(feature: str, name: object) -> str:
    """The one value of a position that a user means: 2 for genitiv."""
    _, value = _constraint(feature, str(name).strip())
    return value
