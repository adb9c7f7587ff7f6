"""Reading the parameters of a request, and wrapping the result of a REST method.

The errors and the wrapping are those of MorphoDiTa's service, so that its clients work unchanged.
"""

from __future__ import annotations

import re

from morphcfg.errors import InputError, MorphcfgError, nearest_names
from morphcfg.tags.tagsets import PDT, PDTC

MODELS = {"morphcfg-pdt": PDT, "morphcfg-pdtc": PDTC}  # a model's name only chooses the tagset
DEFAULT_MODEL = "morphcfg-pdt"
LARGEST_ANSWER = 64 << 20  # bytes
_FORBIDDEN_IN_XML = re.compile(r"[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MOST_UNKNOWN_NAMES = 20  # that one reply warns of
_LONGEST_QUOTED_NAME = 40  # characters


class TooLargeError(MorphcfgError):
    """The answer would be larger than LARGEST_ANSWER."""

    def __init__(self) -> None:
        super().__init__(
            f"The answer would be over {LARGEST_ANSWER >> 20} MiB; send less at a time."
        )


class Parameters(dict[str, str]):
    """The fields of a query or a form. The methods raise InputError for a wrong value."""

    def required(self, name: str) -> str:
        """Return a parameter that must be present, and must hold only characters of text."""
        if name not in self:
            raise InputError(f"Required argument '{name}' is missing.")
        if forbidden := _FORBIDDEN_IN_XML.search(self[name]):
            raise InputError(
                f"'{name}' is not text: it has U+{ord(forbidden[0]):04X} at {forbidden.start()}."
            )
        return self[name]

    def choice(self, name: str, *choices: str) -> str:
        """Return a parameter that must be one of `choices`. The first of them is the default."""
        value = self.get(name, choices[0])
        if value not in choices:
            listed = " or ".join(f"'{choice}'" for choice in choices)
            raise InputError(f"Value '{value}' of parameter {name} is not either {listed}.")
        return value

    def flag(self, name: str, *, default: bool) -> bool:
        """Return a parameter that is yes, true or 1, or else no, false or 0, in any capitals."""
        value = self.get(name, "").lower()
        if value in ("yes", "true", "1"):
            return True
        if value in ("no", "false", "0"):
            return False
        # The parameter is absent or wrong, so `choice` gives the default or words the error.
        default_first = ("yes", "no") if default else ("no", "yes")
        return self.choice(name, *default_first) == "yes"

    def warnings_of_unknown(self, *known_names: str) -> list[dict[str, object]]:
        """Return a warning for each parameter that is not `data`, `model` or in `known_names`."""
        known_names = ("data", "model", *known_names)
        unknown_names = [name for name in self if name not in known_names]
        warnings: list[dict[str, object]] = []
        for name in unknown_names[:_MOST_UNKNOWN_NAMES]:
            hint = "".join(
                f"; did you mean {similar!r}?" for similar in nearest_names(name, known_names)
            )
            message = f"unknown parameter {name[:_LONGEST_QUOTED_NAME]!r}{hint}"
            warnings.append({"line": None, "message": message})
        return warnings

    def output(self, default: str) -> str:
        """Return the format that the client asks for: json, xml or vertical."""
        value = self.get("output", default)
        if value not in ("json", "xml", "vertical"):
            raise InputError(f"Unknown output mode '{value}'.")
        return value

    @property
    def model(self) -> str:
        """Return a key of MODELS. A Czech model of MorphoDiTa means ours with the same tagset."""
        name = self.get("model") or DEFAULT_MODEL
        if name.startswith("czech"):
            return "morphcfg-pdtc" if "pdtc" in name else DEFAULT_MODEL
        if name not in MODELS:
            raise InputError(f"Requested model '{name}' does not exist.")
        return name


def split_lines(text: str) -> list[str]:
    """Return a text's lines. Unlike `str.splitlines`, break them only at CR, LF and CR LF."""
    lines = re.split(r"\r\n?|\n", text)
    return lines if lines[-1] else lines[:-1]


def reply(parameters: Parameters, result: object, **extra_fields: object) -> dict[str, object]:
    """Return a method's result with the fields that each reply of MorphoDiTa's service has."""
    credit = "morphcfg; its data is credited in LICENSES/DATA.md"
    model = parameters.model
    if parameters.get("model", "").startswith("czech"):
        model = f"czech-{model}"  # a client may check that it got a Czech model
    return {"model": model, "acknowledgements": [credit], "result": result, **extra_fields}
