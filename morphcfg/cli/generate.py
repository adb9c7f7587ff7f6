"""morphcfg generate: the forms of one lemma, of each lemma in a list, or for a list of requests."""

from __future__ import annotations

import re
import shlex
from collections.abc import Sequence
from functools import partial
from html import unescape
from typing import NamedTuple

import click

from morphcfg.cli import driver, options
from morphcfg.dictionary.lookup import is_plain
from morphcfg.errors import InputError, TagError, Warn
from morphcfg.formats import readings as formats
from morphcfg.messages import message
from morphcfg.morphology import Morphology, analyzer_of
from morphcfg.sheets.layout import is_structure, separator_of_line, split_line
from morphcfg.sheets.word_lists import WordFinder, is_empty_row, lines_of_list, without_first
from morphcfg.tags.tagsets import PDT
from morphcfg.text.cleaning import LONGEST_WORD, clean_word, tidy
from morphcfg.words.reading import Reading
from morphcfg.words.selection import selection_of

_FEATURE = re.compile(r"[A-Za-z_\[\]]{2,}=")  # the start of Case=Loc or Number[psor]=Sing
# A request in the CSTS markup of the Prague treebanks, perhaps with a form: <f>matce<l>matka<t>NN
_CSTS_REQUEST = re.compile(r"(?:<f[^>]*>[^<]*)?<l>(?P<lemma>[^<]*)(?:<t>(?P<tag>[^<]*))?")
# A lemma and its tag in one cell. Only the first comma divides them, since a tag may hold one
# too (J,), and a comma before a digit is within a number.
_LEMMA_AND_TAG = re.compile(r"(?P<lemma>.+?)(?: *,(?!\d) *| +)(?P<tag>.*)", re.DOTALL)
# What ends the lemma of a request whose tag has semicolons of its own: rosa N;GEN;PL
_FIRST_GAP = re.compile(r"[ ,;]+")
_HEADER = re.compile(r"\W*lemm?a\W+(?:tag|značka|features)\b.*|sep=.", re.IGNORECASE)
_MOST_LINES_ABOVE = 10  # a header is looked for in so many lines


class Request(NamedTuple):
    """What a line of input asks for. `remarks` are its other cells that hold words."""

    lemma: str
    tag: str
    remarks: Sequence[str] = ()


def request_in(line: str) -> Request | None:
    """Return the lemma of a line, with its tag or features. Return None if it holds no request."""
    has_tab = "\t" in line.lstrip()
    line = tidy(line).strip()
    if csts := _CSTS_REQUEST.fullmatch(line):
        return Request(clean_word(unescape(csts["lemma"])), unescape(csts["tag"] or "").strip())
    if is_structure(line) or is_empty_row(line):
        return None
    if has_tab or line.startswith('"'):
        lemma, *cells = split_line(line, "\t" if has_tab else separator_of_line(line))
    else:
        lemma, *cells = split_line(line, ";") if separator_of_line(line) == ";" else [line]
        if both := _LEMMA_AND_TAG.fullmatch(lemma):
            lemma, cells = both["lemma"], [both["tag"].strip('" '), *cells]
    # The cell after the lemma is its tag. A later one adds to it if it is a feature.
    conditions = cells[:1] + [cell for cell in cells[1:] if "=" in cell]
    remarks = [cell for cell in cells if cell not in conditions and any(map(str.isalpha, cell))]
    return Request(clean_word(lemma), " ".join(" ".join(conditions).split()), remarks)


def why_no_form(
    czech: Morphology, lemma: str, tag: str, *, guess: bool = False, language: str = "en"
) -> str:
    """Return a message that says why a lemma has no form with a tag, and what to try."""
    if czech.generate(lemma, tag, guess=guess):
        return message("no-standard-form", language, lemma=lemma, tag=tag)
    if czech.generate(lemma, guess=guess):
        argument = shlex.quote(lemma) if " " in lemma else lemma
        return message("no-form-with-tag", language, lemma=lemma, tag=tag, argument=argument)
    near_lemmas = f" {message('or', language)} ".join(czech.near_lemmas(lemma))
    if grammar := analyzer_of(czech).lexicon.own_grammar:
        hint = message("did-you-mean", language, name=near_lemmas) if near_lemmas else ""
        return message("not-in-grammar", language, lemma=lemma, grammar=grammar) + hint
    if near_lemmas:
        return message("misspelt-lemma", language, lemma=lemma, near_lemmas=near_lemmas)
    return message("unknown-lemma", language, lemma=lemma)


