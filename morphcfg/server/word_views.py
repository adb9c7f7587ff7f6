"""The page's views of a word and of a sentence word by word, as data that static/views.js draws."""

from __future__ import annotations

from collections import defaultdict

from morphcfg.formats.derivations import relation_name
from morphcfg.formats.trees import as_nested_lists
from morphcfg.morphology import Morphology
from morphcfg.school.tables import WordTable, variants_in
from morphcfg.sentences.result import Token
from morphcfg.server.intents import form_in_table, is_negated, matching_forms, verb_tables
from morphcfg.server.phrase_views import JsonObject, usage_examples
from morphcfg.tags.meanings import meaning, summary
from morphcfg.tags.positions import DETAILED_POS, POS, UP_TO_GENDER
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.words.reading import Reading

_MOST_LEMMAS = 4  # whose tables are shown for one form
_MOST_RELATIVES = 12  # that are listed for one relation of word formation
# The tags' beginnings for a passive participle, punctuation, and a number in digits. The tagger
# may give these another lemma than the analyser does, though the reading is the same.
_TAGS_WITH_TWO_LEMMAS = ("Vs", "Z:", "C=")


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
    tables = _tables(czech, [chosen, *readings], language) if chosen.paradigm else []
    view: JsonObject = {
        "tables": tables,
        "forms": sorted({text.lower(), *map(form_in_table, readings)}),
        "is_negated": is_negated(chosen),
        "readings": [_describe_reading(reading, language) for reading in readings],
        "chosen": reading_index,
        "tree": as_nested_lists(chosen.tree),
        "cut": _split_off_ending(chosen, tables),
        "family": _family(czech, chosen.lemma, language),
    }
    if chosen.tag.pos == "N" or text.isdigit():
        view |= usage_examples(czech, chosen.lemma, number, language)
    return view


def sentence_view(czech: Morphology, text: str, language: str) -> JsonObject:
    """Return each token of a text with the reading that the tagger chose, and those it did not."""
    tokens = [token for sentence in czech.tag(text) for token in sentence]
    return {"tokens": [_describe_token(czech, token, language) for token in tokens]}


def _describe_token(czech: Morphology, token: Token, language: str) -> JsonObject:
    """Return a token's data, with the readings that `lost` to the tagger's choice.

    `reading` is the index of the chosen reading in the word's view, for a link to its table. It is
    None if the word has no table.
    """
    readings = czech.analyze(token.form, guess=True) if len(token.form) <= LONGEST_WORD else []
    rejected = [reading for reading in readings if not _is_chosen(reading, token)]
    chosen_index = next(
        (index for index, reading in enumerate(readings) if reading not in rejected), 0
    )
    has_table = readings and readings[chosen_index].paradigm
    return {
        "form": token.form,
        "lemma": token.lemma,
        "tag": token.tag,
        "pos": meaning("pos", token.tag.pos, language),
        "words": summary(token.tag, language),
        "guessed": token.guessed,
        "reading": chosen_index if has_table else None,
        "lost": [_describe_reading(reading, language) for reading in rejected],
    }


def _is_chosen(reading: Reading, token: Token) -> bool:
    """Say whether a reading of a token's form is the one that the tagger gave to the token."""
    if reading.tag != token.tag:
        return False
    return reading.lemma == token.lemma or reading.tag[DETAILED_POS] in _TAGS_WITH_TWO_LEMMAS


def _describe_reading(reading: Reading, language: str) -> JsonObject:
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
