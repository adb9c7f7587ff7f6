"""Prague positional tags (PDT 2.0)."""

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
NAMES = tuple(POSITIONS)
LENGTH = len(POSITIONS)
UNKNOWN = "X@-------------"
COLLOQUIAL = "6"  # as a variant

# Where each value stands, for a tag that is a plain string.
POS, SUBPOS, GENDER, NUMBER, CASE = range(5)
PERSON, TENSE, DEGREE, NEGATION, VOICE = range(7, 12)
VARIANT = 14
KIND = slice(0, 2)  # NN
KIND_AND_GENDER = slice(0, 3)  # NNF
AGREEMENT = slice(2, 5)  # FS6
CELL = slice(0, 5)  # NNFS6
WITHOUT_VARIANT = slice(0, 12)
BASIC, ABBREVIATION = "-", "8"  # values of the variant

_GENDERS = {"H": "FN", "Q": "FN", "T": "IF", "Y": "MI", "Z": "MIN", "X": "FIMN"}
# The plain values that each merged value covers.
MERGED = {
    "gender": _GENDERS,
    "number": {"W": "SP", "X": "SP"},
    "case": {"X": "1234567"},
    "possessor_gender": {"Z": "MIN", "X": "FIMN"},
    "possessor_number": {"X": "SP"},
    "person": {"X": "123"},
    "tense": {"H": "PR", "X": "FPR"},
}


def plain_values(name: str, value: str) -> str:
    """The values that one stands for at this position: the gender Y gives MI, and F gives F."""
    return MERGED.get(name, {}).get(value, value)


def fits_qw(genders: str, numbers: str) -> bool:
    """Whether a form tagged QW, such as dělala, has one of these genders and numbers.

    It is feminine singular or neuter plural, never feminine plural or neuter singular.
    """
    return (
        "Q" in genders
        or "W" in numbers
        or any(g in genders and n in numbers for g, n in ("FS", "NP"))
    )


def _position(name: str) -> property:
    index = NAMES.index(name)
    return property(lambda tag: tag[index], doc=f"Position {index + 1}, or '-'.")


class Tag(str):
    """A 15-position tag: a string whose positions have names.

    >>> Tag("NNFS6-----A----").case
    '6'
    """

    __slots__ = ()

    pos = _position("pos")
    subpos = _position("subpos")
    gender = _position("gender")
    number = _position("number")
    case = _position("case")
    possessor_gender = _position("possessor_gender")
    possessor_number = _position("possessor_number")
    person = _position("person")
    tense = _position("tense")
    degree = _position("degree")
    negation = _position("negation")
    voice = _position("voice")
    variant = _position("variant")


def check_tag(tag: str) -> None:
    """Raise TagError unless this is a whole, well-formed tag."""
    if len(tag) != LENGTH:
        raise TagError(f"bad tag {tag!r}: it has {len(tag)} positions, not {LENGTH}")
    for index, value in enumerate(tag):
        check_value(tag, index, value)


def check_value(text: str, index: int, value: str) -> None:
    name = NAMES[index]
    if value not in POSITIONS[name]:
        raise TagError(
            f"bad tag {text!r}: position {index + 1} ({name}) cannot be {value!r};"
            f" it is one of {POSITIONS[name]}"
        )


@lru_cache(maxsize=1 << 14)
def overlay(tag: str, fragment: str) -> str:
    """Write a fragment's values over a tag; a dot keeps what is there."""
    return "".join(old if new == "." else new for old, new in zip(tag, fragment, strict=True))


def is_standard(tag: str) -> bool:
    """Whether the form is neither colloquial nor abbreviated."""
    return tag[VARIANT] < "5"


def word_class_in(tag: str) -> str:
    """As much of a tag as all forms of its word share: NNF, but A and V."""
    return tag[KIND_AND_GENDER] if tag[POS] == "N" else tag[POS]


def distance(tag: str, other: str) -> int:
    """How far two tags differ. A merged value is near the values that it covers."""
    total = 0
    for name, old, new in zip(NAMES[:VARIANT], tag, other, strict=False):
        if set(plain_values(name, old)).isdisjoint(plain_values(name, new)):
            total += 1 if "-" in (old, new) else 3
    is_enclitic = other[KIND] == "Vp" and other[PERSON] == "2"
    return total + 4 * (not is_standard(other)) + 2 * (is_enclitic and tag[KIND] != "Vp")
