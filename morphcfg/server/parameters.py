"""The parameters of a request. The errors are worded as MorphoDiTa's clients know them."""

from __future__ import annotations

import re

from morphcfg.errors import InputError, MorphcfgError, nearest
from morphcfg.tags.tagsets import PDT, PDTC

MODELS = {"morphcfg-pdt": PDT, "morphcfg-pdtc": PDTC}
DEFAULT_MODEL = "morphcfg-pdt"
LARGEST_ANSWER = 64 << 20
_NOT_TEXT = re.compile(r"[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")  # XML has no way for them


class TooLargeError(MorphcfgError):
    """The answer would pass its limit."""

    def __init__(self) -> None:
        super().__init__(
            f"The answer would be over {LARGEST_ANSWER >> 20} MiB; send less at a time."
        )


class Parameters(dict[str, str]):
    """The fields of a query or a form."""

    def required(self, name: str) -> str:
        if name not in self:
            raise InputError(f"Required argument '{name}' is missing.")
        if found := _NOT_TEXT.search(self[name]):
            raise InputError(
                f"'{name}' is not text: it has U+{ord(found[0]):04X} at {found.start()}."
            )
        return self[name]

    def choice(self, name: str, *values: str) -> str:
        """The first value is the default."""
        if (value := self.get(name, values[0])) not in values:
            choices = " or ".join(f"'{own}'" for own in values)
            raise InputError(f"Value '{value}' of parameter {name} is not either {choices}.")
        return value

    def flag(self, name: str, *, default: bool) -> bool:
        yes, no = ("yes", "true", "1"), ("no", "false", "0")
        value = self.get(name, "").lower()
        return (
            value in yes
            if value in yes + no
            else self.choice(name, *("yes", "no")[:: 1 if default else -1]) == "yes"
        )

    def strays(self, *known: str) -> list[dict[str, object]]:
        """A warning of each parameter that a method does not know."""
        known = ("data", "model", *known)
        hints = {name: nearest(name, known) for name in self if name not in known}
        return [
            {
                "line": None,
                "message": f"unknown parameter {name[:40]!r}"
                + "".join(f"; did you mean {own!r}?" for own in near),
            }
            for name, near in list(hints.items())[:20]
        ]

    def output(self, default: str) -> str:
        if (value := self.get("output", default)) not in ("json", "xml", "vertical"):
            raise InputError(f"Unknown output mode '{value}'.")
        return value

    @property
    def model(self) -> str:
        """Any Czech model of MorphoDiTa stands for ours with the same tagset."""
        name = self.get("model") or DEFAULT_MODEL
        if name.startswith("czech"):
            return "morphcfg-pdtc" if "pdtc" in name else DEFAULT_MODEL
        if name not in MODELS:
            raise InputError(f"Requested model '{name}' does not exist.")
        return name


def lines_in(text: str) -> list[str]:
    lines = re.split(r"\r\n?|\n", text)
    return lines if lines[-1] else lines[:-1]


def reply(parameters: Parameters, result: object, **more: object) -> dict[str, object]:
    credit = "morphcfg; its data is credited in LICENSES/DATA.md"
    # A client may check that it got a Czech model.
    model = "czech-" * parameters.get("model", "").startswith("czech") + parameters.model
    return {"model": model, "acknowledgements": [credit], "result": result, **more}
