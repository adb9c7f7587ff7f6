"""Everyday requests for forms: those that the generator answers, and those that go beyond it."""

from __future__ import annotations

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.school.headwords import headword_of
from morphcfg.school.styles import STANDARD, style_of
from morphcfg.school.tenses import CONDITIONAL, FUTURE, PAST, compound_forms
from morphcfg.tags.patterns import matcher, pattern_items
from morphcfg.tags.positions import LENGTH, NEGATION, PERSON, POS, SUBPOS, TENSE
from morphcfg.tags.traits import aspect_of
from morphcfg.words.forms import forms_of, preference
from morphcfg.words.generation import Generator
from morphcfg.words.selection import Selection


def _tense_asked(items: list[str], has_answer: bool) -> str | None:
    """The compound tense that a pattern names. For the past, the participle may be enough."""
    if items[POS] not in "Vv?":
        return None
    if items[SUBPOS] == "c":
        return CONDITIONAL
    if items[TENSE] == "R" and (items[PERSON] != "?" or not has_answer):
        return PAST
    return FUTURE if items[TENSE] == "F" else None


def _in_tense(verb: Lexeme, tense: str, items: list[str], selection: Selection) -> list[Analysis]:
    if selection.newer:
        return selection.select(compound_forms(verb, tense))
    selects = matcher("".join(items))
    found = [form for form in compound_forms(verb, tense) if selects(form.tag)]
    if tense == FUTURE and aspect_of(verb.inflection.traits) in ("perfective", "both"):
        found += forms_of(verb, "".join([*items[:TENSE], "P", *items[TENSE + 1 :]]))
    return selection.by_traits(found)


def forms_for(
    generator: Generator, lemma: str, selection: Selection, *, guess: bool, standard: bool
) -> list[Analysis]:
    """Like `generator.generate`, and also for náš, for budu dělat, and for the standard alone."""
    found = generator.generate(lemma, selection, guess=guess)
    is_sure = found and not found[0].lexeme.guessed and found[0].lexeme.lemma == lemma
    if not is_sure and (word := headword_of(generator.analyzer, lemma)):
        found = selection.select(word.forms(selection.positions))
    elif selection.positions:
        items = (pattern_items(selection.positions) + ["?"] * LENGTH)[:LENGTH]
        if tense := _tense_asked(items, bool(found)):
            items[NEGATION] = items[NEGATION].replace("?", "A")
            given = {form.form() for form in found}
            found += [
                form
                for verb in generator.lexemes(lemma, "V", guess=guess)
                if verb.inflection.lemma_tag.startswith("V")
                for form in _in_tense(verb, tense, items, selection)
                if form.form() not in given
            ]
            found.sort(key=preference)
    return [form for form in found if style_of(form) == STANDARD] if standard else found
