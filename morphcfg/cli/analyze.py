"""morphcfg analyze: the lemmas and tags of words in arguments, a word list or a table."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import click

from morphcfg.cli import driver, options
from morphcfg.dictionary.lookup import RowLayout, is_plain
from morphcfg.errors import Warn
from morphcfg.formats import readings as formats
from morphcfg.formats.trees import TREE_FORMATS
from morphcfg.morphology import Morphology, analyzer_of
from morphcfg.sheets.delimited import Row
from morphcfg.sheets.layout import is_structure
from morphcfg.sheets.word_lists import WordFinder, WordList, with_broken_words_joined
from morphcfg.sheets.writing import AnsweredRow
from morphcfg.tags.positions import UNKNOWN
from morphcfg.tags.tagsets import PDT
from morphcfg.text.cleaning import LONGEST_WORD, clean_word, tidy
from morphcfg.words.hyphens import join_broken_words
from morphcfg.words.reading import Reading

# An argument with several words, or a word with punctuation after it.
_LOOKS_LIKE_SENTENCE = re.compile(r"\w[,.;!?]?\s+\w|^\w\w+[,;!?]$")


class AnalysisOptions(NamedTuple):
    """The options that say which readings are found, and how they are written."""

    output_format: str  # empty until the command has chosen the default
    guess: bool
    tagset: str
    best: bool
    ignore_diacritics: bool
    explain: bool
    language: str

    def explanation_language(self) -> str | None:
        """Return the language in which each tag is put into words, or None if it is not."""
        return self.language if self.explain else None


class Analyses(NamedTuple):
    """Works out the output of one run of the command. Each worker process has a copy."""

    czech: Morphology
    options: AnalysisOptions

    def readings_of(self, word: str) -> list[Reading]:
        readings = self.czech.analyze(
            word,
            guess=self.options.guess,
            ignore_diacritics=self.options.ignore_diacritics,
            tagset=self.options.tagset,
        )
        return readings[:1] if self.options.best else readings

    def _row_layout(self) -> RowLayout | None:
        """Return the layout in which the lookup can write the output, or None if it cannot."""
        output_format, guess = self.options.output_format, self.options.guess
        needs_readings = self.options.tagset != PDT or self.options.explain
        if needs_readings or not formats.needs_only_rows(output_format, guess=guess):
            return None
        return formats.row_layout(output_format, best=self.options.best)

    def answer_words(self, words: list[str]) -> list[str]:
        """Return the output for each of some clean words."""
        if not (layout := self._row_layout()):
            return [self._format_readings(self.readings_of(word)) for word in words]
        guess, ignore_diacritics = self.options.guess, self.options.ignore_diacritics
        analyzer = analyzer_of(self.czech)
        return analyzer.rows(words, layout, guess=guess, ignore_diacritics=ignore_diacritics)

    def answer_plain_lines(self, lines: list[str]) -> list[str]:
        """Return the output for each line that is a plain word, and "" for any other."""
        layout = self._row_layout()
        if layout and not (self.options.guess or self.options.ignore_diacritics):
            return analyzer_of(self.czech).rows_of_plain_words(lines, layout)
        outputs = iter(self.answer_words(list(filter(is_plain, lines))))
        return [next(outputs) if is_plain(line) else "" for line in lines]

    def _format_readings(self, readings: list[Reading]) -> str:
        output_format = self.options.output_format
        if output_format in formats.TABLE_FORMATS:
            language = self.options.explanation_language()
            return formats.format_table(readings, output_format, self.options.guess, language)
        if output_format in formats.ANALYSIS_FORMATS:
            return formats.ANALYSIS_FORMATS[output_format](readings)
        # A reading without a paradigm has no derivation, so it is shown only if there is no other.
        derived = [reading for reading in readings if reading.paradigm] or readings[:1]
        return "".join(f"{TREE_FORMATS[output_format](reading.tree)}\n" for reading in derived)

    def pass_through(self, line: str) -> str:
        """Return the output for a line that holds no word. Only a vertical keeps such lines."""
        return f"{line}\n" if self.options.output_format == "vertical" else ""

    def _known_tags(self, word: str) -> list[str]:
        readings = self.czech.analyze(word) if len(word) <= LONGEST_WORD else []
        return [reading.tag for reading in readings if reading.tag != UNKNOWN]

    def answer_line(self, finder: WordFinder, line: str, warn: Warn) -> str:
        """Return the output for a line of a word list, or for the word's cell in a table."""
        if is_structure(line):
            return self.pass_through(line)
        if "\n" in line and (joined := join_broken_words(line, self._known_tags)) != line:
            warn("a word that is broken at the end of the line is joined to its rest")
            line = joined
        is_vertical = self.options.output_format == "vertical"  # a line for each line of input
        text = finder.word_in(line, warn, whole_enumeration=not is_vertical)
        if not text:
            return self.pass_through("")
        if " " in text:
            advice = "give one word a line, or use `morphcfg tag` for running text"
            if is_vertical:
                warn(f"several words on one line are left unknown; {advice}")
                return f"{text}\t{text}\t{UNKNOWN}\n"
            warn(f"several words on one line are analysed one by one; {advice}")
        return "".join(self.answer_words(text.split(" ")))

    def answer_row(self, word_list: WordList, row: Row, warn: Warn) -> list[AnsweredRow]:
        """Return a row of a table once for each reading, or in a vertical once with them all."""
        word = word_list.finder.word_in(word_list.cell_in(row, warn), warn)
        if not word:
            return [AnsweredRow(row)]
        word_list.sheet.warn_if_too_wide(row, warn)
        readings = self.readings_of(word)
        if " " in word and readings[0].tag == UNKNOWN:
            warn("several words in one cell are left unknown; `morphcfg tag` is for running text")
        if self.options.output_format == "vertical":
            cells = [cell for reading in readings for cell in (reading.lemma, reading.tag)]
            return [AnsweredRow(row, cells)]
        guess, language = self.options.guess, self.options.explanation_language()
        return [
            AnsweredRow(row, formats.analysis_cells(reading, guess, language))
            for reading in readings
        ]

    def new_column_names(self) -> list[str]:
        """Return the header of the cells that `answer_row` adds."""
        names = ["lemma", "tag"]
        if self.options.guess and self.options.output_format != "vertical":
            names.append("status")
        if self.options.explain:
            names.append("meaning")
        return names


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@options.as_one_argument(
    "analysis_options",
    AnalysisOptions,
    click.option(
        "--format",
        "output_format",
        type=click.Choice([*formats.TABLE_FORMATS, *formats.ANALYSIS_FORMATS, *TREE_FORMATS]),
        help="tsv by default. The last three are for --tree.",
    ),
    options.guess,
    options.tagset,
    click.option("--best", is_flag=True, help="Keep only the likeliest reading."),
    options.ignore_diacritics,
    click.option("--explain", is_flag=True, help="Add each tag in words, in tsv or csv."),
    options.language,
)
@click.option("--tree", is_flag=True, help="Print each derivation in place of its reading.")
@options.algorithm
@options.trace
@options.input_file
@options.column_choice("The column that holds the words. 1 by default.")
@options.keep
@options.output_file
@options.any_grammar
@options.jobs
def analyze(
    words: tuple[str, ...],
    analysis_options: AnalysisOptions,
    tree: bool,
    algorithm: str | None,
    trace: bool,
    input_options: driver.InputOptions,
    column_choice: driver.ColumnChoice,
    keep: bool,
    output_path: str | None,
    user_paths: options.UserPaths,
    jobs: int,
) -> None:
    """Find the lemmas and tags of words, the likeliest first.

    Words are arguments, or one a line of the input.

    \b
    Examples:
      morphcfg analyze matce
      morphcfg analyze --best --guess --format vertical < words.txt
    """
    output_format = analysis_options.output_format or ("brackets" if tree else "tsv")
    is_table_format = output_format in formats.TABLE_FORMATS
    if words and input_options.path:
        raise click.UsageError("give words or --input, not both")
    if tree and output_format not in TREE_FORMATS:
        raise click.UsageError(f"--tree takes the formats {', '.join(TREE_FORMATS)}")
    if analysis_options.explain and not is_table_format:
        raise click.UsageError(
            "--explain needs the tsv or csv format; jsonl names the features anyway"
        )
    if output_path and (words or not is_table_format):
        raise click.UsageError("--output writes a table back; it takes no words and no --format")
    if keep and not is_table_format and output_format != "vertical":
        raise click.UsageError("--keep takes the formats tsv, csv and vertical")
    if not analysis_options.explain:
        options.warn_no_effect("without --explain", "language")

    czech = user_paths.morphology()
    analyzer_of(czech).lexicon.tagset(analysis_options.tagset)  # which may refuse it
    if analysis_options.guess:
        analyzer_of(czech).lexicon.require_czech("guessing")
    if algorithm or trace:
        if jobs > 1:
            raise click.UsageError("--algorithm and --trace work in one process; leave out --jobs")
        czech = czech.with_parser(algorithm or "chart", driver.show if trace else None)
    # A file of --output has one row for each row of the input, and so room for one reading.
    best = analysis_options.best or bool(output_path)
    analyses = Analyses(czech, analysis_options._replace(output_format=output_format, best=best))
    if words:
        _analyze_arguments(analyses, words)
    elif keep or output_path:
        _analyze_table(analyses, driver.Input(input_options), column_choice, output_path)
    else:
        _analyze_list(analyses, driver.Input(input_options), column_choice, jobs)


