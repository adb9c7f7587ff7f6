"""morphcfg family"""

from __future__ import annotations

import click

from morphcfg.cli import options, streams
from morphcfg.errors import InputError
from morphcfg.formats.trees import drawing, family_tree
from morphcfg.messages import message
from morphcfg.morphology import Morphology


@click.command()
@click.argument("word")
@click.option("--depth", type=click.IntRange(0), metavar="N", help="Go N steps down at most.")
@options.language
@options.user_files
def family(
    word: str,
    depth: int | None,
    language: str,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Draw a word's family from its root, with the relation of each word to its base.

    \b
    Example:
      morphcfg family učit --depth 1
    """
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    readings = czech.analyze(word)
    if not readings[0].paradigm:
        hint = "".join(f". Did you mean {near}?" for near in czech.near_lemmas(word)[:1])
        raise InputError(f"{word!r} is not in the lexicon{hint}")
    lemma = next((own for own in readings if own.lemma == word), readings[0]).lemma
    tree = family_tree(czech, lemma, depth, language)
    streams.write((drawing(tree) if tree.children else tree.symbol) + "\n")
    if partners := czech.related(lemma).get("aspect"):
        streams.write(f"{lemma}: {message('partner', language, verbs=', '.join(partners))}\n")
