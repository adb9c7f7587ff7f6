"""The positional tags of the Prague Dependency Treebank (PDT 2.0).

A tag has 15 characters, and each position holds one grammatical category. NNFS6-----A---- is a
noun (NN) that is feminine (F), singular (S), in the locative (6) and not negated (A). A hyphen
means that the category does not apply. meanings.yaml explains every value.
"""

from __future__ import annotations

from functools import lru_cache

from morphcfg.errors import TagError

# The name of each position, in order, and the values it takes.
POSITIONS = {
    "pos": "ACDIJNPRTVXZ",
    "subpos": "!#*,.0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ^abcdefghijklmnopqrstuvwxyz}~",
    "gender": "-FHIMNQTXYZ",
    "number": "-DPSWX",
    "case": "-1234567X",
    "possessor_gender": "-FMXZ",
    "possessor_number": "-PSX",
    "person": "-123X",
    "tense": "-FHPRX",
    "degree": "-123",
    "negation": "-AN",
    "voice": "-AP",
    "reserve1": "-",
    "reserve2": "-",
    "variant": "-123456789",
}
POSITION_NAMES = tuple(POSITIONS)
TAG_LENGTH = len(POSITIONS)
UNKNOWN = "X@-------------"  # the tag of a word that has no analysis

# The indexes of the positions, for a tag that is a plain string.
POS, SUBPOS, GENDER, NUMBER, CASE = range(5)
POSSESSOR_GENDER, POSSESSOR_NUMBER = 5, 6
PERSON, TENSE, DEGREE, NEGATION, VOICE = range(7, 12)
VARIANT = 14
# Runs of positions, each with what it takes from NNFS6-----A----.
DETAILED_POS = slice(0, 2)  # NN: the part of speech and its subtype
UP_TO_GENDER = slice(0, 3)  # NNF
AGREEMENT = slice(2, 5)  # FS6
UP_TO_CASE = slice(0, 5)  # NNFS6
WITHOUT_VARIANT = slice(0, 12)  # NNFS6-----A-

NOUN, ADJECTIVE, VERB, PUNCTUATION = "N", "A", "V", "Z"  # values of POS
NEGATED = "N"  # a value of NEGATION
ANY = "X"  # in gender, number, case and the like: the form serves for every value
BASIC, COLLOQUIAL, ABBREVIATION = "-", "6", "8"  # values of VARIANT
_FIRST_NON_STANDARD_VARIANT = "5"  # the hyphen of the basic variant sorts before every digit

# A merged value tags a form that serves for several plain values: dělal has the gender Y, which
# covers masculine animate (M) and inanimate (I). These are the plain values that each one covers.
MERGED = {
    "gender": {"H": "FN", "Q": "FN", "T": "IF", "Y": "MI", "Z": "MIN", "X": "FIMN"},
    "number": {"W": "SP", "X": "SP"},
    "case": {"X": "1234567"},
    "possessor_gender": {"Z": "MIN", "X": "FIMN"},
    "possessor_number": {"X": "SP"},
    "person": {"X": "123"},
    "tense": {"H": "PR", "X": "FPR"},
}

# What each kind of difference adds to the `distance` between two tags.
_MISSING_VALUE_COST = 1  # only one of the tags fills a position
_OTHER_VALUE_COST = 3
_NON_STANDARD_COST = 4
_FUSED_AUXILIARY_COST = 2
_PAST_PARTICIPLE = "Vp"


def plain_values(name: str, value: str) -> str:
    """Return the plain values that `value` covers at the position `name`.

    The merged gender Y gives MI. A plain value, such as F, gives itself.
    """
    return MERGED.get(name, {}).get(value, value)


def fits_qw(genders: str, numbers: str) -> bool:
    """Return whether a form with the gender Q and the number W fits these genders and numbers.

    Such a form, like dělala, is feminine singular or neuter plural. It is never feminine plural
    or neuter singular, so the two positions cannot be checked one at a time.
    """
    if "Q" in genders or "W" in numbers:
        return True
    return ("F" in genders and "S" in numbers) or ("N" in genders and "P" in numbers)


