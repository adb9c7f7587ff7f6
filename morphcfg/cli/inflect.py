"""morphcfg inflect, which has two jobs: printing a word's tables, and declining a phrase.

`TablePrinter` does the first, and `Decliner` the second. Each works on arguments or on the input.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import starmap
from typing import NamedTuple

import click

from morphcfg.cli import driver, options
from morphcfg.cli.generate import why_no_form
from morphcfg.errors import InflectionError, InputError, Warn
from morphcfg.formats.trees import drawing
from morphcfg.formats.word_tables import FORMATS, format_document
from morphcfg.messages import message
from morphcfg.morphology import Morphology, analyzer_of
from morphcfg.phrases.doubts import Reply, deliver_reply
from morphcfg.phrases.options import InflectRequest, kind_by_tag
from morphcfg.school.tables import WordTable
from morphcfg.sheets.sheet import Sheet
from morphcfg.text.cleaning import LONGEST_WORD, LongWordError
from morphcfg.words.selection import selection_of

_NOMINATIVE = 1
_CASES = range(1, 8)
_BREAKING_SPACES = re.compile(r"[^\S\xa0\u202f]+")  # white space, except non-breaking spaces
_LOOKS_LIKE_ROW = re.compile(
    r"""
    [\t;]
    | (?<!\d),\S | ,[^\s\d]  # a comma with no space after it, unless it is within a number
    | ^".*"$                 # the quotes that CSV puts around a cell
    """,
    re.VERBOSE,
)


class TableOptions(NamedTuple):
    """The options of a word's tables. A phrase takes `tag`, `guess` and `language` too."""

    tag: str  # chooses the word class
    guess: bool | None  # None if not given: then a phrase is guessed at, and a word is not
    all_forms: bool  # with the bookish and colloquial ones
    output_format: str
    language: str


class PhraseOptions(NamedTuple):
    """The options that only declining a phrase has."""

    case: str | None
    number: str | None
    from_case: str | None  # the case that the phrase is given in
    kind: str | None
    preposition: str | None
    tree: bool  # show how the phrase is parsed

    def names_form(self) -> bool:
        """Tell whether one form of the phrase is asked for, and not all its cases."""
        return bool(self.case or self.number)


class TablePrinter(NamedTuple):
    """Prints the tables of all forms of a word, as a school grammar has them."""

    czech: Morphology
    options: TableOptions

    def is_word(self, text: str) -> bool:
        """Tell a word from a phrase. A few words have a space in them: smát se."""
        if " " not in text:
            return True
        guess = bool(self.options.guess)
        return len(text) <= LONGEST_WORD and bool(self.czech.tables(text, guess=guess))

    def print_word(self, word: str) -> None:
        self._print(self._tables_of(word))

    def print_list(self, input_options: driver.InputOptions, choice: driver.ColumnChoice) -> None:
        """Print the tables of each word in the input. A word that has none gets a warning."""
        tagset = analyzer_of(self.czech).lexicon.tagset()
        selection_of(self.options.tag, {}, tagset)  # it refuses a malformed tag before any input
        source = driver.Input(input_options)
        word_list = source.word_list(choice)

        def tables_of_list() -> Iterator[WordTable]:
            for line, warn in driver.lines_with_warn(source, word_list.batches(source.warn)):
                try:
                    if word := word_list.finder.word_in(line, warn):
                        yield from self._tables_of(word)
                except InputError as error:
                    warn(str(error))

        self._print(tables_of_list())

    def _print(self, tables: Iterable[WordTable]) -> None:
        driver.begin_output(self.options.output_format)
        driver.write_each(
            format_document(tables, self.options.output_format, self.options.language)
        )

    def _tables_of(self, word: str) -> list[WordTable]:
        """Return a table for each homonym of a word, or raise InputError if there is none."""
        try:
            tables = self.czech.tables(
                word,
                self.options.tag,
                language=self.options.language,
                guess=bool(self.options.guess),
                standard=not self.options.all_forms,
            )
        except LongWordError as error:
            raise InputError(error.worded(self.options.language)) from None
        if not tables:
            raise InputError(self._why_no_table(word))
        return tables

    def _why_no_table(self, word: str) -> str:
        tag, language = self.options.tag, self.options.language
        if self.czech.tables(word):
            return message("other-class" if tag else "not-standard", language, word=word, tag=tag)
        if " " in word:
            return message("not-one-word", language, word=word)
        return why_no_form(self.czech, word, tag, language=language)