def _analyze_arguments(analyses: Analyses, arguments: tuple[str, ...]) -> None:
    options.warn_of_arguments(arguments)
    is_czech = not analyzer_of(analyses.czech).lexicon.own_grammar
    if is_czech and any(map(_LOOKS_LIKE_SENTENCE.search, arguments)):
        driver.say("words are analysed one by one; for a sentence, use `morphcfg tag`")
    driver.begin_output(analyses.options.output_format)
    for word in tidy(" ".join(arguments)).split():
        driver.write(*analyses.answer_words([clean_word(word)]))


def _analyze_list(
    analyses: Analyses, source: driver.Input, choice: driver.ColumnChoice, jobs: int
) -> None:
    """Write the readings of each word in the input, without the input's other columns."""
    word_list = source.word_list(choice, advice="; --keep gives it back")
    batches = word_list.batches(source.warn)
    if analyses.options.output_format != "vertical" and not word_list.finder.is_table:
        batches = with_broken_words_joined(batches, may_wait=source.is_file)
    driver.begin_output(analyses.options.output_format)
    for line in word_list.lines_above():
        driver.write(analyses.pass_through(line.replace("\n", " ")))
    answer_line = partial(analyses.answer_line, word_list.finder)
    driver.answer_lines(source, batches, answer_line, analyses.answer_plain_lines, jobs=jobs)


def _analyze_table(
    analyses: Analyses, source: driver.Input, choice: driver.ColumnChoice, output_path: str | None
) -> None:
    """Write each row of the input back, with the readings of its word after it."""
    options.warn_no_effect("with --keep or --output", "jobs")
    sheet = source.table(choice, holds_words=True)
    word_list = WordList(sheet, is_chosen=True)

    def answered_batches() -> Iterator[list[AnsweredRow]]:
        for rows in sheet.batches():
            answered_rows = []
            for row in rows:
                warn = partial(source.warn, row.number)
                answered_rows += analyses.answer_row(word_list, row, warn)
            yield answered_rows

    separator = "," if analyses.options.output_format == "csv" else "\t"
    names = analyses.new_column_names()
    driver.write_table(source, sheet, names, answered_batches(), output_path, separator)
