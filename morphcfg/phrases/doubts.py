"""An answer with the reasons why it may be wrong, and the error that says why there is none.

Both hold a key of messages.yaml rather than a text, because answers are cached and the language
is known only when one is delivered.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from morphcfg.errors import InflectionError, InputError, Warn
from morphcfg.messages import check_language, message
from morphcfg.text.cleaning import LongWordError


class Doubt(NamedTuple):
    """A key of messages.yaml, with the values of that message's {text} and {detail}."""

    key: str
    text: object  # what is in doubt, such as a word or a rival answer
    detail: str = ""

    def worded(self, language: str) -> str:
        """Return the message in a language, with the text in quotes."""
        return message(self.key, language, text=repr(self.text), detail=self.detail)


class RefusalError(InflectionError):
    """An InflectionError that keeps its cause, so that it can be worded in any language."""

    def __init__(self, key: str, text: object, detail: str = "") -> None:
        super().__init__(key, text, detail)
        self.cause = Doubt(key, text, detail)

    def __str__(self) -> str:
        return self.cause.worded("en")


class Reply(NamedTuple):
    """The text that a caller gets, with the doubts to warn the caller of."""

    text: str
    doubts: tuple[Doubt, ...] = ()


def deliver_reply(get_reply: Callable[[], Reply], warn: Warn | None, language: str) -> str:
    """Call `get_reply` and return its text. Pass each distinct doubt to `warn`.

    The doubts, and the error for a refusal or for too long a word, are worded in `language`.
    """
    check_language(language)
    try:
        reply = get_reply()
    except RefusalError as error:
        raise InflectionError(error.cause.worded(language)) from None
    except LongWordError as error:
        raise InputError(error.worded(language)) from None
    if warn:
        for doubt in dict.fromkeys(reply.doubts):
            warn(doubt.worded(language))
    return reply.text
