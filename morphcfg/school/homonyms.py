"""Finding the words that somebody means by looking up a table, and making a table for each.

One spelling may mean several words: stát is a noun and two verbs. It may also be an inflected
form: šel leads to the table of jít.

A supplement is a lexeme that only holds extra forms of another word, such as the colloquial du of
jít or the abbreviation r. of rok. It has that word's lemma but no `lemma_tag`, and its forms go
into that word's table.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from morphcfg.dictionary.lookup import Lexeme
from morphcfg.messages import message
from morphcfg.school.headwords import headword_of
from morphcfg.school.tables import TableWord, WordTable, table_of
from morphcfg.tags.positions import POS, UP_TO_GENDER
from morphcfg.words.forms import forms_of, word_class_test
from morphcfg.words.generation import Generator
from morphcfg.words.reflexives import clitic_of, with_clitic
from morphcfg.words.selection import Selection


class _Match(NamedTuple):
    """A word that a query means. `by_inflected_form` is set if the query is not its lemma."""

    word: TableWord
    by_inflected_form: bool = False


def tables_for(
    generator: Generator,
    word: str,
    selection: Selection,
    language: str,
    *,
    guess: bool,
    standard: bool,
) -> list[WordTable]:
    """Return a table for each word that has this lemma, headword or form and fits the selection.

    Homonyms with exactly the same forms, as a given name and a surname may be, share one table.
    With `guess`, an unknown word is inflected by analogy. With `standard`, a table has only the
    standard forms. `language` is that of the titles and notes.
    """
    tables: list[WordTable] = []
    for match in _look_up(generator, word, selection, guess=guess):
        table = table_of(match.word, language, standard=standard)
        if match.word.is_verb:
            partners = generator.analyzer.families.partners(table["lemma"])
            _add_aspect_partners(table, partners, language)
        if match.by_inflected_form:
            table["note"] = message("form-of", language, word=word, lemma=match.word.title)
        is_duplicate = any(table["sections"] == earlier["sections"] for earlier in tables)
        if table["sections"] and not is_duplicate:
            tables.append(table)
    return tables


def _add_aspect_partners(table: WordTable, partners: list[str], language: str) -> None:
    """Write into a verb's table its counterparts of the other aspect: napsat for psát."""
    table["partners"] = partners
    if partners:
        table["description"] += "; " + message("partner", language, verbs=", ".join(partners))


def _look_up(
    generator: Generator, query: str, selection: Selection, *, guess: bool
) -> Iterator[_Match]:
    """Yield the words that a query means: first the headword, if it is one, and then the lemmas.

    Only if it is neither is the query taken for an inflected form. Failing that too, it is taken
    for a new lemma whose paradigm must be guessed, if `guess` allows.
    """
    analyzer = generator.analyzer
    lexemes_with_form = [
        analysis.lexeme for analysis in analyzer.analyze(query) if analysis.lexeme.inflection.cells
    ]
    # The generator also finds a lemma that the lexicon does not list in this spelling: matka for
    # Matka, and Praha for praha. Such a lemma does not count if a guess was asked for, nor if the
    # query is in lower case and is a form of some word just as it stands.
    is_listed_lemma = bool(analyzer.lexicon.lexemes(query))
    allows_respelling = not guess and (query[:1].isupper() or not lexemes_with_form)
    homonyms = generator.lexemes(query) if is_listed_lemma or allows_respelling else []
    selected_homonyms = _select_lexemes(homonyms, selection)

    matches = []
    headword = headword_of(analyzer, query)
    if headword and _select_lexemes([headword.lexeme], selection):
        matches.append(_Match(TableWord(query, headword.lexeme, headword.forms())))
    matches += map(_Match, _table_words(homonyms, selected_homonyms))

    if matches:
        yield from matches
    elif selected_by_form := _select_lexemes(lexemes_with_form, selection):
        yield from _matches_by_form(generator, query, selected_by_form)
    elif guess:
        guesses = generator.lexemes(query, selection.word_class, guess=True)
        yield from map(_Match, _table_words(guesses, _select_lexemes(guesses, selection)))


def _select_lexemes(lexemes: Sequence[Lexeme], selection: Selection) -> list[Lexeme]:
    """Return the lexemes that have the selection's word class and traits, such as the aspect."""
    has_word_class = word_class_test(selection.word_class)
    return [
        lexeme
        for lexeme in lexemes
        if has_word_class(lexeme.inflection)
        and selection.select_by_lexical_features(forms_of(lexeme))
    ]


def _matches_by_form(
    generator: Generator, form: str, lexemes_with_form: Sequence[Lexeme]
) -> Iterator[_Match]:
    """Yield a match for each word that the form belongs to.

    Each lemma is looked up afresh, because the table needs the word's supplements too. The
    paradigm tells which of that lemma's homonyms have the form.
    """
    paradigms_by_lemma: dict[str, set[str]] = {}
    for lexeme in lexemes_with_form:
        paradigms_by_lemma.setdefault(lexeme.lemma, set()).add(lexeme.inflection.paradigm)
    for lemma, paradigms in paradigms_by_lemma.items():
        homonyms = generator.lexemes(lemma)
        selected = [lexeme for lexeme in homonyms if lexeme.inflection.paradigm in paradigms]
        for word in _table_words(homonyms, selected):
            yield _Match(word, by_inflected_form=word.lexeme.lemma != form)


def _table_words(homonyms: Sequence[Lexeme], selected: Sequence[Lexeme]) -> Iterator[TableWord]:
    """Yield each selected word with all its forms, those of its supplements included.

    `homonyms` are all lexemes of one lemma, and `selected` are some of them. Selecting a
    supplement selects its word. A verb that is always reflexive gets its clitic: bát se.
    """
    for group in _group_with_supplements(homonyms):
        if not any(lexeme in selected for lexeme in group):
            continue
        if clitic := clitic_of(group[0]):
            group = [with_clitic(lexeme, clitic) for lexeme in group]
        main_lexeme = group[0]
        forms = [form for lexeme in group for form in forms_of(lexeme)]
        yield TableWord(main_lexeme.lemma, main_lexeme, forms)


def _group_with_supplements(homonyms: Sequence[Lexeme]) -> list[list[Lexeme]]:
    """Return a list for each word among the homonyms: its main lexeme, then its supplements.

    A supplement that belongs to none of the words makes a list by itself.
    """
    main_lexemes = [lexeme for lexeme in homonyms if lexeme.inflection.lemma_tag]
    supplements = [lexeme for lexeme in homonyms if not lexeme.inflection.lemma_tag]
    groups = {lexeme: [lexeme] for lexeme in main_lexemes}
    for supplement in supplements:
        owner = _owner_of(supplement, main_lexemes) or supplement
        groups.setdefault(owner, []).append(supplement)
    return list(groups.values())


def _owner_of(supplement: Lexeme, main_lexemes: Sequence[Lexeme]) -> Lexeme | None:
    """Return the lexeme whose extra forms the supplement holds, or None.

    That is the first one with the same detailed part of speech and gender or, failing that, the
    first one with the same part of speech. A word with the supplement's traits goes before the
    others, so that the form of a perfective verb does not go to its imperfective homonym.
    """
    traits = supplement.inflection.traits
    if traits:
        main_lexemes = sorted(main_lexemes, key=lambda lexeme: lexeme.inflection.traits != traits)
    supplement_tag = supplement.inflection.cells[0].tag
    for positions in (UP_TO_GENDER, POS):
        for lexeme in main_lexemes:
            if lexeme.inflection.lemma_tag[positions] == supplement_tag[positions]:
                return lexeme
    return None
