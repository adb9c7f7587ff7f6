"""The names that people give to the values of a tag: genitiv, dative, 2. pád, množné.

They come from meanings.yaml and names.yaml. Letter case and diacritics do not count. A filler is
a word such as pád or osoba, which names a position and may follow the name of a value.
"""

from __future__ import annotations

from functools import cache

from morphcfg.errors import nearest_names
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.meanings import values_of
from morphcfg.tags.positions import ANY
from morphcfg.text.cleaning import fold_case_and_diacritics

_NAMES_FILE = "morphcfg/tags/names.yaml"
# A name that fits several positions is taken for the earliest, so "3." alone is a case.
_NAMED_POSITIONS = ("case", "number", "gender", "person", "tense", "degree", "negation", "voice")
_LEAST_LIKENESS = 0.75  # of a mistyped name to the one suggested, from 0 to 1


def _normalize(name: str) -> str:
    """Return a name as the tables here spell it: 2.Pád gives "2. pad"."""
    return " ".join(fold_case_and_diacritics(name).replace(".", ". ").split())


@cache
def _values_by_name(position: str) -> dict[str, str]:
    """Return the value that each name means at a position: genitiv and "2. genitiv" give 2."""
    other_names = shipped_yaml(_NAMES_FILE).get(position, {})
    values = {}
    for value, meaning in values_of(position).items():
        if value == ANY:
            continue
        names = [meaning.en, meaning.cs, *other_names.get(value, "").split()]
        names += [f"{value}. {meaning.en}", f"{value}. {meaning.cs}"]
        for name in names:
            values[_normalize(name)] = value
    return values


@cache
def _positions_by_filler() -> dict[str, str]:
    """Return the position that each filler names."""
    fillers = shipped_yaml(_NAMES_FILE)["fillers"]
    return {
        _normalize(word): position for position, words in fillers.items() for word in words.split()
    }


def is_filler(word: str) -> bool:
    """Return whether a word only names a position, as pád does in 2. pád."""
    return _normalize(word) in _positions_by_filler()


def position_of_filler(word: str) -> str | None:
    """Return the position that a filler names: osoba gives "person". Other words give None."""
    return _positions_by_filler().get(_normalize(word))


def feature_named(word: str) -> str | None:
    """Return the mood or the verb form that a word names, if any: kondicionál gives Mood=Cnd."""
    for feature, names in shipped_yaml(_NAMES_FILE)["features"].items():
        if _normalize(word) in map(_normalize, names.split()):
            return str(feature)
    return None


def value_named(position: str, name: str) -> str | None:
    """Return the value that a name means at a position, if any: "druhý pád" is the case 2."""
    if position not in _NAMED_POSITIONS:
        return None
    words = _normalize(name).split()
    while len(words) > 1 and is_filler(words[-1]):
        words.pop()
    key = " ".join(words)
    values = _values_by_name(position)
    return values.get(key) or values.get(f"{key}.")  # people leave out the dot of 2. and mn.


def position_named(name: str) -> str | None:
    """Return the position that has a value of this name, if any: genitiv gives "case"."""
    return next((position for position in _NAMED_POSITIONS if value_named(position, name)), None)


def near_names(position: str, name: str) -> list[str]:
    """Return the name of a value that a mistyped name may have meant, as a list of one or none."""
    known = [word for meaning in values_of(position).values() for word in (meaning.en, meaning.cs)]
    return nearest_names(name.lower(), known, _LEAST_LIKENESS)
