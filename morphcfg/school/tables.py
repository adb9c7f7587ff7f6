"""A word's table of forms as plain data, laid out as a school grammar has it.

This module chooses and labels the forms and describes the word. morphcfg.school.sections puts the
forms into grids, and morphcfg.formats.word_tables writes the result as text.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypedDict

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.messages import in_language, message
from morphcfg.school import read_school_file
from morphcfg.school.models import PSEUDO_MODELS, model_of, split_at_ending
from morphcfg.school.sections import (
    Section,
    Variant,
    arrange_in_sections,
    representative_tag,
    variants_in_sections,
)
from morphcfg.school.styles import ABBREVIATION, BOOKISH, COLLOQUIAL, STANDARD, style_of
from morphcfg.school.tenses import CONDITIONAL, FUTURE, PAST, compound_forms
from morphcfg.tags.meanings import meaning
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import DETAILED_POS, GENDER, NEGATION, PERSON, POS
from morphcfg.tags.traits import aspect_of
from morphcfg.words.forms import usual_first

_STYLE_ORDER = (STANDARD, BOOKISH, COLLOQUIAL)  # of the variants within a cell

# Values in a tag.
_NOUN, _VERB = "N", "V"
_PAST_PARTICIPLE = "Vp"
_ANY_GENDER = "X"
_SECOND_PERSON = "2"
_NEGATED = "N"


class WordTable(TypedDict):
    """All that a school grammar shows of one word. docs/tables.md describes it for users."""

    word: str  # the heading: a lemma with its clitic (bát se), or a headword (lidé)
    lemma: str  # as the lexicon has it: bát, člověk
    description: str  # such as "noun, feminine, model píseň, paradigm dlaň"
    model: str | None  # the school's model word (vzor)
    paradigm: str
    guessed: bool
    note: str | None  # such as "šel is a form of jít"
    partners: list[str]  # a verb's counterparts of the other aspect
    abbreviations: list[str]
    sections: list[Section]


class TableWord(NamedTuple):
    """A word to make a table of: the heading, the lexeme, and the forms to choose from.

    The forms need not be those of the lexeme alone: rok also has its abbreviation r., and the
    headword lidé has only the plural of člověk.
    """

    title: str
    lexeme: Lexeme
    forms: list[Analysis]

    @property
    def is_verb(self) -> bool:
        return self.lexeme.inflection.lemma_tag.startswith(_VERB)


def variants_in(table: WordTable) -> Iterator[Variant]:
    """Yield the variants of every cell in the table."""
    return variants_in_sections(table["sections"])


def table_of(word: TableWord, language: str, *, standard: bool) -> WordTable:
    """Return the word's table, with titles and notes in `language`.

    With `standard`, the bookish forms, the colloquial forms and the abbreviations are left out.
    The keys `note` and `partners` are left empty for the caller to fill in.
    """
    lexeme = word.lexeme
    model = model_of(lexeme, word.forms)
    model_word = None if model in PSEUDO_MODELS else model
    forms = sorted(_forms_to_show(word), key=usual_first)
    variants = [_as_variant(form, model_word, language) for form in forms]
    if standard:
        variants = [variant for variant in variants if variant["style"] == STANDARD]
    abbreviations = [variant["form"] for variant in variants if variant["style"] == ABBREVIATION]
    sections = arrange_in_sections(lexeme, _variants_for_cells(variants), language)
    lemma, _, _clitic = lexeme.lemma.partition(" ")
    return {
        "word": word.title,
        "lemma": lemma,
        "description": _describe(lexeme, model, language),
        "model": model_word,
        "paradigm": lexeme.inflection.paradigm,
        "guessed": lexeme.guessed,
        "note": None,
        "partners": [],
        "abbreviations": list(dict.fromkeys(abbreviations)),
        "sections": sections,
    }


def _forms_to_show(word: TableWord) -> list[Analysis]:
    """Return the forms that go into the table. Regular negations, such as nedělám, do not."""
    forms = _with_compound_tenses(word) if word.is_verb else word.forms
    return [form for form in forms if not _is_regular_negation(form)]


def _with_compound_tenses(verb: TableWord) -> list[Analysis]:
    """Return a verb's forms with its affirmative compound forms in place of the past participles.

    The participle psal is still shown, as the third person of the past. A participle with the
    enclitic -s of the second person, such as psals, is kept and follows psal jsi.
    """
    forms = [form for form in verb.forms if form.tag[DETAILED_POS] != _PAST_PARTICIPLE]
    for tense in (PAST, FUTURE, CONDITIONAL):
        in_tense = compound_forms(verb.lexeme, tense)
        forms += [form for form in in_tense if form.tag[NEGATION] != _NEGATED]
    participles = [form for form in verb.forms if form.tag[DETAILED_POS] == _PAST_PARTICIPLE]
    return forms + [form for form in participles if form.tag[PERSON] == _SECOND_PERSON]


def _is_regular_negation(form: Analysis) -> bool:
    """Return whether the form is negated by a prefix, and has no irregular negation beside it.

    The paradigm of být spells out the irregular není. So nejsem and the other negations in that
    tense do not count as regular either, and the table shows the whole negated tense.
    """
    if form.tag[NEGATION] != _NEGATED or not form.prefixes:
        return False
    # Any negated form of the same detailed part of speech and tense, such as VB??????P?N.
    is_similar_negation = matcher(f"{form.tag[DETAILED_POS]}??????{form.tag.tense}?{_NEGATED}")
    return not any(is_similar_negation(cell.tag) for cell in form.lexeme.inflection.cells)


def _as_variant(form: Analysis, model: str | None, language: str) -> Variant:
    """Return the form with its style, its note and, if the word has a model, its school ending."""
    return {
        "form": form.form(),
        "tag": form.tag,
        "style": style_of(form),
        "note": _note_for(form.tag, language),
        "cut": split_at_ending(form, model) if model else [form.form(), "", ""],
    }


def _note_for(tag: str, language: str) -> str | None:
    """Return the note that forms with this tag get, such as "unstressed" for mi, or None."""
    for tag_pattern, translations in read_school_file("layouts")["notes"].items():
        if matcher(tag_pattern)(tag):
            return in_language(translations, language)
    return None


def _variants_for_cells(variants: Sequence[Variant]) -> list[Variant]:
    """Return the variants without abbreviations, in the order that they have within a cell.

    They are sorted by style, and within a style those without a note come first.
    """
    full_forms = [variant for variant in variants if variant["style"] in _STYLE_ORDER]
    return sorted(
        full_forms,
        key=lambda variant: (_STYLE_ORDER.index(variant["style"]), variant["note"] or ""),
    )


def _describe(lexeme: Lexeme, model: str | None, language: str) -> str:
    """Return a line about the word, such as "noun, feminine, model píseň, paradigm dlaň"."""
    tag = representative_tag(lexeme)
    paradigm = lexeme.inflection.paradigm
    parts = [meaning("pos", tag[POS], language)]
    if tag[POS] == _NOUN and tag[GENDER] != _ANY_GENDER:
        parts.append(message("gender", language, gender=meaning("gender", tag[GENDER], language)))
    if tag[POS] == _VERB and (aspect := aspect_of(lexeme.inflection.traits)):
        parts.append(message(aspect, language))
    if model:
        message_key = model if model in PSEUDO_MODELS else "model"
        parts.append(message(message_key, language, model=model))
    if paradigm != model:
        parts.append(message("paradigm", language, paradigm=paradigm))
    if lexeme.guessed:
        parts.append(message("guessed", language))
    return ", ".join(parts)
