"""Answering a request for a word's forms in the way that a school grammar would.

The generator knows only the lexicon's lemmas and forms of one word. This module adds headwords
such as náš, compound tenses such as budu dělat, and the choice of standard forms only.
"""

from __future__ import annotations

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.school.headwords import headword_of
from morphcfg.school.styles import STANDARD, style_of
from morphcfg.school.tenses import CONDITIONAL, FUTURE, PAST, compound_forms
from morphcfg.tags.patterns import matcher, pattern_items
from morphcfg.tags.positions import NEGATION, PERSON, POS, SUBPOS, TAG_LENGTH, TENSE
from morphcfg.tags.traits import aspect_of
from morphcfg.words.forms import forms_of, usual_first
from morphcfg.words.generation import Generator
from morphcfg.words.plain_generation import plain_forms
from morphcfg.words.selection import Selection

# Items of a tag pattern. Each item says what one position of the tag may hold.
_ANY_VALUE = "?"
_VERB = "V"
_CONDITIONAL_SUBPOS = "c"
_PAST_TENSE, _PRESENT_TENSE, _FUTURE_TENSE = "R", "P", "F"
_AFFIRMATIVE = "A"


def forms_for(
    generator: Generator, lemma: str, selection: Selection, *, guess: bool, standard: bool
) -> list[Analysis]:
    """Return the selected forms of a lemma or a headword, the usual form first.

    A verb's compound forms are included if the selection names their tense or mood. With `guess`,
    an unknown lemma is inflected by analogy. With `standard`, bookish forms, colloquial forms and
    abbreviations are left out. A grammar by itself has only the forms of its paradigms.
    """
    if generator.analyzer.lexicon.own_grammar:
        return plain_forms(generator.analyzer, lemma, selection, standard=standard)
    forms = generator.generate(lemma, selection, guess=guess)
    is_known_lemma = bool(forms) and not forms[0].lexeme.guessed and forms[0].lexeme.lemma == lemma
    headword = None if is_known_lemma else headword_of(generator.analyzer, lemma)
    if headword:
        forms = selection.select(headword.forms(selection.pattern))
    elif selection.pattern:
        forms = _with_compound_forms(forms, generator, lemma, selection, guess=guess)
    if standard:
        return [form for form in forms if style_of(form) == STANDARD]
    return forms


def _with_compound_forms(
    simple_forms: list[Analysis],
    generator: Generator,
    lemma: str,
    selection: Selection,
    *,
    guess: bool,
) -> list[Analysis]:
    """Return the generator's forms, and with them the compound ones if the selection wants any."""
    items = (pattern_items(selection.pattern) + [_ANY_VALUE] * TAG_LENGTH)[:TAG_LENGTH]
    tense = _requested_tense(items, has_simple_forms=bool(simple_forms))
    if tense is None:
        return simple_forms
    # Negated compound forms are returned only on request.
    items[NEGATION] = items[NEGATION].replace(_ANY_VALUE, _AFFIRMATIVE)
    simple_spellings = {form.form() for form in simple_forms}
    forms = list(simple_forms)
    for lexeme in generator.lexemes(lemma, _VERB, guess=guess):
        if lexeme.inflection.lemma_tag.startswith(_VERB):
            in_tense = _forms_in_tense(lexeme, tense, items, selection)
            forms += [form for form in in_tense if form.form() not in simple_spellings]
    return sorted(forms, key=usual_first)


def _requested_tense(items: list[str], *, has_simple_forms: bool) -> str | None:
    """Return the compound tense that the items of a tag pattern ask for, or None.

    A request for the past that names no person means the participle (psala) rather than the
    compound forms (psala jsem), provided that the generator has found a participle for it.
    """
    if items[POS].upper() not in (_VERB, _ANY_VALUE):
        return None
    if items[SUBPOS] == _CONDITIONAL_SUBPOS:
        return CONDITIONAL
    names_person = items[PERSON] != _ANY_VALUE
    if items[TENSE] == _PAST_TENSE and (names_person or not has_simple_forms):
        return PAST
    if items[TENSE] == _FUTURE_TENSE:
        return FUTURE
    return None


def _forms_in_tense(
    verb: Lexeme, tense: str, items: list[str], selection: Selection
) -> list[Analysis]:
    """Return the verb's forms in a compound tense that match the pattern items and the selection.

    The future of a perfective or biaspectual verb includes its present forms: udělám.
    """
    if selection.newer:  # The request is a tag of another tagset, which our patterns cannot match.
        return selection.select(compound_forms(verb, tense))
    matches_tag = matcher("".join(items))
    forms = [form for form in compound_forms(verb, tense) if matches_tag(form.tag)]
    if tense == FUTURE and aspect_of(verb.inflection.traits) in ("perfective", "both"):
        present_items = list(items)
        present_items[TENSE] = _PRESENT_TENSE
        forms += forms_of(verb, "".join(present_items))
    return selection.select_by_lexical_features(forms)
