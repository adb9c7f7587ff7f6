"""The page's view of a word, as data that static/views.js draws."""

from __future__ import annotations

from collections import defaultdict

from morphcfg.formats.derivations import relation_name
from morphcfg.formats.trees import as_nested_lists
from morphcfg.morphology import Morphology
from morphcfg.school.tables import WordTable, variants_in
from morphcfg.server.intents import form_in_table, is_negated, matching_forms, verb_tables
from morphcfg.server.phrase_views import JsonObject, usage_examples
from morphcfg.tags.meanings import summary
from morphcfg.tags.positions import POS, UP_TO_GENDER
from morphcfg.words.reading import Reading

_MOST_LEMMAS = 4  # whose tables are shown for one form
_MOST_RELATIVES = 12  # that are listed for one relation of word formation


def word_view(
    czech: Morphology, text: str, reading_index: int, number: str, language: str
) -> JsonObject:
    """Return a word's tables and readings, and the tree and family of the chosen reading.

    The chosen reading's tables come first, and `forms` are those that the page highlights in them.
    A verb of several words, such as smát se or budu psát, has no readings. `number` is the one that
    the visitor has typed to count a noun with, or is empty.
    """
    if " " in text and (tables := verb_tables(czech, text, language)):
        return {
            "tables": tables,
            "forms": [form for table in tables for form in matching_forms(czech, table, text)],
            "is_negated": any(is_negated(czech.analyze(word)[0]) for word in text.split()),
            "family": _family(czech, tables[0]["lemma"], language),
        }
    readings = czech.analyze(text, guess=True)
    reading_index = min(reading_index, len(readings) - 1)
    chosen = readings[reading_index]
    # A word of its own, such as nešťastný, is not also shown as the negation of another.
    shown = [other for other in readings if is_negated(chosen) or not is_negated(other)]
    tables = _tables(czech, [chosen, *shown], language) if chosen.paradigm else []
    view: JsonObject = {
        "tables": tables,
        "forms": sorted({text.lower(), *map(form_in_table, shown)}),
        "is_negated": is_negated(chosen),
        "readings": [describe_reading(reading, language) for reading in readings],
        "chosen": reading_index,
        "tree": as_nested_lists(chosen.tree),
        "cut": _split_off_ending(chosen, tables),
        "family": _family(czech, chosen.lemma, language),
    }
    if chosen.tag.pos == "N" or text.isdigit():
        view |= usage_examples(czech, chosen.lemma, number, language)
    return view


def describe_reading(reading: Reading, language: str) -> JsonObject:
    """Return a reading's data. `words` is its tag spelt out in words."""
    return {
        "lemma": reading.lemma,
        "tag": reading.tag,
        "words": summary(reading.tag, language),
        "guessed": reading.guessed,
        "aspect": reading.aspect if reading.tag.pos == "V" else None,
    }


def _tables(czech: Morphology, readings: list[Reading], language: str) -> list[WordTable]:
    """Return the tables of the words that a form belongs to, in the order of its readings.

    If the first reading is a guess, return only one table, for that guess.
    """
    first = readings[0]
    if first.guessed:
        tag_pattern = first.tag[UP_TO_GENDER]
        return czech.tables(first.lemma, tag_pattern, language=language, guess=True)[:1]
    paradigms_of_lemma: dict[str, list[str]] = defaultdict(list)
    for reading in readings:
        if reading.paradigm and not reading.guessed:
            paradigms_of_lemma[reading.lemma].append(reading.paradigm)
    tables = []
    for lemma, paradigms in list(paradigms_of_lemma.items())[:_MOST_LEMMAS]:
        lemma_tables = czech.tables(lemma, language=language)
        with_the_form = [
            table
            for paradigm in dict.fromkeys(paradigms)
            for table in lemma_tables
            if table["paradigm"] == paradigm
        ]
        tables += with_the_form
        # A visitor who types the lemma itself gets all the words that have it, as with stát.
        if lemma.lower() == first.form.lower() or not with_the_form:
            tables += [table for table in lemma_tables if table not in with_the_form]
    return tables


def _split_off_ending(reading: Reading, tables: list[WordTable]) -> list[str]:
    """Return a form in two parts, cut before its ending as the tables cut it: matc and e.

    Only the end of the form is compared, so that nevidím is cut as vidím is. A form that the
    tables lack gets an empty ending.
    """
    form = reading.form
    for table in tables:
        for variant in variants_in(table):
            before_ending, ending, _ = variant["cut"]
            inflected_word = (before_ending + ending).split()[-1]  # a cell may have several words
            is_same_pos = variant["tag"][POS] == reading.tag[POS]
            if is_same_pos and form.lower().endswith(inflected_word.lower()):
                cut = len(form) - len(ending)
                return [form[:cut], form[cut:]]
    return [form, ""]


def _family(czech: Morphology, lemma: str, language: str) -> JsonObject:
    """Return the words that a lemma is formed from, and pairs of a relation and related words."""
    related = [
        [relation_name(relation, language), words[:_MOST_RELATIVES]]
        for relation, words in czech.related(lemma).items()
    ]
    return {"bases": czech.bases(lemma), "related": related}
