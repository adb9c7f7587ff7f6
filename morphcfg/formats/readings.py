"""Readings as text. A word never holds a tab or a line break: the readers see to that."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence

from morphcfg.tags.meanings import meanings, summary
from morphcfg.tags.positions import UNKNOWN
from morphcfg.text.rows import as_text, joined_cells
from morphcfg.words.reading import Reading, pdt_tag

TABLES = ("tsv", "csv")
_LINE, _TAB = "\n", "\t"


def needs_only_rows(name: str, *, guess: bool) -> bool:
    """Whether a format shows no more than `analyze_rows` and `generate_rows` give."""
    return name == "vertical" or (name == "tsv" and not guess)


def analyzed_rows(words: Sequence[str], rows: Sequence[str], name: str) -> list[str]:
    pairs = zip(words, rows, strict=True)
    if name == "vertical":
        return [f"{word}\t{own.replace(_LINE, _TAB)}\n" for word, own in pairs]
    return [f"{word}\t" + own.replace("\n", f"\n{word}\t") + "\n" for word, own in pairs]


def generated_rows(rows: Sequence[str], name: str) -> str:
    return "\t".join(rows) + "\n" if name == "vertical" else "\n".join([*rows, ""])


def cells_of(reading: Reading, *, guess: bool, explain: str | None) -> list[str]:
    """The form, the lemma and the tag; whether it is a guess; and the tag in a language's words."""
    status = "guessed" if reading.guessed else "unknown" if reading.tag == UNKNOWN else "known"
    meaning = [summary(pdt_tag(reading), explain)] if explain else []
    return [reading.form, reading.lemma, reading.tag, *[status] * guess, *meaning]


def table(
    readings: Sequence[Reading],
    name: str = "tsv",
    *,
    guess: bool = False,
    explain: str | None = None,
) -> str:
    rows = [cells_of(reading, guess=guess, explain=explain) for reading in readings]
    if name == "csv":
        return "".join(joined_cells(list(map(as_text, row)), ",") + "\n" for row in rows)
    return "".join("\t".join(row) + "\n" for row in rows)


def forms(readings: Sequence[Reading]) -> str:
    return "".join(f"{form}\n" for form in dict.fromkeys(r.form for r in readings))


def analyzed_vertical(readings: Sequence[Reading]) -> str:
    return readings[0].form + "".join(f"\t{r.lemma}\t{r.tag}" for r in readings) + "\n"


def generated_vertical(readings: Sequence[Reading]) -> str:
    return "\t".join(f"{r.form}\t{r.lemma}\t{r.tag}" for r in readings) + "\n"


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def analyzed_csts(readings: Sequence[Reading]) -> str:
    tags: dict[str, str] = {}
    for reading in readings:
        tags[reading.lemma] = f"{tags.get(reading.lemma, '')}<t>{reading.tag}"
    lemmas = "".join(f"<l>{_escaped(lemma)}{own}" for lemma, own in tags.items())
    return f"<f>{_escaped(readings[0].form)}{lemmas}\n"


def generated_csts(readings: Sequence[Reading]) -> str:
    return (
        "".join(f"<f>{_escaped(form)}" for form in dict.fromkeys(r.form for r in readings)) + "\n"
    )


def _described(reading: Reading) -> dict[str, object]:
    return {
        "form": reading.form,
        "lemma": reading.lemma,
        "tag": reading.tag,
        "features": {name: meaning.en for name, meaning in meanings(pdt_tag(reading)).items()},
        "upos": reading.upos,
        "feats": reading.feats,
        "aspect": reading.aspect,
        "name_kind": reading.name_kind,
        "paradigm": reading.paradigm,
        "morphs": reading.morphs,
        "guessed": reading.guessed,
    }


def jsonl(readings: Sequence[Reading], **request: str) -> str:
    line = json.dumps({**request, "readings": list(map(_described, readings))}, ensure_ascii=False)
    return line + "\n"


ANALYSES: dict[str, Callable[[Sequence[Reading]], str]] = {
    "vertical": analyzed_vertical,
    "jsonl": lambda readings: jsonl(readings, form=readings[0].form),
    "csts": analyzed_csts,
}
GENERATIONS: dict[str, Callable[[Sequence[Reading]], str]] = {
    "forms": forms,
    "vertical": generated_vertical,
    "jsonl": jsonl,
    "csts": generated_csts,
}
