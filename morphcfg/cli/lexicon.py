"""morphcfg lexicon and its subcommands: suggest, add, list, paradigms and check."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import click

from morphcfg.cli import driver, options
from morphcfg.compiler.build import book_for
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.loading import checkout_root, read_user_files
from morphcfg.formats.word_tables import align_columns
from morphcfg.maintenance.add_command import add_extra_forms, add_list, add_word
from morphcfg.maintenance.check import problems_of
from morphcfg.maintenance.consulting import (
    NewWord,
    comparison_rows,
    suggest_interactively,
)
from morphcfg.maintenance.extra_forms import FormRequest
from morphcfg.maintenance.fitting import Fitter, without_needless_labels
from morphcfg.maintenance.listing import ORDERS, LexiconEntry, word_class_of_lemma
from morphcfg.maintenance.paradigm_overview import paradigm_rows
from morphcfg.maintenance.suggestion import Adviser
from morphcfg.tags.traits import ASPECTS
from morphcfg.text.cleaning import tidy

_LINES_PER_WRITE = 1000


@click.group()
def lexicon() -> None:
    """List the words and paradigms, add your own words, and check lexicon files.

    \b
    Example:
      morphcfg lexicon add blafka --form blafek --to mine.tsv
    """


class WordHints(NamedTuple):
    """What the user has told of a new word, to narrow the choice of its paradigm."""

    like: str | None  # a known word that inflects in the same way
    forms: tuple[str, ...]
    tag: str  # a pattern or features for its word class
    aspect: str | None = None  # only `add` has this option

    def new_word(self, word: str) -> NewWord:
        return NewWord.of(word, self.forms, self.tag, self.like, self.aspect)


# These options reach a command as one argument, `hints`. So does --aspect, if the command has it.
_word_hints = options.as_one_argument(
    "hints",
    WordHints,
    click.option(
        "--like", metavar="WORD", help="A known word that inflects like the new one: kůň."
    ),
    click.option("--form", "forms", multiple=True, help="A form of the new word. Repeatable."),
    click.option("--tag", default="", help="The new word's class, such as NNM or Gender=Fem."),
)


def _adviser(user_paths: options.UserPaths) -> Adviser:
    """Return the adviser on paradigms, which knows the user's paradigms but not their words."""
    return Adviser.of(read_user_files((), user_paths.paradigms))


def _ask(question: str, forms: list[str | None]) -> int | None:
    """Let the person at the terminal choose a form. Return its index, or None without a person."""
    if not (sys.stdin.isatty() and sys.stderr.isatty()):
        return None
    click.echo(f"{question}:", err=True)
    for number, form in enumerate(forms, 1):
        click.echo(f"  {number}. {form or '(it has no such form)'}", err=True)
    return int(click.prompt("Which", default=1, type=click.IntRange(1, len(forms)), err=True)) - 1


@lexicon.command()
@click.argument("word")
@_word_hints
@options.any_grammar
def suggest(
    word: str,
    hints: WordHints,
    user_paths: options.UserPaths,
) -> None:
    """Rank the paradigms that fit a word, with the forms that tell them apart.

    On a terminal it asks for those forms.

    \b
    Example:
      morphcfg lexicon suggest blafka --form blafek
    """
    if user_paths.grammar is not None:
        fitter = Fitter(user_paths.files())
        fitting = fitter.fitting(word, hints.forms, hints.tag, hints.like)
        driver.write_lines(align_columns(fitter.comparison_rows(fitting)))
        return
    options.warn_no_effect("in suggest", "lexicons")
    candidates = suggest_interactively(_adviser(user_paths), hints.new_word(word), _ask)
    driver.write_lines(align_columns(comparison_rows(candidates)))


@lexicon.command()
@click.argument("word", required=False)
@_word_hints
@options.any_grammar
@click.option("--aspect", type=click.Choice(list(ASPECTS.values())), help="A verb's aspect.")
@click.option(
    "--extra-form",
    "extra_forms",
    multiple=True,
    metavar="TAG=FORM",
    help="One more form for a known word. TAG selects one cell: NNIS6=šamponě. Repeatable.",
)
@click.option(
    "--to",
    "target",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to add to. By default the first --lexicon.",
)
@options.input_file
def add(
    word: str | None,
    hints: WordHints,
    user_paths: options.UserPaths,
    extra_forms: tuple[str, ...],
    target: Path | None,
    input_options: driver.InputOptions,
) -> None:
    """Append a new word to your lexicon, or one more form of a known word.

    A new word gets the paradigm that fits best, and on a terminal it asks where it is not sure.
    With --input, it adds the unknown words of a list, with the forms of one word grouped, and
    marks the doubtful ones.

    \b
    Examples:
      morphcfg lexicon add blafka --form blafek --to mine.tsv
      morphcfg lexicon add antivaxer --like pán --to mine.tsv
      morphcfg lexicon add plakat --extra-form VB-S---1=plakám --to mine.tsv
      morphcfg lexicon add --input unknown.txt --to review.tsv
    """
    if bool(word) == bool(input_options.path):
        raise click.UsageError("give one word, or a list with --input")
    if user_paths.grammar is not None:
        if not word or extra_forms or hints.aspect:
            raise click.UsageError("--input, --extra-form and --aspect exist only for Czech")
        _add_to_own_grammar(Fitter(user_paths.files()), word, hints, target)
        return
    if not (target or user_paths.lexicons):
        raise click.UsageError("name the file with --to, or set MORPHCFG_LEXICON")
    target = target or Path(user_paths.lexicons[0])
    adviser = _adviser(user_paths)
    other_lexicons = [name for name in user_paths.lexicons if Path(name) != target]
    if not word:
        options.warn_no_effect("on a list", "forms", "tag", "like", "aspect", "extra_forms")
        other_files = read_user_files(other_lexicons, user_paths.paradigms)
        _say_all(add_list(adviser, _words_in(driver.Input(input_options)), target, other_files))
        return
    other_files = read_user_files([name for name in other_lexicons if Path(name).exists()], ())
    new_word = hints.new_word(word)
    requests = [FormRequest.read(text) for text in extra_forms]
    if hints.forms or hints.like or not requests:
        _say_all(add_word(adviser, new_word, target, other_files, _ask))
    if requests:
        _say_all(add_extra_forms(adviser.expander, new_word, requests, target, other_files))


