"""Why an answer may be wrong, and why there is none."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.errors import InflectionError
from morphcfg.messages import message


class Doubt(NamedTuple):
    """A key of messages.yaml, with the text that it is about."""

    key: str
    text: object
    detail: str = ""

    def said(self, language: str) -> str:
        return message(self.key, language, text=repr(self.text), detail=self.detail)


class RefusalError(InflectionError):
    """An error that can be said in Czech too."""

    def __init__(self, key: str, text: object, detail: str = "") -> None:
        super().__init__(key, text, detail)
        self.cause = Doubt(key, text, detail)

    def __str__(self) -> str:
        return self.cause.said("en")


class Said(NamedTuple):
    """An answer, with what to warn the user of."""

    text: str
    doubts: tuple[Doubt, ...] = ()