class Generations(NamedTuple):
    """Works out the output of one run of the command. Each worker process has a copy."""

    czech: Morphology
    output_format: str
    guess: bool
    tagset: str
    standard: bool  # only standard forms are given

    def forms_of(self, lemma: str, tag: str) -> list[Reading]:
        return self.czech.generate(
            lemma, tag, guess=self.guess, tagset=self.tagset, standard=self.standard
        )

    def format_forms(self, lemma: str, tag: str, forms: Sequence[Reading], **fields: str) -> str:
        """Return the output for a request's forms. Only jsonl shows the request and `fields`."""
        if self.output_format == "jsonl":
            return formats.jsonl(forms, lemma=lemma, tag=tag, **fields)
        if self.output_format in formats.TABLE_FORMATS:
            return formats.format_table(forms, self.output_format, self.guess)
        return formats.GENERATION_FORMATS[self.output_format](forms)

    def pass_through(self, line: str) -> str:
        """Return the output for a line that holds no request.

        Two formats have a line for each line of the input. They keep a corpus's markup.
        """
        if self.output_format not in ("vertical", "csts"):
            return ""
        return f"{line}\n" if is_structure(line) else "\n"

    def warn_of_guess(self, lemma: str, form: Reading, warn: Warn) -> None:
        """Say how a lemma was guessed to inflect, if the format has no room to mark a guess."""
        if form.guessed and self.output_format not in (*formats.TABLE_FORMATS, "jsonl"):
            aspect = f", and to be {form.aspect}" if form.aspect and form.aspect != "both" else ""
            warn(f"{lemma!r} is guessed to inflect like {form.paradigm}{aspect}")

    def answer_request(self, lemma: str, tag: str) -> str:
        """Return the output for a lemma and a tag.

        A format that shows only form, lemma and tag is written from rows, which are plain tuples
        of those three and much quicker to make than readings.
        """
        if self.tagset == PDT and formats.needs_only_rows(self.output_format, guess=self.guess):
            rows = self.czech.generate_rows(lemma, tag, guess=self.guess, standard=self.standard)
            return formats.format_generation_rows(rows, self.output_format)
        return self.format_forms(lemma, tag, self.forms_of(lemma, tag))

    def answer_bare_lemmas(self, lines: list[str]) -> list[str]:
        """Return all the forms for each line that holds a lemma alone, and "" for any other."""
        return [self.answer_request(line, "") if is_plain(line) else "" for line in lines]

    def answer_request_line(self, line: str, warn: Warn, *, expects_remarks: bool) -> str:
        """Return the output for a line with a lemma and its own tag."""
        if "\t" not in line and analyzer_of(self.czech).lexicon.declared_tagset:
            line = _FIRST_GAP.sub("\t", line.replace('"', "").strip(), count=1)
        request = request_in(line)
        if not request:
            return self.pass_through(line)
        if request.remarks and not expects_remarks:
            warn(f"left out: {', '.join(request.remarks)}; a line holds one lemma and one tag")
        if " " in request.lemma and not self.czech.generate(request.lemma):
            warn("a lemma is one word; `morphcfg inflect --case` declines a phrase")
        try:
            output = self.answer_request(request.lemma, request.tag)
        except TagError as error:
            warn(str(error))
            return self.format_forms(request.lemma, request.tag, [], error=str(error))
        if not output:  # the format has no line for a request without forms
            with_tag = f" with the tag {request.tag}" if request.tag else ""
            warn(f"no form of the lemma {request.lemma!r} is found{with_tag}")
        return output

    def answer_lemma_line(self, finder: WordFinder, tag: str, line: str, warn: Warn) -> str:
        """Return the output for a line in a list of lemmas, all of which are asked for `tag`."""
        try:
            lemma = finder.word_in(line, warn)
        except InputError as error:
            warn(str(error))
            lemma = ""
        if not lemma:
            return self.pass_through(line)
        if forms := self.forms_of(lemma, tag):
            self.warn_of_guess(lemma, forms[0], warn)
        else:
            warn(why_no_form(self.czech, lemma, tag, guess=self.guess))
        return self.format_forms(lemma, tag, forms)


