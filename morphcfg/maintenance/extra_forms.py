"""Giving a known word one more form: plakat gets plakám beside pláču.

The form becomes an entry of its own, a supplement with the paradigm of paradigms/extra-forms.yaml.
Its tag always has a variant's mark, so the word's usual form is still generated first.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from os.path import commonprefix
from typing import NamedTuple

from morphcfg.compiler.entries import EXTRA_FORM_PARADIGM, Entry
from morphcfg.compiler.expansion import Expander
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.errors import InflectionError, SourceError, TagError
from morphcfg.maintenance.ranking import SURE_PROBABILITY, Suggestion
from morphcfg.tags.patterns import matcher, pattern_items
from morphcfg.tags.positions import (
    BASIC,
    POSITIONS,
    TAG_LENGTH,
    VARIANT,
    VERB,
    WITHOUT_VARIANT,
    word_class_in,
)
from morphcfg.tags.requests import read_request
from morphcfg.text.cleaning import LONGEST_WORD, clean_word
from morphcfg.words.forms import forms_of

_STANDARD_MARKS = "1234"  # the values of a tag's last position for standard variants
_MARKS_WITHIN_A_FORM = "-.'’"  # what a form may hold beside letters and digits
_MAX_SHOWN_CELLS = 6


class FormRequest(NamedTuple):
    """A form that the user wants a word to have, with the pattern that selects its cell."""

    pattern: str  # without the tag's last position
    mark: str  # that position, if the user has chosen a variant such as the colloquial 6
    form: str

    @classmethod
    def read(cls, text: str) -> FormRequest:
        """Read TAG=FORM, where TAG is a tag, a pattern or features: Case=Gen|Number=Plur=koňů."""
        tag, _, form = text.rpartition("=")
        form = clean_word(form)
        if not tag.strip() or not form:
            raise TagError(f"--extra-form takes TAG=FORM, such as NNIS6=šamponě, not {text!r}")
        try:
            pattern = read_request(tag.strip())
            matcher(pattern)
        except TagError as error:
            raise TagError(f"--extra-form takes TAG=FORM, and in {text!r}: {error}") from None
        items = pattern_items(pattern)
        if not items:
            raise TagError(f"--extra-form takes TAG=FORM, and {tag!r} in {text!r} is no tag")
        marks = "".join(items[VARIANT:]).strip("[]")
        mark = marks[:1] if marks[:1].isdigit() else ""
        return cls("".join(items[:VARIANT]), mark, form)


class ExtraForm(NamedTuple):
    """A form with its place in a word. Its `cell` is a tag without the last position."""

    word: Lexeme
    cell: str
    form: str
    mark: str  # the last position, or "" for the first standard variant that is free


def place_form(request: FormRequest, words: Sequence[Lexeme]) -> ExtraForm:
    """Return the one cell of the homonyms `words` that the request selects.

    A whole tag may also name a cell that the word lacks. Raises InflectionError if there is no
    such cell, or more than one.
    """
    letters = [letter for letter in request.form if letter not in _MARKS_WITHIN_A_FORM]
    if not "".join(letters).isalnum() or len(request.form) > LONGEST_WORD:
        raise InflectionError(f"{request.form!r} is not one word")
    places = [place for word in words for place in _selected_cells(request, word)]
    places = places or [place for word in words for place in _missing_cells(request, word)]
    # Homonyms of one class and with the same traits would get the very same entry.
    distinct = {(place.cell, place.word.inflection.traits): place for place in reversed(places)}
    if len(distinct) == 1:
        return places[0]
    lemma = words[0].lemma
    cells = list(dict.fromkeys(place.cell.rstrip("-") for place in places))
    if not cells:
        classes = dict.fromkeys(word_class_in(word.inflection.lemma_tag) for word in words)
        raise InflectionError(
            f"{lemma!r} ({', '.join(classes)}) has no cell {request.pattern};"
            " for a cell that it lacks, give the whole tag"
        )
    if len(cells) > 1:
        shown = ", ".join(cells[:_MAX_SHOWN_CELLS])
        raise InflectionError(
            f"{request.pattern} selects {len(cells)} cells of {lemma!r}, such as {shown};"
            f" give one --extra-form for each cell that has {request.form!r}"
        )
    # What is left are homonyms that differ in a trait: a given name and a surname, or two verbs.
    if places[0].cell.startswith(VERB):
        raise InflectionError(f"there are several verbs {lemma!r}; choose one with --aspect")
    return places[0]


def _selected_cells(request: FormRequest, word: Lexeme) -> list[ExtraForm]:
    """Return the form in each of the word's cells that the request selects.

    A pattern that leaves negation open selects each cell twice. The form then has the prefixes
    of the known form that begins most like it. It is returned without them, so that neplakám
    also gives plakám.
    """
    selected = forms_of(word, request.pattern)
    if not selected:
        return []

    def shared_length(known: Analysis) -> int:
        if not request.form.startswith("".join(known.prefixes)):
            return -1
        return len(commonprefix([known.form(), request.form]))  # noqa: RUF071 (these are no paths)

    prefixes = max(selected, key=shared_length).prefixes
    alike = [known for known in selected if known.prefixes == prefixes]
    bare_form = request.form.removeprefix("".join(prefixes))
    if prefixes and bare_form not in ("", request.form):
        cells = [cell for known in alike for cell in _cells_behind_prefixes(known)]
        return [ExtraForm(word, cell, bare_form, request.mark) for cell in dict.fromkeys(cells)]
    cells = [known.tag[:VARIANT] for known in alike]
    return [ExtraForm(word, cell, request.form, request.mark) for cell in dict.fromkeys(cells)]


def _cells_behind_prefixes(known: Analysis) -> list[str]:
    """Return the cell from which a prefixed form is made: that of pláču, for nepláču."""
    inflection = known.lexeme.inflection
    return [
        cell.tag[:VARIANT]
        for chain in inflection.chains_by_form["".join(known.prefixes)]
        for cell in inflection.cells
        if cell.ending == known.ending
        and inflection.tag_with_prefixes(chain, cell.tag) == known.tag
    ]


def _missing_cells(request: FormRequest, word: Lexeme) -> list[ExtraForm]:
    """Return the form in a new cell, if the request is a whole tag of the word's class."""
    cell = request.pattern
    is_whole = len(cell) == TAG_LENGTH - 1 and all(
        value in values for value, values in zip(cell, POSITIONS.values(), strict=False)
    )
    if is_whole and word_class_in(cell) == word_class_in(word.inflection.lemma_tag):
        return [ExtraForm(word, cell, request.form, request.mark)]
    return []


