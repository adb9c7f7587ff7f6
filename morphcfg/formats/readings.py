"""Writing the readings of `analyze` and `generate` in each of their output formats.

A word never holds a tab or a line break, since the readers remove them, so neither is escaped.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence

from morphcfg.dictionary.lookup import ALL_ROWS, RowLayout
from morphcfg.sheets.delimited import csv_line
from morphcfg.tags.meanings import meanings, summary
from morphcfg.tags.positions import UNKNOWN
from morphcfg.words.reading import Reading, declared_tagset_of, pdt_tag

TABLE_FORMATS = ("tsv", "csv")


def needs_only_rows(output_format: str, *, guess: bool) -> bool:
    """Tell whether a format shows no more than the quick `analyze_rows` and `generate_rows` give.

    With `guess`, tsv has a further column, which says whether a reading is guessed.
    """
    return output_format == "vertical" or (output_format == "tsv" and not guess)


def row_layout(output_format: str, *, best: bool) -> RowLayout:
    """Return how the lookup is to write a word's rows in the vertical or the tsv format."""
    most_rows = 1 if best else ALL_ROWS
    if output_format == "vertical":
        return RowLayout(separator="\t", end="\n", rows_with_word=1, most_rows=most_rows)
    return RowLayout(separator="\n", end="\n", rows_with_word=ALL_ROWS, most_rows=most_rows)


def format_generation_rows(rows: Sequence[str], output_format: str) -> str:
    """Return the output for one request, given its rows from `Morphology.generate_rows`."""
    return "\t".join(rows) + "\n" if output_format == "vertical" else "\n".join([*rows, ""])


def _status(reading: Reading) -> str:
    if reading.guessed:
        return "guessed"
    return "unknown" if reading.tag == UNKNOWN else "known"


def analysis_cells(reading: Reading, with_status: bool, language: str | None) -> list[str]:
    """Return the cells that follow a form in a table: its lemma and tag, and up to two more.

    The status is known, guessed or unknown. If a language is given, the tag is put into its words.
    """
    cells = [reading.lemma, reading.tag]
    if with_status:
        cells.append(_status(reading))
    if language:
        cells.append(_tag_in_words(reading, language))
    return cells


def _tag_in_words(reading: Reading, language: str) -> str:
    if declared := declared_tagset_of(reading):
        features = declared.features(pdt_tag(reading))
        return ", ".join(f"{category}: {value}" for category, value in features.items())
    return summary(pdt_tag(reading), language)


def format_table(
    readings: Sequence[Reading], output_format: str, with_status: bool, language: str | None = None
) -> str:
    """Return a line of tsv or csv for each reading: its form, and then its `analysis_cells`."""
    rows = [[reading.form, *analysis_cells(reading, with_status, language)] for reading in readings]
    if output_format == "csv":
        return "".join(map(csv_line, rows))
    return "".join("\t".join(row) + "\n" for row in rows)


def _distinct_forms(readings: Sequence[Reading]) -> list[str]:
    return list(dict.fromkeys(reading.form for reading in readings))


def _generated_forms(readings: Sequence[Reading]) -> str:
    return "".join(f"{form}\n" for form in _distinct_forms(readings))


def _analyzed_vertical(readings: Sequence[Reading]) -> str:
    analyses = "".join(f"\t{reading.lemma}\t{reading.tag}" for reading in readings)
    return f"{readings[0].form}{analyses}\n"


def _generated_vertical(readings: Sequence[Reading]) -> str:
    triples = (f"{reading.form}\t{reading.lemma}\t{reading.tag}" for reading in readings)
    return "\t".join(triples) + "\n"


def _escape_markup(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _analyzed_csts(readings: Sequence[Reading]) -> str:
    """Return a word in the CSTS markup of the Prague treebanks: <f>form<l>lemma<t>tag<t>tag."""
    tags_of_lemma: dict[str, str] = {}
    for reading in readings:
        tags_of_lemma[reading.lemma] = f"{tags_of_lemma.get(reading.lemma, '')}<t>{reading.tag}"
    lemmas = "".join(f"<l>{_escape_markup(lemma)}{tags}" for lemma, tags in tags_of_lemma.items())
    return f"<f>{_escape_markup(readings[0].form)}{lemmas}\n"


def _generated_csts(readings: Sequence[Reading]) -> str:
    return "".join(f"<f>{_escape_markup(form)}" for form in _distinct_forms(readings)) + "\n"


def _json_object(reading: Reading) -> dict[str, object]:
    tag, declared = pdt_tag(reading), declared_tagset_of(reading)
    if declared:
        features = declared.features(tag)
    else:
        features = {name: meaning.en for name, meaning in meanings(tag).items()}
    return {
        "form": reading.form,
        "lemma": reading.lemma,
        "tag": reading.tag,
        "features": features,
        "upos": None if declared else reading.upos,
        "feats": None if declared else reading.feats,
        "aspect": reading.aspect,
        "name_kind": reading.name_kind,
        "paradigm": reading.paradigm,
        "morphs": reading.morphs,
        "guessed": reading.guessed,
    }


def jsonl(readings: Sequence[Reading], **request: str) -> str:
    """Return a line of JSON with the fields of a request, and the readings that answer it."""
    fields = {**request, "readings": list(map(_json_object, readings))}
    return json.dumps(fields, ensure_ascii=False) + "\n"


# The formats other than tables, by name. Each writes the readings of one word or one request.
ANALYSIS_FORMATS: dict[str, Callable[[Sequence[Reading]], str]] = {
    "vertical": _analyzed_vertical,
    "jsonl": lambda readings: jsonl(readings, form=readings[0].form),
    "csts": _analyzed_csts,
}
GENERATION_FORMATS: dict[str, Callable[[Sequence[Reading]], str]] = {
    "forms": _generated_forms,
    "vertical": _generated_vertical,
    "jsonl": jsonl,
    "csts": _generated_csts,
}
