"""Values as people name them: genitiv, dative, 2. pád, množné."""

from __future__ import annotations

from functools import cache

from morphcfg.errors import nearest
from morphcfg.shipped import shipped_table
from morphcfg.tags.meanings import values_of
from morphcfg.text.cleaning import folded

_NAMED = ("case", "number", "gender", "person", "tense", "degree", "negation", "voice")


def _key(name: str) -> str:
    return " ".join(folded(name).replace(".", ". ").split())


@cache
def _tables() -> tuple[dict[str, dict[str, str]], dict[str, str]]:
    more = shipped_table("morphcfg/tags/names.yaml")
    return {
        position: {
            _key(name): value
            for value, meaning in values_of(position).items()
            if value != "X"
            for names in [(meaning.en, meaning.cs, *more.get(position, {}).get(value, "").split())]
            for name in (*names, f"{value}. {meaning.en}", f"{value}. {meaning.cs}")
        }
        for position in _NAMED
    }, {_key(word): name for name, words in more["fillers"].items() for word in words.split()}


def is_filler(word: str) -> bool:
    _, fillers = _tables()
    return _key(word) in fillers


def position_filled(word: str) -> str | None:
    """The position that a word such as osoba names."""
    _, fillers = _tables()
    return fillers.get(_key(word))


def feature_named(word: str) -> str | None:
    """Mood=Cnd for kondicionál."""
    features = shipped_table("morphcfg/tags/names.yaml")["features"]
    return next(
        (own for own, names in features.items() if _key(word) in map(_key, names.split())), None
    )


def value_named(position: str, name: str) -> str | None:
    tables, _ = _tables()
    words = _key(name).split()
    while words[1:] and is_filler(words[-1]):
        words.pop()
    key, known = " ".join(words), tables.get(position, {})
    return known.get(key) or known.get(f"{key}.")


def position_named(name: str) -> str | None:
    """The position that a bare name speaks of. An ordinal is a case."""
    return next((position for position in _NAMED if value_named(position, name)), None)


def near_names(position: str, name: str) -> list[str]:
    known = [word for meaning in values_of(position).values() for word in (meaning.en, meaning.cs)]
    return nearest(name.lower(), known, 0.75)
