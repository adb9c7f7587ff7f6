"""morphcfg inflect"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import click

from morphcfg.batch.answers import Warn
from morphcfg.batch.inflect_lines import Inflect, answered_lines, answered_rows
from morphcfg.batch.table_lines import tables_of_list, why_no_table
from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.errors import InputError
from morphcfg.formats.trees import drawing
from morphcfg.formats.word_tables import FORMATS, drawn
from morphcfg.morphology import Morphology
from morphcfg.phrases.requests import kind_by_tag
from morphcfg.school.tables import WordTable


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD|PHRASE]")
@click.option("--case", metavar="CASE", help="Put a name or phrase into a case: 1-7, or Nom-Ins.")
@click.option("--number", metavar="NUMBER", help="Put it into Sing or Plur.")
@click.option("--from-case", metavar="CASE", help="The case it is in. Untold, a nominative wins.")
@options.phrase
@click.option("--tree", is_flag=True, help="Show how the phrase is parsed.")
@click.option("--tag", default="", help="Choose the word class: NNF, or Gender=Fem.")
@click.option(
    "--guess/--no-guess",
    default=None,
    help="Guess at words that the lexicon lacks. For phrases that is the default.",
)
@click.option(
    "--all", "all_forms", is_flag=True, help="Add the bookish and colloquial forms to a table."
)
@click.option(
    "--format",
    "output",
    type=click.Choice(list(FORMATS)),
    default="text",
    help="For tables: text by default, csv for flash cards, html for a handout.",
)
@options.language
@options.input_file
@options.column(
    "The column of the words. With --case, the table comes back with it declined. Repeatable.",
    multiple=True,
)
@options.output_file
@options.user_files
def inflect(
    words: tuple[str, ...],
    case: str | None,
    number: str | None,
    from_case: str | None,
    kind: str | None,
    preposition: str | None,
    tree: bool,
    tag: str,
    guess: bool | None,
    all_forms: bool,
    output: str,
    language: str,
    path: str | None,
    encoding: str | None,
    columns: tuple[str, ...],
    header: bool | None,
    target: str | None,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Print a word's tables, or decline a name or a noun phrase.

    Without a word, it prints the tables of each word in the input. With --case and no phrase,
    it declines each line of the input, or a column of a table.
    Doubts are said on stderr.

    \b
    Examples:
      morphcfg inflect matka
      morphcfg inflect --format html --language cs < words.txt > handout.html
      morphcfg inflect "Jana Nováková" --case 2
      morphcfg inflect --case 5 --input contacts.csv --column Jméno --output letters.csv
    """
    czech, text = Morphology(lexicons=lexicons, paradigms=paradigms), " ".join(words).strip()
    if words and path:
        raise click.UsageError("give a phrase or --input, not both")
    if preposition and not case:
        raise click.UsageError("--preposition needs --case")
    is_phrase = bool(case or number or from_case or kind or tree)
    if not words and is_phrase and (tree or not (case or number)):
        raise click.UsageError("give a phrase; to decline lines of input, give --case")
    if target and (words or not is_phrase):
        raise click.UsageError("--output is for a table that is declined with --case; else use >")
    if columns[1:] and not is_phrase:
        raise click.UsageError("tables are made of one column; give --column once")
    if words:
        options.warn_of_arguments(words)

    def tables_of(word: str) -> list[WordTable]:
        found = czech.tables(
            word, tag, language=language, guess=bool(guess), standard=not all_forms
        )
        if not found:
            raise InputError(why_no_table(czech, word, tag))
        return found

    if not is_phrase and not words:
        czech.tables("", tag)  # a wrong option fails at once
        source = Input(path, encoding)
        layout, _, rows = source.words("".join(columns), header)
        _draw(tables_of_list(rows, layout, tables_of, source.warn), output, language)
        return
    if not is_phrase and (" " not in text or czech.tables(text, guess=bool(guess))):
        _draw(tables_of(text), output, language)
        return
    options.warn_idle("on a phrase", "output", "all_forms")
    settings: dict[str, Any] = {
        "from_case": from_case,
        "kind": kind or kind_by_tag(tag),
        "guess": guess is not False,
    }

    def declined(phrase: str, warn: Warn, wanted: str | int = case or 1) -> str:
        return czech.inflect(
            phrase,
            wanted,
            number,
            preposition=preposition,
            warn=warn,
            language=language,
            **settings,
        )

    if not words:
        czech.count(1, case=case or 1, preposition=preposition)  # a wrong option fails at once
        _decline_input(
            Input(path, encoding), columns, header, target, declined, str(case or number)
        )
        return
    if tree:
        streams.write(drawing(czech.phrase_tree(text, **settings)) + "\n")
    doubts: list[str] = []
    if case or number:
        streams.write(declined(text, doubts.append) + "\n")
    elif not tree:
        streams.write("".join(f"{n}. {declined(text, doubts.append, n)}\n" for n in range(1, 8)))
    for doubt in dict.fromkeys(doubts):
        streams.say(doubt)


def _draw(tables: Iterable[WordTable], output: str, language: str) -> None:
    streams.begin(output)
    streams.write_each(drawn(tables, output, language))


def _decline_input(
    source: Input,
    columns: tuple[str, ...],
    header: bool | None,
    target: str | None,
    declined: Inflect,
    suffix: str,
) -> None:
    if columns or target or source.is_table:
        sheet = source.sheet(columns, header)
        source.write_back(sheet, answered_rows(sheet, declined, suffix, source.warn), target)
    else:
        options.warn_idle("without --column", "header")
        streams.write_each(answered_lines(source.batches(), declined, source.warn))