@click.command()
@click.argument("lemma", required=False)
@click.argument("conditions", nargs=-1, metavar="[TAG] [FEATURE=VALUE]...")
@click.option(
    "--format",
    "output_format",
    type=click.Choice([*formats.TABLE_FORMATS, *formats.GENERATION_FORMATS]),
    help="The default is forms for a lemma in the arguments, and tsv for lines of input.",
)
@click.option(
    "--tag",
    metavar="PATTERN",
    default="",
    help="Make the forms with this tag for each lemma of the input.",
)
@click.option(
    "--standard", is_flag=True, help="Leave out colloquial and archaic forms, and abbreviations."
)
@options.guess
@options.tagset
@options.input_file
@options.column_choice("The column of the lemmas, if all are asked for one tag. 1 by default.")
@options.any_grammar
@options.jobs
def generate(
    lemma: str | None,
    conditions: tuple[str, ...],
    output_format: str | None,
    tag: str,
    standard: bool,
    guess: bool,
    tagset: str,
    input_options: driver.InputOptions,
    column_choice: driver.ColumnChoice,
    user_paths: options.UserPaths,
    jobs: int,
) -> None:
    """Make a lemma's forms by tag, the usual one first.

    A short tag is a prefix, ? or . is any value, and no tag means every form. Without a lemma,
    --tag or the features apply to each line of the input. With neither, each line is a lemma, a
    tab and a tag.

    \b
    Examples:
      morphcfg generate matka NNFS6
      morphcfg generate matka Case=Loc Number=Sing
      morphcfg generate --standard Case=Gen Number=Plur < nouns.txt
    """
    if lemma and _FEATURE.match(lemma):  # there is no lemma, only features for the input
        conditions, lemma = (lemma, *conditions), None
    if lemma is not None and input_options.path:
        raise click.UsageError("give a lemma or --input, not both; for a list, use --tag")
    output_format = output_format or ("tsv" if lemma is None else "forms")
    generations = Generations(user_paths.morphology(), output_format, guess, tagset, standard)
    tag = " ".join([tag, *conditions]).strip()
    lexicon = analyzer_of(generations.czech).lexicon
    selection_of(tag, {}, lexicon.tagset(tagset))  # it refuses a malformed tag before any input
    if guess:
        lexicon.require_czech("guessing")
    if lemma is not None:
        options.warn_of_arguments([lemma])
        _generate_for_lemma(generations, clean_word(lemma), tag)
    elif tag or column_choice.columns:
        _generate_for_list(generations, tag, driver.Input(input_options), column_choice, jobs)
    else:
        options.warn_no_effect("without --tag or --column", "has_header")
        _generate_for_requests(generations, driver.Input(input_options), jobs)


def _generate_for_lemma(generations: Generations, lemma: str, tag: str) -> None:
    forms = generations.forms_of(lemma, tag)
    if not forms:
        reason = why_no_form(generations.czech, lemma, tag, guess=generations.guess)
        raise click.ClickException(reason)
    generations.warn_of_guess(lemma, forms[0], driver.say)
    driver.begin_output(generations.output_format)
    driver.write(generations.format_forms(lemma, tag, forms))


def _generate_for_list(
    generations: Generations, tag: str, source: driver.Input, choice: driver.ColumnChoice, jobs: int
) -> None:
    """Ask for the same tag of each lemma in the input."""
    word_list = source.word_list(choice)
    driver.begin_output(generations.output_format)
    driver.write(generations.pass_through("") * len(word_list.lines_above()))
    answer_line = partial(generations.answer_lemma_line, word_list.finder, tag)
    driver.answer_lines(source, word_list.batches(source.warn), answer_line, jobs=jobs)


def _generate_for_requests(generations: Generations, source: driver.Input, jobs: int) -> None:
    """Answer an input in which each line has a lemma and its own tag."""
    no_header = driver.ColumnChoice(has_header=False)  # its header is told by its words, below
    # The lines may come from a corpus, where a lone quote is a token and opens no cell, and from a
    # program that waits for each answer, so nothing may wait for a second line.
    sheet = source.open_sheet(no_header, holds_words=True, may_be_list=True)
    first_lines = [row.as_line() for row in [*sheet.above, *sheet.sample]]
    lines_above = _count_lines_above(first_lines)
    requests = [request_in(line) for line in first_lines[lines_above:] if len(line) < LONGEST_WORD]
    has_remark_column = sum(1 for request in requests if request and request.remarks) > 1
    if analyzer_of(generations.czech).lexicon.declared_tagset:
        # In `rosa N;GEN;PL`, the values after a semicolon only look like columns of remarks.
        has_remark_column = False
    if has_remark_column:
        driver.say("only a lemma and its tag or features are read; the other columns are left out")
    if lines_above > 1:
        driver.say(f"the first {lines_above} lines are taken for a header")
    driver.begin_output(generations.output_format)
    driver.write(generations.pass_through("") * lines_above)
    driver.answer_lines(
        source,
        without_first(lines_of_list(sheet), lines_above),
        partial(generations.answer_request_line, expects_remarks=has_remark_column),
        generations.answer_bare_lemmas,
        jobs=jobs,
    )


def _count_lines_above(lines: Sequence[str]) -> int:
    """Return how many lines stand before the requests: a header, and any title above it."""
    numbered = enumerate(lines[:_MOST_LINES_ABOVE], 1)
    return max((number for number, line in numbered if _HEADER.fullmatch(line)), default=0)
