"""A word's forms as the tables of a schoolbook."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from morphcfg.phrases.verbs import compound_forms
from morphcfg.tags.meanings import meaning, summary
from morphcfg.tags.positions import KIND, MERGED, POS, TENSE, VARIANT, Tag, fits_qw
from morphcfg.words.reading import Reading

_LEGEND = {
    "en": {
        "(": "( ) a standard variant",
        "*": "* colloquial",
        "?": "guessed",
        "model": "like",
        "perfective": "perfective",
        "imperfective": "imperfective",
        "both": "both aspects",
    },
    "cs": {
        "(": "( ) spisovná varianta",
        "*": "* hovorově",
        "?": "odhad",
        "model": "vzor",
        "perfective": "dokonavé",
        "imperfective": "nedokonavé",
        "both": "obouvidové",
    },
}
Grid = tuple[str, list[list[str]]]  # a title and rows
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
        if tag.gender == "Q" and not fits_qw(wanted.get("gender", ""), wanted.get("number", "")):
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


def _block(forms: _Forms, language: str) -> list[list[str]]:
    """Cases go down the side; failing them persons, and failing those genders."""
    _, first = forms[0]
    if first.variant == "8" or first.gender + first.case + first.person == "---":
        return [[_cell(forms)]]
    if first.case == "-":
        return _grid(forms, "person" if first.gender == "-" else "gender", "number", language)
    if first.pos == "N" or len(_values(forms, "gender", "MIFN")) < 2:
        return _grid(forms, "case", "number", language)
    rows: list[list[str]] = []
    for number in _values(forms, "number", "SPD"):
        if len(grid := _grid(forms, "case", "gender", language, number=number)) > 1:
            title = meaning("number", number, language)
            (_, *genders), *body = grid
            rows += [[title, *(name if not rows else "" for name in genders)], *body]
    return rows


def _is_prefixed(reading: Reading, affirmative: set[str]) -> bool:
    """Whether the form is another one with a morph put in: nedělá, nejnepěknější, but not není."""
    morphs = reading.morphs
    return any(
        "".join(morphs[:at] + morphs[at + 1 :]) in affirmative for at in range(len(morphs) - 1)
    )


def _blocks(readings: Sequence[Reading]) -> dict[str, _Forms]:
    """The forms by what a table's heading says. Regular negation is left out."""
    blocks: dict[str, _Forms] = defaultdict(list)
    affirmative = {reading.form for reading in readings if reading.tag.negation == "A"}
    for reading in readings:
        tag = reading.tag
        if not (tag.negation == "N" and _is_prefixed(reading, affirmative)):
            person = tag.person if tag.person == "2" and tag.gender != "-" else "-"
            gender, variant = (
                tag.gender if tag.pos == "N" else "-",
                "8" if tag.variant == "8" else "-",
            )
            possessor = tag.possessor_gender + tag.possessor_number
            heading = f"{tag[KIND]}{gender}--{possessor}{person}{tag[TENSE:VARIANT]}{variant}"
            blocks[heading].append((reading.form, tag))
    return blocks


def _compound(readings: Sequence[Reading], language: str) -> Iterator[Grid]:
    for title, forms in compound_forms(readings):
        rows = [["", *(meaning("number", number, language) for number in "SP")]]
        rows += [
            [meaning("person", str(at + 1), language), forms[at], forms[at + 3]] for at in range(3)
        ]
        yield f"{title[language]} ({meaning('gender', 'M', language)})", rows


def grids(readings: Sequence[Reading], language: str) -> Iterator[Grid]:
    for heading, forms in _blocks(readings).items():
        yield summary(heading, language), _block(forms, language)
    if readings[0].tag[POS] == "V":
        yield from _compound(readings, language)


def tables(readings: Sequence[Reading], language: str) -> str:
    """The tables of one word, given all its forms."""
    legend, word = _LEGEND[language], readings[0]
    notes = [f"{legend['model']} {word.paradigm}", *[legend["?"]] * word.guessed]
    notes += [legend[word.aspect]] if word.aspect and word.tag[POS] == "V" else []
    lines = [f"{word.lemma} ({', '.join(notes)})"]
    body = [
        line
        for title, rows in grids(readings, language)
        for line in ("", title, *(f"  {row}" for row in aligned(rows)))
    ]
    marks = [legend[mark] for mark in "(*" if any(mark in line for line in body)]
    return "\n".join([*lines, *body, *(["", "   ".join(marks)] if marks else [])]) + "\n"
