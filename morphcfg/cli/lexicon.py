"""morphcfg lexicon suggest, add, list, paradigms and check"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import click

from morphcfg.batch.columns import word_in
from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.compiler.loading import checkout_root, read_user_files
from morphcfg.formats.word_tables import aligned
from morphcfg.maintenance.check import problems_of
from morphcfg.maintenance.consulting import NewWord, add_list, add_word, comparison, suggestions
from morphcfg.maintenance.listing import ORDERS, LexiconEntry
from morphcfg.maintenance.suggestion import Adviser, paradigm_rows
from morphcfg.morphology import Morphology
from morphcfg.tags.positions import word_class_in
from morphcfg.tags.traits import ASPECTS
from morphcfg.text.cleaning import tidy


@click.group()
def lexicon() -> None:
    """List the words and paradigms, add your own words, and check lexicon files.

    \b
    Example:
      morphcfg lexicon add blafka --form blafek --to mine.tsv
    """


def _word_options(command: Callable[..., Any]) -> Callable[..., Any]:
    for decorator in (
        options.user_files,
        click.option("--tag", default="", help="Its word class, such as NNM or Gender=Fem."),
        click.option("--form", "forms", multiple=True, help="A form that it has. Repeatable."),
        click.option("--like", metavar="WORD", help="A known word that inflects as it does: kůň."),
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
@click.argument("word")
@_word_options
def suggest(
    word: str,
    like: str | None,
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
        Adviser.of(read_user_files((), paradigms)), NewWord.of(word, forms, tag, like), _ask
    )
    streams.write("".join(f"{line}\n" for line in aligned(comparison(found))))


@lexicon.command()
@click.argument("word", required=False)
@_word_options
@click.option("--aspect", type=click.Choice(list(ASPECTS.values())), help="A verb's aspect.")
@click.option(
    "--to",
    "target",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to add to. By default the first --lexicon.",
)
@options.input_file
def add(
    word: str | None,
    like: str | None,
    forms: tuple[str, ...],
    tag: str,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
    aspect: str | None,
    target: Path | None,
    path: str | None,
    encoding: str | None,
) -> None:
    """Append a word to your lexicon, with the paradigm that fits best.

    On a terminal it asks where it is not sure. With --input, it adds the unknown words of a list,
    with the forms of one word grouped, and marks the doubtful ones.

    \b
    Examples:
      morphcfg lexicon add blafka --form blafek --to mine.tsv
      morphcfg lexicon add antivaxer --like pán --to mine.tsv
      morphcfg lexicon add --input unknown.txt --to review.tsv
    """
    if bool(word) == bool(path):
        raise click.UsageError("give one word, or a list with --input")
    if not (target or lexicons):
        raise click.UsageError("name the file with --to, or set MORPHCFG_LEXICON")
    target = target or Path(lexicons[0])
    adviser = Adviser.of(read_user_files((), paradigms))
    if word:
        said = add_word(adviser, NewWord.of(word, forms, tag, like, aspect), target, _ask)
    else:
        options.warn_idle("on a list", "forms", "tag", "like", "aspect")
        own = read_user_files([name for name in lexicons if Path(name) != target], paradigms)
        said = add_list(adviser, _words_in(Input(path, encoding)), target, own)
    for message in said:
        streams.say(message)


def _words_in(source: Input) -> Iterator[str]:
    columns, _, batches = source.words(None, None)
    for first, lines in batches:
        for number, line in enumerate(lines, first):
            yield from word_in(line, columns, partial(source.warn, number), is_list=True).split()


@lexicon.command("list")
@click.argument("pattern", default="*")
@click.option("--tag", default="", help="Only lemmas with such a tag: NNN, or Aspect=Perf.")
@click.option(
    "--paradigm", default="", metavar="NAME", help="Only those like it, or like this word."
)
@click.option("--model", default="", metavar="NAME", help="Only those of a school model: žena.")
@click.option("--sort", type=click.Choice(ORDERS), help="In Czech order, or the commonest first.")
@click.option("--limit", type=click.IntRange(1), metavar="N", help="Only the first N.")
@click.option("--long", "is_long", is_flag=True, help="Add the class, paradigm and frequency.")
@options.user_files
def list_lemmas(
    pattern: str,
    tag: str,
    paradigm: str,
    model: str,
    sort: str | None,
    limit: int | None,
    is_long: bool,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Print the lemmas, or those that a pattern with * and ? matches, one a line.

    A frequency is in a million words.

    \b
    Examples:
      morphcfg lexicon list '*ost' | morphcfg generate
      morphcfg lexicon list --paradigm kuře --sort frequency --limit 500 --long
    """
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    lines = czech.lemmas(tidy(pattern))
    if tag or paradigm or model or sort or is_long:
        entries = czech.entries(tidy(pattern), tag=tag, paradigm=paradigm, model=model, sort=sort)
        lines = iter(dict.fromkeys(_long(own) if is_long else own["lemma"] for own in entries))
    lines, is_empty = islice(lines, limit), True
    while batch := list(islice(lines, 1000)):
        streams.write("".join(f"{line}\n" for line in batch))
        is_empty = False
    if is_empty:
        chosen = " with that tag or paradigm" * bool(tag or paradigm or model)
        raise click.ClickException(
            f"no lemma{chosen} matches {pattern!r}; * stands for any letters"
        )


def _long(entry: LexiconEntry) -> str:
    word_class = word_class_in(entry["tag"])
    return f"{entry['lemma']}\t{word_class}\t{entry['paradigm']}\t{entry['frequency']:g}"


@lexicon.command("paradigms")
@options.user_files
def list_paradigms(lexicons: tuple[str, ...], paradigms: tuple[str, ...]) -> None:
    """Print each paradigm with its word class, its number of words, an example and its labels.

    \b
    Example:
      morphcfg lexicon paradigms | grep NNF
    """
    entries = Morphology(lexicons=lexicons, paradigms=paradigms).entries()
    rows = paradigm_rows(Adviser.of(read_user_files((), paradigms)).expander, entries)
    heading = ("paradigm", "class", "words", "example", "labels")
    streams.write("".join(f"{line}\n" for line in aligned([heading, *rows])))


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
