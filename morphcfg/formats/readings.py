"""Readings as text."""

from __future__ import annotations

from collections.abc import Sequence

from morphcfg.reading import Reading


def tsv(readings: Sequence[Reading]) -> str:
    return "".join(f"{r.form}\t{r.lemma}\t{r.tag}\n" for r in readings)


def forms(readings: Sequence[Reading]) -> str:
    return "".join(f"{form}\n" for form in dict.fromkeys(r.form for r in readings))


def analyzed_vertical(readings: Sequence[Reading]) -> str:
    return readings[0].form + "".join(f"\t{r.lemma}\t{r.tag}" for r in readings) + "\n"


def generated_vertical(readings: Sequence[Reading]) -> str:
    return "\t".join(f"{r.form}\t{r.lemma}\t{r.tag}" for r in readings) + "\n"
