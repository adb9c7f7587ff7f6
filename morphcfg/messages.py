"""What morphcfg says to people, in English or in Czech. The texts are in messages.yaml."""

from __future__ import annotations

import re
from collections.abc import Sequence

from morphcfg.errors import InputError
from morphcfg.shipped import shipped_yaml

LANGUAGES = ("en", "cs")
_MESSAGES_FILE = "morphcfg/messages.yaml"


def check_language(language: str) -> None:
    """Raise InputError unless the messages exist in this language."""
    if language not in LANGUAGES:
        raise InputError(f"unknown language {language!r}; there are: {', '.join(LANGUAGES)}")


def in_language(texts: Sequence[str], language: str) -> str:
    """Return the English or the Czech one of a pair of texts. Refuse any other language."""
    check_language(language)
    return texts[LANGUAGES.index(language)]


def has_message(key: str) -> bool:
    """Say whether messages.yaml has a message under this key."""
    return key in shipped_yaml(_MESSAGES_FILE)


def message(key: str, language: str, **values: object) -> str:
    """Return a message of messages.yaml in a language, with `values` in its {placeholders}."""
    return in_language(shipped_yaml(_MESSAGES_FILE)[key], language).format(**values)


def translate_parser_message(text: str, language: str) -> str:
    """Translate a message of the parsers, which write only English, by replacing known phrases."""
    if language == "en":
        return text
    czech_of_phrase = shipped_yaml(_MESSAGES_FILE)["of-parsers"]
    longest_first = sorted(czech_of_phrase, key=len, reverse=True)  # one may begin another
    any_phrase = "|".join(map(re.escape, longest_first))
    return re.sub(any_phrase, lambda match: czech_of_phrase[match[0]], text)


def translate_step_words(words: str, language: str) -> str:
    """Translate the name of a parser's action, or leave it as it is if it has no translation."""
    translations: dict[str, str] = shipped_yaml(_MESSAGES_FILE)["of-steps"]
    return words if language == "en" else translations.get(words, words)
