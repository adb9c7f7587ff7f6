"""The methods that MorphoDiTa lacks, in the manner of those that it has."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from morphcfg.errors import InflectionError, InputError, Warn
from morphcfg.messages import LANGUAGES, in_language
from morphcfg.morphology import Morphology
from morphcfg.server.parameters import Parameters, lines_in, reply

_OF_PHRASES = ("kind", "preposition", "guess", "case", "number")


def _by_lines(
    parameters: Parameters, answer: Callable[[str, Warn], str], *known: str
) -> dict[str, object]:
    """One line with no answer is an error. One of several keeps its text, with a warning."""
    data = parameters.required("data")
    lines, warnings, answers = (
        lines_in(data) or [""],
        parameters.strays("language", *known),
        [],
    )
    for number, line in enumerate(lines, 1):
        said: list[str] = []
        try:
            answers.append(
                answer(line, said.append)
                if line.strip() or ("number" in parameters and not data)
                else line
            )
        except (InflectionError, InputError) as error:
            if len(lines) == 1:
                raise
            answers.append(line)
            said.append(f"left as it is: {error}")
        warnings += [{"line": number, "message": message} for message in said]
    return reply(parameters, "\n".join(answers) + "\n" * data.endswith("\n"), warnings=warnings)


def _language(parameters: Parameters) -> str:
    return in_language(LANGUAGES, parameters.get("language") or "en")


def _settings(parameters: Parameters, *names: str) -> dict[str, Any]:
    stated = {name: parameters.get(name) or None for name in ("kind", "preposition", *names)}
    guess = parameters.flag("guess", default=True)
    return stated | {"guess": guess, "language": _language(parameters)}


def inflect(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    case, settings = parameters.required("case"), _settings(parameters, "number", "from_case")
    return _by_lines(
        parameters,
        lambda line, warn: czech.inflect(line, case, warn=warn, **settings),
        *_OF_PHRASES,
        "from_case",
    )


def count(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    number, case = parameters.required("number"), parameters.get("case") or "1"
    settings = _settings(parameters)
    settings["words"] = parameters.flag("words", default=False)
    parameters.setdefault("data", "")
    czech.count(number, case=case)  # a wrong parameter fails at once
    return _by_lines(
        parameters,
        lambda line, warn: czech.count(number, line, case, warn=warn, **settings),
        *_OF_PHRASES,
        "words",
    )


def agree(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    subject, kind = parameters.required("subject"), parameters.get("kind")
    agreeing = partial(czech.agree, subject=subject, kind=kind, language=_language(parameters))
    return _by_lines(parameters, lambda line, warn: agreeing(line, warn=warn), "subject", "kind")


def kind_of(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    kind = partial(czech.kind_of, language=_language(parameters))
    return _by_lines(parameters, lambda line, warn: kind(line, warn=warn) or "")


def salutation(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    style, kind = parameters.get("style") or "formal", parameters.get("kind")
    greet = partial(czech.salutation, style=style, kind=kind, language=_language(parameters))
    greet("")  # a wrong parameter fails at once
    return _by_lines(parameters, lambda line, warn: greet(line, warn=warn), "style", "kind")


def diacritics(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    return reply(
        parameters,
        czech.restore_diacritics(parameters.required("data")),
        warnings=parameters.strays(),
    )
