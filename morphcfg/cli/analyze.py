"""morphcfg analyze"""

from __future__ import annotations

import sys

import click

from morphcfg.analysis import plain_trees, spellings
from morphcfg.builtin import builtin_dictionary
from morphcfg.formats import readings
from morphcfg.morphology import Morphology

_WRITERS = {"tsv": readings.tsv, "vertical": readings.analyzed_vertical}


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option("--format", "output", type=click.Choice(list(_WRITERS)), default="tsv")
@click.option("--tree", is_flag=True, help="Print each derivation.")
def analyze(words: tuple[str, ...], output: str, tree: bool) -> None:
    """Find the lemmas and tags of words, given as arguments or one a line."""
    czech = Morphology()
    for word in words or map(str.strip, sys.stdin):
        if tree:
            for spelling in spellings(word):
                for found in plain_trees(builtin_dictionary(), spelling):
                    click.echo(found)
        else:
            sys.stdout.write(_WRITERS[output](czech.analyze(word)) if word else "\n")