def lists_values(tag: str) -> bool:
    """Tell a tag such as N;ABL;SG from a Prague tag, which may have a semicolon as its subpos."""
    return ";" in tag and (len(tag) != TAG_LENGTH or tag.rfind(";") != SUBPOS)


def _position_property(name: str) -> property:
    """Return a property that reads the position `name` of a tag."""
    index = POSITION_NAMES.index(name)

    def value(tag: str) -> str:
        if lists_values(tag):
            raise TagError(f"{tag} is no Prague tag, and has no positions; split it at `;`")
        return tag[index]

    return property(value, doc=f"Position {index + 1}, or '-'.")


class Tag(str):
    """A 15-position tag: a string whose positions have names.

    >>> Tag("NNFS6-----A----").case
    '6'
    """

    __slots__ = ()

    pos = _position_property("pos")
    subpos = _position_property("subpos")
    gender = _position_property("gender")
    number = _position_property("number")
    case = _position_property("case")
    possessor_gender = _position_property("possessor_gender")
    possessor_number = _position_property("possessor_number")
    person = _position_property("person")
    tense = _position_property("tense")
    degree = _position_property("degree")
    negation = _position_property("negation")
    voice = _position_property("voice")
    variant = _position_property("variant")


def check_tag(tag: str) -> None:
    """Raise TagError unless `tag` has all 15 positions, each with one of its values."""
    if len(tag) != TAG_LENGTH:
        raise TagError(f"bad tag {tag!r}: it has {len(tag)} positions, not {TAG_LENGTH}")
    for index, value in enumerate(tag):
        check_value(tag, index, value)


def check_value(text: str, index: int, value: str) -> None:
    """Raise TagError unless `value` may stand at `index`. The error quotes the whole `text`."""
    name = POSITION_NAMES[index]
    if value not in POSITIONS[name]:
        raise TagError(
            f"bad tag {text!r}: position {index + 1} ({name}) cannot be {value!r};"
            f" it is one of {POSITIONS[name]}"
        )


@lru_cache(maxsize=1 << 14)
def overlay(tag: str, fragment: str) -> str:
    """Return `tag` with the values of `fragment` written over it.

    The fragment is as long as the tag, and has a dot at each position that is to stay.
    """
    return "".join(old if new == "." else new for old, new in zip(tag, fragment, strict=True))


def is_standard(tag: str) -> bool:
    """Return whether a form is standard Czech: not colloquial, abbreviated or of special use."""
    return tag[VARIANT] < _FIRST_NON_STANDARD_VARIANT


def word_class_in(tag: str) -> str:
    """Return the start of a tag that all forms of its word share.

    A noun keeps its gender, so it gives NNF or the like. Other words give only A, V and so on.
    """
    return tag[UP_TO_GENDER] if tag[POS] == NOUN else tag[POS]


def distance(tag: str, other: str) -> int:
    """Return the cost of putting a form tagged `other` in place of one tagged `tag`.

    Each position before the variant costs something if the two values have no plain value in
    common. A form also costs more if it is not standard.
    """
    cost = 0
    for name, old, new in zip(POSITION_NAMES[:VARIANT], tag, other, strict=False):
        if set(plain_values(name, old)).isdisjoint(plain_values(name, new)):
            cost += _MISSING_VALUE_COST if "-" in (old, new) else _OTHER_VALUE_COST
    if not is_standard(other):
        cost += _NON_STANDARD_COST
    # The past tense of děláš should be the plain dělal, not dělals with its fused auxiliary.
    has_fused_auxiliary = other[DETAILED_POS] == _PAST_PARTICIPLE and other[PERSON] == "2"
    if has_fused_auxiliary and tag[DETAILED_POS] != _PAST_PARTICIPLE:
        cost += _FUSED_AUXILIARY_COST
    return cost
