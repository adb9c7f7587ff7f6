"""A word's forms as the tables of a schoolbook."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from morphcfg.generation import Lexeme, rewritings
from morphcfg.tags import MERGED, Tag
from morphcfg.tagset import meaning, summary

_LEGEND = {
    "en": {"(": "( ) a standard variant", "*": "* colloquial", "?": "guessed", "model": "like"},
    "cs": {"(": "( ) spisovná varianta", "*": "* hovorově", "?": "odhad", "model": "vzor"},
}
_Forms = list[tuple[str, Tag]]


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()


def _covers(tag: Tag, name: str, value: str) -> bool:
    own = getattr(tag, name)
    return own == value or value in MERGED.get(name, {}).get(own, "")


def _cell(forms: _Forms, **wanted: str) -> str:
    marked: dict[str, str] = {}
    for form, tag in forms:
        pair = wanted.get("gender", "") + wanted.get("number", "")
        if tag.gender == "Q" and pair not in ("FS", "NP"):
            continue
        if all(_covers(tag, name, value) for name, value in wanted.items()):
            mark = "{}" if tag.variant in "-8" else "({})" if tag.variant < "5" else "{}*"
            marked.setdefault(form, mark.format(form))
    return " ".join(marked.values())


def _values(forms: _Forms, name: str, order: str) -> list[str]:
    return [value for value in order if any(_covers(tag, name, value) for _, tag in forms)]


def _grid(forms: _Forms, down: str, across: str, language: str, **fixed: str) -> list[list[str]]:
    orders = {"case": "1234567", "person": "123", "gender": "MIFN", "number": "SPD-"}
    columns = _values(forms, across, orders[across]) or ["-"]
    rows = [["", *(meaning(across, value, language).strip("-") for value in columns)]]
    for value in _values(forms, down, orders[down]):
        cells = [_cell(forms, **fixed, **{down: value, across: column}) for column in columns]
        if any(cells):
            number = f"{value}. " if down == "case" else ""
            rows.append([number + meaning(down, value, language), *cells])
    return rows if any(rows[0]) else rows[1:]


def _block(forms: _Forms, language: str) -> Iterator[str]:
    """Cases go down the side; failing them persons, and failing those genders."""
    first = forms[0][1]
    if first.variant == "8" or first.gender + first.case + first.person == "---":
        yield _cell(forms)
    elif first.case == "-":
        down = "person" if first.gender == "-" else "gender"
        yield from aligned(_grid(forms, down, "number", language))
    elif first.pos == "N" or len(_values(forms, "gender", "MIFN")) < 2:
        yield from aligned(_grid(forms, "case", "number", language))
    else:
        rows: list[list[str]] = []
        for number in _values(forms, "number", "SPD"):
            if len(grid := _grid(forms, "case", "gender", language, number=number)) > 1:
                title = meaning("number", number, language)
                rows += [[title, *(name if not rows else "" for name in grid[0][1:])], *grid[1:]]
        yield from aligned(rows)


def _blocks(word: Lexeme) -> dict[str, _Forms]:
    """The forms by what a table's heading says. Regular negation is left out."""
    blocks: dict[str, _Forms] = defaultdict(list)
    for before, ending, tag in rewritings(word.inflection, ""):
        if not (tag.negation == "N" and before):
            person = tag.person if tag.person == "2" and tag.gender != "-" else "-"
            gender, variant = (
                tag.gender if tag.pos == "N" else "-",
                "8" if tag.variant == "8" else "-",
            )
            heading = f"{tag[:2]}{gender}--{tag[5:7]}{person}{tag[8:14]}{variant}"
            blocks[heading].append(("".join((*before, word.stem, *word.infixes, ending)), tag))
    return blocks


def tables(word: Lexeme, language: str, *, guessed: bool) -> str:
    legend = _LEGEND[language]
    notes = [f"{legend['model']} {word.inflection.paradigm}", *[legend["?"]] * guessed]
    lines = [f"{word.lemma} ({', '.join(notes)})"]
    body = [
        line
        for heading, forms in _blocks(word).items()
        for line in (
            "",
            summary(heading, language),
            *(f"  {row}" for row in _block(forms, language)),
        )
    ]
    marks = [legend[mark] for mark in "(*" if any(mark in line for line in body)]
    return "\n".join([*lines, *body, *(["", "   ".join(marks)] if marks else [])]) + "\n"
