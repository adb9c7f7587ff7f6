"""morphcfg lexicon suggest, add, list and check"""

from __future__ import annotations

import sys
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from typing import Any

import click

from morphcfg.cli import options, streams
from morphcfg.compiler.entries import REMOVED
from morphcfg.compiler.sources import Source, lexicon_sources
from morphcfg.compiler.user import user_book
from morphcfg.formats.tables import aligned
from morphcfg.loading import UserFiles, builtin_book, checkout_root, load_language, read_user_files
from morphcfg.morphology import Morphology
from morphcfg.own_words.addition import append_entry, entries_in
from morphcfg.own_words.check import HOMONYM, problems
from morphcfg.own_words.known import known_word, shadowed
from morphcfg.own_words.suggestion import Adviser, Suggestion, answers, best_question, telling_tags
from morphcfg.tags.features import read_request
from morphcfg.tags.meanings import summary
from morphcfg.tags.traits import ASPECTS
from morphcfg.text.cleaning import clean_word, tidy

_SURE = 0.95
_SHOWN = 5
_WORTH_SHOWING = 1e-5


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


def _ask(found: list[Suggestion]) -> list[Suggestion]:
    """Ask for the most telling form, until one paradigm is all but sure."""
    while found[0].probability < _SURE and (tag := best_question(found)):
        choices = list(answers(found, tag).items())
        click.echo(f"{found[0].entry.lemma} as {summary(tag)}:", err=True)
        for number, (form, _) in enumerate(choices, 1):
            click.echo(f"  {number}. {form or '(it has no such form)'}", err=True)
        chosen = click.prompt("Which", default=1, type=click.IntRange(1, len(choices)), err=True)
        _, found = choices[chosen - 1]
    return found


def _ranked(adviser: Adviser, word: str, forms: tuple[str, ...], tag: str) -> list[Suggestion]:
    found = adviser.suggest(clean_word(word), [clean_word(f) for f in forms], read_request(tag))
    return _ask(found) if sys.stdin.isatty() and sys.stderr.isatty() else found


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
    found = _ranked(Adviser.of(read_user_files((), paradigms)), word, forms, tag)
    shown = [s for s in found[:_SHOWN] if s.probability > _WORTH_SHOWING]
    tags = telling_tags(shown)
    rows = [
        [
            f"{s.probability:4.0%}",
            s.entry.paradigm,
            s.entry.extra,
            *(s.table.get(t, "-") for t in tags),
        ]
        for s in shown
    ]
    header = ["", "paradigm", "labels", *(tag.rstrip("-") for tag in tags)]
    streams.write("".join(f"{line}\n" for line in aligned([header, *rows])))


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
    if aspect and not tag:
        tag = "V"
    adviser = Adviser.of(read_user_files((), paradigms))
    lemma, pattern, given = clean_word(word), read_request(tag), list(map(clean_word, forms))
    entries = entries_in(target, adviser.expander)
    present = [entry for entry in entries if entry.lemma == lemma and entry.paradigm != REMOVED]
    for entry in present:
        if adviser.agrees(entry, given, pattern):
            streams.say(f"{entry.file}:{entry.line} already has {word!r} like {entry.paradigm}")
            return
    builtin, removed = (
        load_language(UserFiles()),
        {e.lemma for e in entries if e.paradigm == REMOVED},
    )
    if known := known_word(builtin, lemma, given, pattern, removed):
        what = (
            f"like {known.inflection.paradigm}"
            if known.lemma == lemma
            else f"as a form of {known.lemma!r}"
        )
        streams.say(
            f"{word!r} is already known, {what}, so nothing is added;"
            " for another word that is spelt so, give its --form or --tag"
        )
        return
    best, *others = _ranked(adviser, word, forms, tag)
    if aspect:
        best = adviser.with_aspect(best, aspect)
    hidden = shadowed(builtin, adviser.expander.expand(best.entry), removed)
    append_entry(target, best.entry._replace(remark=HOMONYM if hidden else ""), adviser.expander)
    sample = ", ".join(list(dict.fromkeys(best.table.values()))[:10])
    streams.say(
        f"added {word!r} to {target} like {best.entry.paradigm} ({best.probability:.0%}): {sample}"
    )
    if hidden:
        streams.say(f"it now ranks before the built-in {hidden.lemma!r}")
    if best.probability < _SURE and (telling := best_question([best, *others])):
        choices = " or ".join(list(filter(None, answers([best, *others], telling)))[:3])
        streams.say(
            f"this choice is doubtful; if the forms are wrong, delete the line and add the word"
            f" again with --form ({summary(telling)}: {choices}?)"
        )
    for entry in present:
        streams.say(
            f"{entry.file}:{entry.line} has it like {entry.paradigm} too; delete the wrong one"
        )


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
    book, own = user_book(builtin_book(), user.paradigms)
    if any(user):
        sources = [Source(*source) for source in user.lexicons]
        found = list(problems(book, [sources], own, load_language(UserFiles())))
    elif root := checkout_root():
        ranks = [lexicon_sources(Path(root, "lexicon", rank)) for rank in ("curated", "imported")]
        found = list(problems(book, ranks, book.paradigms))
    else:
        raise click.UsageError("name the lexicon files to check")
    streams.write("".join(f"{problem}\n" for problem in found))
    streams.say(f"problems found: {len(found)}")
    sys.exit(1 if found else 0)
