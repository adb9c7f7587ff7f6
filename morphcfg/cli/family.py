"""morphcfg family: the tree of the words that are derived from one root."""

from __future__ import annotations

import click

from morphcfg.cli import driver, options
from morphcfg.errors import InputError
from morphcfg.formats.derivations import family_tree
from morphcfg.formats.trees import drawing
from morphcfg.messages import message


@click.command()
@click.argument("word")
@click.option(
    "--depth", type=click.IntRange(0), metavar="N", help="Show at most N levels below the root."
)
@options.language
@options.user_paths
def family(
    word: str,
    depth: int | None,
    language: str,
    user_paths: options.UserPaths,
) -> None:
    """Draw a word's family from its root, with the relation of each word to its base.

    \b
    Example:
      morphcfg family učit --depth 1
    """
    czech = user_paths.morphology()
    readings = czech.analyze(word)
    if not readings[0].paradigm:
        hint = "".join(f". Did you mean {near}?" for near in czech.near_lemmas(word)[:1])
        raise InputError(f"{word!r} is not in the lexicon{hint}")
    lemmas = [reading.lemma for reading in readings]
    lemma = word if word in lemmas else lemmas[0]
    tree = family_tree(czech, lemma, depth, language)
    driver.write((drawing(tree) if tree.children else tree.symbol) + "\n")
    if partners := czech.related(lemma).get("aspect"):
        driver.write(f"{lemma}: {message('partner', language, verbs=', '.join(partners))}\n")
