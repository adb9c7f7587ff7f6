"""morphcfg lexicon suggest, add, list and check"""

from __future__ import annotations

import sys
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from typing import Any

import click

from morphcfg.cli import options, streams
from morphcfg.formats.aligning import aligned
from morphcfg.loading import checkout_root, read_user_files
from morphcfg.morphology import Morphology
from morphcfg.own_words.check import problems_of
from morphcfg.own_words.consulting import NewWord, add_word, comparison, suggestions
from morphcfg.own_words.suggestion import Adviser
from morphcfg.tags.traits import ASPECTS
from morphcfg.text.cleaning import tidy


@click.group()
def lexicon() -> None:
    """Add your own words, and check lexicon files.

    \b
    Example:
      morphcfg lexicon add blafka --form blafek --to mine.tsv
    """


def _word_options(command: Callable[..., Any]) -> Callable[..., Any]:
    for decorator in (
        options.user_files,
        click.option("--tag", default="", help="Its word class, such as NNM or Gender=Fem."),
        click.option("--form", "forms", multiple=True, help="A form that it has. Repeatable."),
        click.argument("word"),
    ):
        command = decorator(command)
    return command


def _ask(question: str, forms: list[str | None]) -> int | None:
    """Let the person at the terminal, if there is one, choose a form."""
    if not (sys.stdin.isatty() and sys.stderr.isatty()):
        return None
    click.echo(f"{question}:", err=True)
    for number, form in enumerate(forms, 1):
        click.echo(f"  {number}. {form or '(it has no such form)'}", err=True)
    return int(click.prompt("Which", default=1, type=click.IntRange(1, len(forms)), err=True)) - 1


@lexicon.command()
@_word_options
def suggest(
    word: str,
    forms: tuple[str, ...],
    tag: str,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Rank the paradigms that fit a word, with the forms that tell them apart.

    On a terminal it asks for those forms.

    \b
    Example:
      morphcfg lexicon suggest blafka --form blafek
    """
    options.warn_idle("in suggest", "lexicons")
    found = suggestions(
        Adviser.of(read_user_files((), paradigms)), NewWord.of(word, forms, tag), _ask
    )
    streams.write("".join(f"{line}\n" for line in aligned(comparison(found))))


@lexicon.command()
@_word_options
@click.option("--aspect", type=click.Choice(list(ASPECTS.values())), help="A verb's aspect.")
@click.option(
    "--to",
    "target",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to add to. By default the first --lexicon.",
)
def add(
    word: str,
    forms: tuple[str, ...],
    tag: str,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
    aspect: str | None,
    target: Path | None,
) -> None:
    """Append a word to your lexicon, with the paradigm that fits best.

    On a terminal it asks where it is not sure.

    \b
    Example:
      morphcfg lexicon add blafka --form blafek --to mine.tsv
    """
    if not (target or lexicons):
        raise click.UsageError("name the file with --to, or set MORPHCFG_LEXICON")
    target = target or Path(lexicons[0])
    adviser = Adviser.of(read_user_files((), paradigms))
    new = NewWord.of(word, forms, tag, aspect)
    for message in add_word(adviser, new, target, _ask):
        streams.say(message)


@lexicon.command("list")
@click.argument("pattern", default="*")
@options.user_files
def list_lemmas(pattern: str, lexicons: tuple[str, ...], paradigms: tuple[str, ...]) -> None:
    """Print the lemmas, or those that a pattern with * and ? matches, one a line.

    \b
    Example:
      morphcfg lexicon list '*ost' | morphcfg generate
    """
    lemmas = Morphology(lexicons=lexicons, paradigms=paradigms).lemmas(tidy(pattern))
    is_empty = True
    while batch := list(islice(lemmas, 1000)):
        streams.write("".join(f"{lemma}\n" for lemma in batch))
        is_empty = False
    if is_empty:
        raise click.ClickException(f"no lemma matches {pattern!r}; * stands for any letters")


@lexicon.command()
@click.argument("files", nargs=-1, type=click.Path(dir_okay=False, readable=False))
@options.user_files
def check(files: tuple[str, ...], lexicons: tuple[str, ...], paradigms: tuple[str, ...]) -> None:
    """Report entries that do not fit, repeat or shadow a word, and unused paradigms.

    Without files, in a checkout of morphcfg, it checks the built-in lexicon.

    \b
    Example:
      morphcfg lexicon check mine.tsv
    """
    user = read_user_files(files or lexicons, paradigms)
    if not any(user) and not checkout_root():
        raise click.UsageError("name the lexicon files to check")
    found = list(problems_of(user))
    streams.write("".join(f"{problem}\n" for problem in found))
    streams.say(f"problems found: {len(found)}")
    sys.exit(1 if found else 0)
