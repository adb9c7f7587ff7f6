"""morphcfg lemmatize: a text or a table's cells as lemmas or search terms, or lemmas' counts."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple, TypeAlias

import click

from morphcfg.cli import driver, options
from morphcfg.errors import InputError, TagError, Warn, nearest_names
from morphcfg.morphology import Morphology, analyzer_of, tagger_for
from morphcfg.sentences.lemmas import is_word, lemma_of, with_lemmas
from morphcfg.sentences.result import Token
from morphcfg.tags.positions import POS, POSITIONS
from morphcfg.tags.tagsets import PDT
from morphcfg.text.structured import Section, recognise, whole_section

_FILE_NAME = re.compile(r"\S+\.(?:txt|csv|tsv|xlsx|md|json|po|srt|gz|bz2|xz)", re.IGNORECASE)
# The word classes of Universal Dependencies, without those of punctuation and symbols.
_UPOS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN SCONJ VERB X".split()  # noqa: SIM905


_Batch: TypeAlias = list[str] | Section  # lines or cells, or a stretch of structured text


def _texts_of(batch: _Batch) -> list[str]:
    """Return a batch's texts. Each text of a section is put on one line."""
    if isinstance(batch, Section):
        return [" ".join(prose.text.split()) for prose in batch.prose()]
    return batch


class Lemmatizer(NamedTuple):
    """Works out the output of one run of the command. Each worker process has a copy."""

    czech: Morphology
    guess: bool | None  # None guesses within a text, but not at a lone word
    ignore_diacritics: bool
    word_classes: frozenset[str]  # those to keep; if it is empty, all are kept
    keep_negation: bool
    writes_terms: bool  # search terms in place of lemmas

    def _is_kept(self, token: Token) -> bool:
        is_of_class = token.upos in self.word_classes or token.tag[POS] in self.word_classes
        return is_word(token) and (is_of_class or not self.word_classes)

    def _tagged(self, texts: list[str]) -> list[list[Token]]:
        """Return the tokens of each text. The network is quicker on all of them together."""
        if not texts:
            return []  # a list of words needs no network
        return tagger_for(self.czech, self.ignore_diacritics, PDT).tag_texts(texts)

    def _kept_lemmas(self, tokens: list[Token]) -> list[str]:
        """Return the lemmas of those words that are of the chosen classes."""
        return [
            lemma_of(token, guess=self.guess is not False, keep_negation=self.keep_negation)
            for token in tokens
            if self._is_kept(token)
        ]

    def _lemma_of_word(self, word: str) -> str:
        try:
            return self.czech.lemmatize(
                word,
                guess=self.guess,
                ignore_diacritics=self.ignore_diacritics,
                keep_negation=self.keep_negation,
            )
        except InputError:  # a run of letters that is too long for a word is its own lemma
            return word

    def answers(self, texts: list[str]) -> list[str]:
        """Return each text with lemmas for its words, just the chosen lemmas, or its terms."""
        if self.writes_terms:
            return [" ".join(self.czech.search_terms(text)) for text in texts]
        if self.word_classes:
            return [" ".join(self._kept_lemmas(tokens)) for tokens in self._tagged(texts)]
        is_text, guess = analyzer_of(self.czech).is_text, self.guess is not False
        running = [text for text in dict.fromkeys(texts) if not text.isalpha() and is_text(text)]
        lemmatized = {
            text: with_lemmas(text, tokens, guess=guess, keep_negation=self.keep_negation)
            for text, tokens in zip(running, self._tagged(running), strict=True)
        }
        return [lemmatized.get(text) or self._lemma_of_word(text) for text in texts]

    def answer_cells(self, cells: list[tuple[str, Warn]]) -> list[str]:
        return self.answers([text for text, _warn in cells])

    def answer_lines(self, batch: _Batch) -> str:
        """Return a line for each text. A section that keeps all its words keeps its structure."""
        if isinstance(batch, Section) and not (self.writes_terms or self.word_classes):
            return batch.changed(self.answers)
        return "".join(f"{answer}\n" for answer in self.answers(_texts_of(batch)))

    def count_lemmas(self, batch: _Batch) -> Counter[str]:
        tagged = self._tagged(_texts_of(batch))
        return Counter(lemma for tokens in tagged for lemma in self._kept_lemmas(tokens))


