"""Why an answer may be wrong."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.messages import message


class Doubt(NamedTuple):
    """A key of messages.yaml, with the text that it is about."""

    key: str
    text: str
    detail: str = ""

    def said(self, language: str) -> str:
        return message(self.key, language, text=repr(self.text), detail=self.detail)