def _add_to_own_grammar(fitter: Fitter, word: str, hints: WordHints, target: Path | None) -> None:
    """Add a word if one way to inflect it fits the hints, and else show the candidates."""
    candidates = without_needless_labels(fitter.fitting(word, hints.forms, hints.tag, hints.like))
    if len(candidates) > 1:
        rows = "\n".join(align_columns(fitter.comparison_rows(candidates)))
        raise click.ClickException(f"several paradigms fit; choose with --form or --like\n{rows}")
    driver.say(fitter.add(candidates[0], target))


def _say_all(messages: Iterator[str]) -> None:
    for message in messages:
        driver.say(message)


def _words_in(source: driver.Input) -> Iterator[str]:
    """Yield the words of a list, where a line may hold several."""
    word_list = source.word_list(driver.ColumnChoice())
    for line, warn in driver.lines_with_warn(source, word_list.batches(source.warn)):
        # This drops a count or a note beside the word, but keeps all words of `matce, psa, kůň`.
        yield from word_list.finder.word_in(line, warn, whole_enumeration=True).split()


@lexicon.command("list")
@click.argument("pattern", default="*")
@click.option("--tag", default="", help="Only lemmas with such a tag: NNN, or Aspect=Perf.")
@click.option(
    "--paradigm",
    default="",
    metavar="NAME",
    help="Only lemmas of this paradigm, or of this word's paradigm.",
)
@click.option("--model", default="", metavar="NAME", help="Only lemmas of this school model: žena.")
@click.option(
    "--sort",
    type=click.Choice(ORDERS),
    help="Sort by the Czech alphabet, or put the commonest first.",
)
@click.option("--limit", type=click.IntRange(1), metavar="N", help="Print only the first N lemmas.")
@click.option("--long", "is_long", is_flag=True, help="Add the class, paradigm and frequency.")
@options.any_grammar
def list_lemmas(
    pattern: str,
    tag: str,
    paradigm: str,
    model: str,
    sort: str | None,
    limit: int | None,
    is_long: bool,
    user_paths: options.UserPaths,
) -> None:
    """Print the lemmas, or those that a pattern with * and ? matches, one a line.

    A frequency is the number of occurrences in a million words.

    \b
    Examples:
      morphcfg lexicon list '*ost' | morphcfg generate
      morphcfg lexicon list --paradigm kuře --sort frequency --limit 500 --long
    """
    czech = user_paths.morphology()
    lines = czech.lemmas(tidy(pattern))
    if tag or paradigm or model or sort or is_long:
        entries = czech.entries(tidy(pattern), tag=tag, paradigm=paradigm, model=model, sort=sort)
        all_lines = (_long_line(entry) if is_long else entry["lemma"] for entry in entries)
        lines = iter(dict.fromkeys(all_lines))  # homonyms may give one line twice
    lines, is_empty = islice(lines, limit), True
    while batch := list(islice(lines, _LINES_PER_WRITE)):
        driver.write_lines(batch)
        is_empty = False
    if is_empty:
        condition = " with that tag or paradigm" if tag or paradigm or model else ""
        raise click.ClickException(
            f"no lemma{condition} matches {pattern!r}; * stands for any letters"
        )


def _long_line(entry: LexiconEntry) -> str:
    word_class = word_class_of_lemma(entry["tag"])
    return f"{entry['lemma']}\t{word_class}\t{entry['paradigm']}\t{entry['frequency']:g}"


@lexicon.command("paradigms")
@options.any_grammar
def list_paradigms(user_paths: options.UserPaths) -> None:
    """Print each paradigm with its word class, its number of words, an example and its labels.

    \b
    Example:
      morphcfg lexicon paradigms | grep NNF
    """
    book, _names = book_for(user_paths.files())
    rows = paradigm_rows(Expander(book), user_paths.morphology().entries())
    heading = ("paradigm", "class", "words", "example", "labels")
    driver.write_lines(align_columns([heading, *rows]))


@lexicon.command()
@click.argument("files", nargs=-1, type=click.Path(dir_okay=False, readable=False))
@options.any_grammar
def check(files: tuple[str, ...], user_paths: options.UserPaths) -> None:
    """Report entries that do not fit, repeat or shadow a word, and unused paradigms.

    Without files, in a checkout of morphcfg, it checks the built-in lexicon.

    \b
    Example:
      morphcfg lexicon check mine.tsv
    """
    if files and user_paths.grammar is not None:
        raise click.UsageError("--grammar checks the files of its folder, and takes no others")
    user_files = read_user_files(files, user_paths.paradigms) if files else user_paths.files()
    if not any(user_files) and not checkout_root():
        raise click.UsageError("name the lexicon files to check")
    problems = list(problems_of(user_files))
    driver.write_lines(map(str, problems))
    driver.say(f"problems found: {len(problems)}")
    sys.exit(1 if problems else 0)