@click.command()
@click.argument("arguments", nargs=-1, metavar="[TEXT|FILE]...")
@click.option("--counts", is_flag=True, help="Write each lemma with its count, commonest first.")
@click.option(
    "--pos",
    multiple=True,
    metavar="CLASSES",
    help="Keep only the lemmas of these word classes: NOUN,PROPN,ADJ or N,A.",
)
@click.option(
    "--guess/--no-guess",
    default=None,
    help="Guess at words that the lexicon lacks. That is the default, except for a lone word.",
)
@click.option(
    "--keep-negation", is_flag=True, help="Keep ne- in the lemma: nefunguje gives nefungovat."
)
@click.option(
    "--terms", is_flag=True, help="Write the terms for a search engine, of a document or a query."
)
@options.ignore_diacritics
@options.input_files
@options.column_choice(
    "The column of the text. A column of its lemmas is added to the table.", multiple=True
)
@options.output_file
@options.user_paths
@options.jobs
def lemmatize(
    arguments: tuple[str, ...],
    counts: bool,
    pos: tuple[str, ...],
    guess: bool | None,
    keep_negation: bool,
    terms: bool,
    ignore_diacritics: bool,
    paths: tuple[str, ...],
    input_options: driver.InputOptions,
    column_choice: driver.ColumnChoice,
    output_path: str | None,
    user_paths: options.UserPaths,
    jobs: int,
) -> None:
    """Replace each word of a text by its lemma, a line for a line.

    \b
    Examples:
      morphcfg lemmatize "Šel jsem do města."
      morphcfg lemmatize reviews.csv --column Text --keep-negation --output lemmas.csv
      morphcfg lemmatize products.csv --column Name --terms
      morphcfg lemmatize --counts --pos NOUN chapters/*.txt
    """
    if terms and (counts or pos or keep_negation or guess is not None):
        raise click.UsageError(
            "--terms does not go with --counts, --pos, --keep-negation, --guess or --no-guess,"
            " which are for lemmas"
        )
    lemmatizer = Lemmatizer(
        user_paths.morphology(), guess, ignore_diacritics, _word_classes(pos), keep_negation, terms
    )
    arguments_are_text = not all(map(_is_file_name, arguments))
    if len(arguments) == 1 and os.path.isdir(arguments[0]):
        driver.say(f"{arguments[0]!r} is taken as text; to read the folder, name its files")
    if arguments_are_text and paths:
        raise click.UsageError("give text or --input, not both")
    if output_path and (counts or arguments_are_text):
        raise click.UsageError("--output is for a table that gets a column; else use >")

    write_texts = _write_counts if counts else _write_lemmatized
    if arguments_are_text:
        options.warn_of_arguments(arguments)
        text = " ".join(arguments)
        write_texts(lemmatizer, [whole_section(f"{text}\n") or [text]], jobs=1)
        return
    # With no path at all, the options as they are stand for stdin.
    files = [input_options._replace(path=path) for path in (*paths, *arguments)] or [input_options]
    has_table_name = any(driver.is_table_name(file.path) for file in files)
    if counts or not (column_choice.columns or output_path or has_table_name):
        texts = _texts_in(files, column_choice, click.get_current_context(), for_counts=counts)
        write_texts(lemmatizer, texts, jobs)
    elif len(files) > 1:
        raise click.UsageError("a table comes back with its column one at a time; give one")
    else:
        source = driver.Input(files[0])
        sheet = source.table(column_choice)
        driver.report_columns_read(sheet, column_choice)
        name_suffix = "terms" if terms else "lemma"
        driver.add_columns(
            source, sheet, lemmatizer.answer_cells, name_suffix, output_path, jobs=jobs
        )


def _word_classes(option_values: Iterable[str]) -> frozenset[str]:
    """Return the classes that values of --pos name, such as NOUN,ADJ or N,A."""
    names = frozenset(name.strip().upper() for value in option_values for name in value.split(","))
    if unknown_names := names - {*_UPOS, *POSITIONS["pos"]}:
        name = min(unknown_names)
        hint = "".join(f" Did you mean {near}?" for near in nearest_names(name, _UPOS))
        raise TagError(
            f"{name!r} is no word class.{hint} There are {', '.join(_UPOS)},"
            " or the first letter of a Prague tag, such as N"
        )
    return names


def _is_file_name(argument: str) -> bool:
    """Tell a file from text. A bare word is text, even if there is a file of that name."""
    is_path = "." in argument or os.sep in argument
    return bool(_FILE_NAME.fullmatch(argument)) or (is_path and os.path.isfile(argument))


def _texts_in(
    files: Iterable[driver.InputOptions],
    choice: driver.ColumnChoice,
    context: click.Context,
    *,
    for_counts: bool,
) -> Iterator[_Batch]:
    """Yield batches of texts from each file in turn: its lines, or a table's cells."""
    # With --jobs this runs in another thread, which does not have click's context by itself.
    with context.scope(cleanup=False):
        for source in map(driver.Input, files):
            if choice.columns or source.is_saved_as_table:
                yield from _cells_in(source, choice, for_counts=for_counts)
            else:
                yield from _lines_or_sections(source)
            source.close()


def _lines_or_sections(source: driver.Input) -> Iterator[_Batch]:
    """Yield a text's lines in batches, or its sections if it is JSON, a catalogue or subtitles."""
    fragments = ("\n".join(batch.lines) + "\n" for batch in source.batches())
    sections, fragments_again = recognise(fragments)
    return sections or (fragment.split("\n")[:-1] for fragment in fragments_again)


def _cells_in(
    source: driver.Input, choice: driver.ColumnChoice, *, for_counts: bool
) -> Iterator[list[str]]:
    """Yield batches of a table's cells in the chosen columns, or else in the first.

    A table with no header and no chosen column may be just sentences with commas in them, so all
    its cells are counted.
    """
    sheet = source.table(choice)
    reads_all = for_counts and not choice.columns and not sheet.has_header
    driver.report_columns_read(sheet, choice, reads_all=reads_all)
    for rows in sheet.batches():
        cells: list[str] = []
        for row in rows:
            if reads_all:
                cells += row.cells
            elif not row.is_blank():
                cells += sheet.chosen_cells(row, partial(source.warn, row.number))
        yield cells


def _write_lemmatized(lemmatizer: Lemmatizer, batches: Iterable[_Batch], jobs: int) -> None:
    driver.write_each(driver.map_in_order(lemmatizer.answer_lines, batches, jobs))


def _write_counts(lemmatizer: Lemmatizer, batches: Iterable[_Batch], jobs: int) -> None:
    """Write each lemma with its count, the commonest first."""
    counts: Counter[str] = Counter()
    for batch_counts in driver.map_in_order(lemmatizer.count_lemmas, batches, jobs):
        counts.update(batch_counts)
    ranked_lemmas = sorted(counts, key=lambda lemma: (-counts[lemma], lemma))
    driver.write_lines(f"{lemma}\t{counts[lemma]}" for lemma in ranked_lemmas)
