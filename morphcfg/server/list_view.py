"""The page's view of a pasted column, as data that static/list.js draws."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from morphcfg.morphology import Morphology
from morphcfg.phrases.doubts import Doubt
from morphcfg.phrases.tables.reading import VOCATIVE
from morphcfg.server.parameters import Parameters
from morphcfg.server.phrase_views import CASES, JsonObject, attempt, case_titles

_SALUTATION = "salutation"  # what a list may be put into instead of a case
_KINDS_OF_PEOPLE = ("person", "man", "woman")
_KINDS = (*_KINDS_OF_PEOPLE, "place", "thing")
_SETTLED_ROW = re.compile(rf"([0-9]{{1,5}}):({'|'.join(_KINDS)})")  # 3:woman, counted from 0


def _is_surely_no_one(czech: Morphology, line: str) -> bool:
    """Say whether a line names a firm or a place, which may have strayed into a list of people.

    A single word is not judged, since so many surnames are things and places too.
    """
    doubts: list[str] = []
    is_other = " " in line and czech.kind_of(line, warn=doubts.append) in ("place", "thing")
    return is_other and not doubts


def list_view(czech: Morphology, text: str, parameters: Parameters, language: str) -> JsonObject:
    """Return each line of a text in the chosen `case`, or as a salutation.

    The parameter `kind` says what all lines name, and `settled` what single ones do. Every line
    keeps its row, even an empty one, so that the column can be pasted back into a spreadsheet.
    """
    case = parameters.choice("case", VOCATIVE, *CASES, _SALUTATION)
    kind = parameters.choice("kind", "", *_KINDS)
    settled = {int(row): own for row, own in _SETTLED_ROW.findall(parameters.get("settled", ""))}
    lines = [line.strip() for line in re.split(r"\r\n?|\n", text)]
    method: Callable[..., str] = partial(czech.inflect, case=case)
    if case == _SALUTATION:
        method = partial(czech.salutation, order=czech.name_order(lines))
    rows = []
    for index, line in enumerate(lines):
        write = partial(method, line, kind=settled.get(index, kind) or None)
        answer = attempt(write, language) if line else {"text": "", "doubts": []}
        if kind in _KINDS_OF_PEOPLE and index not in settled and _is_surely_no_one(czech, line):
            answer["doubts"] = [Doubt("person", line).worded(language)]
        rows.append({"title": line, "kind": settled.get(index, ""), **answer})
    return {
        "cases": case_titles(language),
        "case": case,
        "kinds": _KINDS,
        "kind": kind,
        "rows": rows,
    }
