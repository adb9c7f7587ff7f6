"""Score the library on whole sentences: python -m tools.score_rewrite FILE...

A row holds a kind, an input, an argument ("-" for none), and the accepted answers (a|b).

    speaker, addressee   The line is rewritten for a speaker or an addressee of this sex.
    ty, vy               The form of address changes. The argument is the addressee's sex.
    replace              The argument is OLD=NEW.
    agree                The input is a predicate, and the argument its subject (ty:woman).

The figures are percentages of rows:

    right      An accepted answer came.
    silent     Another answer came, with no warning and no error.
    needless   Of the right answers, those with a warning.
"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any, NamedTuple

from morphcfg import MorphcfgError, Morphology
from tools.scoring.figures import Limits, Tally, make_parser
from tools.treebank import read_text


class Row(NamedTuple):
    """One case of a table."""

    kind: str
    text: str
    argument: str
    accepted: str  # the right answers, with | between them


def read_rows(path: Path) -> list[Row]:
    lines = read_text(path).splitlines()
    return [Row(*line.split("\t")) for line in lines if line and not line.startswith("#")]


def _options_of(row: Row) -> dict[str, Any]:
    """Return the arguments of `rewrite` that a row asks for."""
    if row.kind in ("ty", "vy"):
        return {"address": row.kind, "addressee": None if row.argument == "-" else row.argument}
    if row.kind == "replace":
        old, new = row.argument.split("=")
        return {"replace": {old: new}}
    return {"numbers": True} if row.kind == "numbers" else {row.kind: row.argument}


def answer(czech: Morphology, row: Row) -> tuple[str | None, list[str]]:
    """Return the library's answer, or None for a refusal, and its warnings."""
    warnings: list[str] = []
    try:
        if row.kind == "agree":
            subject, _, sex = row.argument.partition(":")
            return czech.agree(row.text, subject, kind=sex or None, warn=warnings.append), warnings
        return czech.rewrite(row.text, warn=warnings.append, **_options_of(row)), warnings
    except MorphcfgError:
        return None, warnings


def score(czech: Morphology, rows: list[Row]) -> Tally:
    tally = Tally()
    for row in rows:
        result, warnings = answer(czech, row)
        is_right = result in row.accepted.split("|")
        tally.count(right=is_right, silent=result is not None and not is_right and not warnings)
        tally.count(**{f"right.{row.kind}": is_right})
        if is_right:
            tally.count(needless=bool(warnings))
        else:
            tally.misses[
                f"{row.text}\t{row.argument}\t{row.accepted}\tgot {result}\t{warnings}"
            ] += 1
    return tally


def main() -> int:
    """Score each file, and return the exit status: 1 if any figure breaks its limit."""
    parser = make_parser(__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    arguments = parser.parse_args()
    limits, czech, status = Limits.from_arguments(arguments), Morphology(), 0
    for path in arguments.files:
        rows = read_rows(path)
        tally = score(czech, rows)
        for miss in list(tally.misses)[: arguments.errors]:
            print(miss)
        figures = dict(sorted(tally.figures().items()))
        violations = limits.violations(figures)
        formatted = [f"{name}={value:.4g}" for name, value in figures.items()]
        print(f"{path.name}: n={len(rows)}", *formatted, *violations)
        status |= bool(violations)
    return status


if __name__ == "__main__":
    sys.exit(main())
