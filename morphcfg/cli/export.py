"""morphcfg export"""

from __future__ import annotations

import click

from morphcfg.cli import options, streams
from morphcfg.morphology import Morphology


@click.group()
def export() -> None:
    """Write the lexicon in another program's format."""


@export.command()
@click.argument("folder", type=click.Path(file_okay=False))
@options.user_files
def hunspell(folder: str, lexicons: tuple[str, ...], paradigms: tuple[str, ...]) -> None:
    """Write morphcfg.aff and morphcfg.dic, for PostgreSQL, Elasticsearch, OpenSearch and Solr.

    \b
    Example:
      morphcfg export hunspell cs_CZ --lexicon my-words.tsv
    """
    written = Morphology(lexicons=lexicons, paradigms=paradigms).export_hunspell(folder)
    streams.say(f"wrote {' and '.join(written)}")