class Decliner:
    """Puts names and noun phrases into a case. Building one checks the options."""

    def __init__(self, czech: Morphology, phrase: PhraseOptions, shared: TableOptions) -> None:
        analyzer_of(czech).lexicon.require_czech("declining a phrase")
        options.warn_no_effect("on a phrase", "output_format", "all_forms")
        self._czech, self._options = czech, phrase
        self._request = InflectRequest(
            phrase.case or _NOMINATIVE,
            phrase.number,
            guess=shared.guess is not False,
            from_case=phrase.from_case,
            kind=phrase.kind or kind_by_tag(shared.tag, shared.language),
            preposition=phrase.preposition,
            language=shared.language,
            analyze=czech.analyze,
        )

    def _decline(self, phrase: str, case: str | int, warn: Warn) -> str:
        request = self._request
        return self._czech.inflect(
            phrase,
            case,
            request.number,
            guess=request.guess,
            from_case=request.from_case,
            kind=request.kind,
            preposition=request.preposition,
            warn=warn,
            language=request.language,
        )

    def _draw_tree(self, phrase: str) -> Reply:
        request = self._request
        tree = self._czech.phrase_tree(
            phrase, from_case=request.from_case, kind=request.kind, guess=request.guess
        )
        return Reply(drawing(tree))

    def print_phrase(self, phrase: str) -> None:
        """Print a phrase's tree or its form, as asked. If neither is, print all its cases."""
        request = self._request
        if self._options.tree:
            tree = deliver_reply(partial(self._draw_tree, phrase), None, request.language)
            driver.write_lines([tree])
        doubts: list[str] = []
        if self._options.names_form():
            driver.write_lines([self._decline(phrase, request.case, doubts.append)])
        elif not self._options.tree:
            driver.write_lines(
                f"{case}. {self._decline(phrase, case, doubts.append)}" for case in _CASES
            )
        for doubt in dict.fromkeys(doubts):
            driver.say(doubt)

    def print_input(
        self, source: driver.Input, choice: driver.ColumnChoice, output_path: str | None
    ) -> None:
        """Decline each line of the input, or give a table back with its columns declined.

        The content cannot tell which is wanted, since `Novák, Jan` is a phrase as well as a row.
        So the options and the file's name decide, and a doubtful reading of either kind warns.
        """
        if choice.columns or output_path or source.is_saved_as_table:
            suffix = str(self._options.case or self._options.number)
            sheet = source.table(choice)
            for key in _doubts_about_table(sheet, choice):
                driver.say(message(key, self._request.language))
            answer_cells = partial(starmap, self._answer_cell)
            driver.add_columns(source, sheet, answer_cells, suffix, output_path)
        else:
            options.warn_no_effect("without --column", "has_header")
            # Each warning marks a line that a person must check, so none is left out.
            driver.answer_lines(source, source.batches(), self._answer_line, most_warnings=None)

    def _answer_cell(self, text: str, warn: Warn) -> str:
        """Return a text declined, or as it is, with a warning, if that cannot be done."""
        phrase = _BREAKING_SPACES.sub(" ", text).strip()
        try:
            return self._decline(phrase, self._request.case, warn) if phrase else ""
        except (InflectionError, InputError) as error:
            warn(message("left-as-it-is", self._request.language, cause=error))
            return text

    def _answer_line(self, line: str, warn: Warn) -> str:
        if _LOOKS_LIKE_ROW.search(line.strip(" \t;")):
            warn(message("looks-like-row", self._request.language))
        return self._answer_cell(line, warn) + "\n"


def _doubts_about_table(sheet: Sheet, choice: driver.ColumnChoice) -> Iterator[str]:
    """Yield the keys of the notices for a table of several columns, of which none was chosen."""
    if choice.columns or sheet.width == 1:
        return
    yield "first-column-only"
    if sheet.separator == "," and any(
        cell.startswith(" ") for row in sheet.sample for cell in row.cells[1:]
    ):
        yield "commas-divide"
    elif choice.has_header is None and not sheet.has_header:
        yield "first-row-declined"


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD|PHRASE]")
@options.as_one_argument(
    "phrase_options",
    PhraseOptions,
    click.option(
        "--case", metavar="CASE", help="Put a name or phrase into a case: 1-7, or Nom-Ins."
    ),
    click.option("--number", metavar="NUMBER", help="Put the phrase into Sing or Plur."),
    click.option(
        "--from-case",
        metavar="CASE",
        help="The case that the phrase is given in. By default the nominative is preferred.",
    ),
    options.kind,
    options.preposition,
    click.option("--tree", is_flag=True, help="Show how the phrase is parsed."),
)
@options.as_one_argument(
    "table_options",
    TableOptions,
    click.option("--tag", default="", help="Choose the word class: NNF, or Gender=Fem."),
    click.option(
        "--guess/--no-guess",
        default=None,
        help="Guess at words that the lexicon lacks. For phrases that is the default.",
    ),
    click.option(
        "--all", "all_forms", is_flag=True, help="Add the bookish and colloquial forms to a table."
    ),
    click.option(
        "--format",
        "output_format",
        type=click.Choice(list(FORMATS)),
        default="text",
        help="For tables: text by default, csv for flash cards, html for a handout.",
    ),
    options.language,
)
@options.input_file
@options.column_choice(
    "The column of the words. With --case, a declined copy is added to the table. Repeatable.",
    multiple=True,
)
@options.output_file
@options.any_grammar
def inflect(
    words: tuple[str, ...],
    phrase_options: PhraseOptions,
    table_options: TableOptions,
    input_options: driver.InputOptions,
    column_choice: driver.ColumnChoice,
    output_path: str | None,
    user_paths: options.UserPaths,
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
    declines = any(phrase_options)  # any option of phrases was given
    if words and input_options.path:
        raise click.UsageError("give a phrase or --input, not both")
    if phrase_options.preposition and not phrase_options.case:
        raise click.UsageError("--preposition needs --case")
    if declines and not words and (phrase_options.tree or not phrase_options.names_form()):
        raise click.UsageError("give a phrase; to decline lines of input, give --case")
    if output_path and (words or not declines):
        raise click.UsageError("--output is for a table that is declined with --case; else use >")
    if len(column_choice.columns) > 1 and not declines:
        raise click.UsageError("tables are made of one column; give --column once")

    czech = user_paths.morphology()
    printer = TablePrinter(czech, table_options)
    if words:
        options.warn_of_arguments(words)
        text = " ".join(words).strip()
        if not declines and printer.is_word(text):
            printer.print_word(text)
        else:
            Decliner(czech, phrase_options, table_options).print_phrase(text)
    elif declines:
        decliner = Decliner(czech, phrase_options, table_options)
        decliner.print_input(driver.Input(input_options), column_choice, output_path)
    else:
        printer.print_list(input_options, column_choice)