def evident_places(form: str, word: Lexeme, ranked: Sequence[Suggestion]) -> list[ExtraForm]:
    """Return the cells of a known word to which a new form evidently belongs, or none.

    `ranked` are the ways to inflect the word's lemma that produce the form. Nearly all of them
    must put it into the same cells, and the word must have one form for all those cells too.
    """
    probabilities: dict[frozenset[str], float] = defaultdict(float)
    for suggestion in ranked:
        tags = frozenset(tag for tag, other in suggestion.standard_forms if other == form)
        probabilities[tags] += suggestion.probability
    tags = max(probabilities, key=probabilities.__getitem__)
    known = [analysis for analysis in forms_of(word) if analysis.tag[WITHOUT_VARIANT] in tags]
    spellings_by_cell: dict[str, set[str]] = defaultdict(set)
    for analysis in known:
        spellings_by_cell[analysis.tag[:VARIANT]].add(analysis.form())
    if not tags or probabilities[tags] < SURE_PROBABILITY or len(spellings_by_cell) != len(tags):
        return []
    if not set.intersection(*spellings_by_cell.values()):
        return []
    return [place_form(FormRequest(cell, "", form), [word]) for cell in spellings_by_cell]


def entry_for(extra: ExtraForm, supplements: Sequence[Lexeme], expander: Expander) -> Entry | None:
    """Return the entry for an extra form, or None if the word or a supplement has it already."""
    inflection = extra.word.inflection
    in_cell = [
        known
        for lexeme in (extra.word, *supplements)
        for known in forms_of(lexeme)
        if known.tag[:VARIANT] == extra.cell
    ]
    if any(known.form() == extra.form for known in in_cell):
        return None
    taken_marks = {known.tag[VARIANT] for known in in_cell}
    free_marks = (free for free in _STANDARD_MARKS if free not in taken_marks)
    tag = extra.cell + (extra.mark or next(free_marks, _STANDARD_MARKS[-1]))
    prefixes = [
        prefix.name
        for prefix in inflection.prefixes
        if prefix.name in expander.labels(EXTRA_FORM_PARADIGM)
        and inflection.tag_with_prefixes((prefix,), extra.cell + BASIC)
    ]
    traits = [trait for trait in inflection.traits if trait in expander.book.labels]
    particulars = " ".join([f"{tag}={extra.form}", *prefixes, *traits])
    entry = Entry(extra.word.lemma, EXTRA_FORM_PARADIGM, particulars)
    # A lexicon line has its own use for a dot in a tag, and for the forms 0 and none.
    try:
        is_written_right = (extra.form, tag) in expander.expand(entry).forms()
    except SourceError:
        is_written_right = False
    if not is_written_right:
        raise InflectionError(f"a lexicon file cannot hold the form {extra.form!r} as {tag}")
    return entry
