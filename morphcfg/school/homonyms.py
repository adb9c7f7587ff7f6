"""Which words somebody means who looks up a table: stát is three, and šel is a form of jít."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from morphcfg.dictionary.lookup import Lexeme
from morphcfg.messages import message
from morphcfg.school.headwords import headword_of
from morphcfg.school.tables import TableWord, WordTable, table_of
from morphcfg.tags.positions import KIND_AND_GENDER, POS
from morphcfg.words.forms import forms_of, steering
from morphcfg.words.generation import Generator
from morphcfg.words.reflexives import clitic_of, with_clitic
from morphcfg.words.selection import Selection


def _owner(supplement: Lexeme, words: Sequence[Lexeme]) -> Lexeme | None:
    """The word whose extra forms a supplement holds: du belongs to jít, and r. to rok."""
    tag = supplement.inflection.cells[0].tag
    for part in (KIND_AND_GENDER, POS):
        for word in words:
            if word.inflection.lemma_tag[part] == tag[part]:
                return word
    return None


def _table_words(lexemes: Sequence[Lexeme], chosen: Sequence[Lexeme]) -> Iterator[TableWord]:
    """The chosen ones of a lemma's lexemes, each with its supplements and its reflexive."""
    words = [own for own in lexemes if own.inflection.lemma_tag]
    groups = {word: [word] for word in words}
    for own in lexemes:
        if not own.inflection.lemma_tag:
            groups.setdefault(_owner(own, words) or own, []).append(own)
    for group in groups.values():
        if any(own in chosen for own in group):
            if clitic := clitic_of(group[0]):
                group = [with_clitic(own, clitic) for own in group]
            forms = [form for own in group for form in forms_of(own)]
            yield TableWord(group[0].lemma, group[0], forms)


def _looked_up(
    generator: Generator, word: str, selection: Selection, guess: bool
) -> Iterator[tuple[TableWord, bool]]:
    """Each word that is meant, and whether what was typed is only one of its forms."""
    allowed = steering(selection.word_class)

    def fits(lexeme: Lexeme) -> bool:
        return bool(allowed(lexeme.inflection) and selection.by_traits(forms_of(lexeme)))

    is_exact = bool(generator.analyzer.lexicon.lexemes(word))
    lexemes = generator.lexemes(word)
    forms = [own.lexeme for own in generator.analyzer.analyze(word) if own.lexeme.inflection.cells]
    is_respelt = not guess and (word[:1].isupper() or not forms)  # Matka, praha
    chosen = list(filter(fits, lexemes if is_exact or is_respelt else []))
    headword = headword_of(generator.analyzer, word)
    if headword and fits(headword.lexeme):
        yield TableWord(word, headword.lexeme, headword.forms()), False
        forms, guess = [], False
    if chosen:
        yield from ((own, False) for own in _table_words(lexemes, chosen))
    elif chosen := list(filter(fits, forms)):
        for lemma in dict.fromkeys(own.lemma for own in chosen):
            lexemes = generator.lexemes(lemma)
            paradigms = [own.inflection.paradigm for own in chosen if own.lemma == lemma]
            meant = [own for own in lexemes if own.inflection.paradigm in paradigms]
            yield from ((own, own.lexeme.lemma != word) for own in _table_words(lexemes, meant))
    elif guess:
        lexemes = generator.lexemes(word, selection.word_class, guess=True)
        yield from ((own, False) for own in _table_words(lexemes, list(filter(fits, lexemes))))


def _name_partners(table: WordTable, partners: list[str], language: str) -> None:
    table["partners"] = partners
    if partners:
        table["description"] += "; " + message("partner", language, verbs=", ".join(partners))


def tables_for(
    generator: Generator,
    word: str,
    selection: Selection,
    language: str,
    *,
    guess: bool,
    standard: bool,
) -> list[WordTable]:
    """Homonyms with just the same forms, as a given name and a surname may be, share a table."""
    tables: list[WordTable] = []
    for own, is_form in _looked_up(generator, word, selection, guess):
        table = table_of(own, language, standard=standard)
        if own.lexeme.inflection.lemma_tag.startswith("V"):
            _name_partners(table, generator.analyzer.families.partners(table["lemma"]), language)
        if is_form:
            table["note"] = message("form-of", language, word=word, lemma=own.title)
        if table["sections"] and all(table["sections"] != other["sections"] for other in tables):
            tables.append(table)
    return tables
