"""morphcfg export: the lexicon in another program's format."""

from __future__ import annotations

import click

from morphcfg.cli import driver, options


@click.group()
def export() -> None:
    """Write the lexicon in another program's format.

    \b
    Example:
      morphcfg export hunspell cs_CZ
    """


@export.command()
@click.argument("folder", type=click.Path(file_okay=False))
@options.user_paths
def hunspell(folder: str, user_paths: options.UserPaths) -> None:
    """Write morphcfg.aff and morphcfg.dic, for PostgreSQL, Elasticsearch, OpenSearch and Solr.

    \b
    Example:
      morphcfg export hunspell cs_CZ --lexicon my-words.tsv
    """
    paths = user_paths.morphology().export_hunspell(folder)
    driver.say(f"wrote {' and '.join(paths)}")
