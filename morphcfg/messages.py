"""What morphcfg says to people, in English or in Czech. The texts are in messages.yaml."""

from __future__ import annotations

import re
from collections.abc import Sequence

from morphcfg.errors import InputError
from morphcfg.shipped import shipped_table

LANGUAGES = ("en", "cs")


def in_language(texts: Sequence[str], language: str) -> str:
    """One of an English and a Czech text."""
    if language not in LANGUAGES:
        raise InputError(f"unknown language {language!r}; there are: {', '.join(LANGUAGES)}")
    return texts[LANGUAGES.index(language)]


def has_message(key: str) -> bool:
    return key in shipped_table("morphcfg/messages.yaml")


def message(key: str, language: str, **values: object) -> str:
    return in_language(shipped_table("morphcfg/messages.yaml")[key], language).format(**values)


def translated(text: str, language: str) -> str:
    """An error of the parsers, which know no language but English, phrase by phrase."""
    if language == "en":
        return text
    czech = shipped_table("morphcfg/messages.yaml")["of-parsers"]
    phrases = "|".join(map(re.escape, sorted(czech, key=len, reverse=True)))
    return re.sub(phrases, lambda found: czech[found[0]], text)
