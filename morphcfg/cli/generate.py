"""morphcfg generate"""

from __future__ import annotations

import sys

import click

from morphcfg.formats import readings
from morphcfg.morphology import Morphology

_WRITERS = {"tsv": readings.tsv, "forms": readings.forms, "vertical": readings.generated_vertical}


@click.command()
@click.argument("lemma", required=False)
@click.argument("tag", default="")
@click.option("--format", "output", type=click.Choice(list(_WRITERS)))
def generate(lemma: str | None, tag: str, output: str | None) -> None:
    """Make the forms of a lemma that a tag selects, or of each line lemma<TAB>tag."""
    czech = Morphology()
    if lemma is None:
        for line in sys.stdin:
            lemma, _, tag = line.strip().partition("\t")
            sys.stdout.write(_WRITERS[output or "tsv"](czech.generate(lemma, tag)))
    elif found := czech.generate(lemma, tag):
        sys.stdout.write(_WRITERS[output or "forms"](found))
    elif czech.generate(lemma):
        raise click.ClickException(f"{lemma!r} has no form with the tag {tag}")
    else:
        raise click.ClickException(f"unknown lemma {lemma!r}")
