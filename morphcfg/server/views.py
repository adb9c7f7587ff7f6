"""The views of a text on the page, as plain data: a word, a phrase, a sentence and a list."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable
from typing import TypeAlias

from morphcfg.errors import InflectionError, InputError
from morphcfg.formats.trees import nested, relation_name
from morphcfg.morphology import Morphology
from morphcfg.school.tables import WordTable, variants_in
from morphcfg.server.intents import as_in_table, cells_spelling, verb_tables
from morphcfg.tagging.result import Token
from morphcfg.tags.meanings import meaning, summary
from morphcfg.tags.positions import KIND, KIND_AND_GENDER, NEGATION, POS
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.words.reading import Reading

Data: TypeAlias = dict[str, object]
CASES = tuple("1234567")
SALUTATION = "salutation"  # what a list may be put into, beside a case
_AMOUNTS = ("1", "2", "5")
_AMOUNT = re.compile(r"([-+]?\d(?:[\d\s.,/–-]*[\d-])?)(?:\s+(\D.*))?")  # 1 250 Kč
_MOST_LEMMAS, _MOST_RELATIVES = 4, 12


def _attempt(answer: Callable[[Callable[[str], None]], str]) -> Data:
    """An answer with its doubts, or none with its cause."""
    doubts: list[str] = []
    try:
        return {"text": answer(doubts.append), "doubts": doubts}
    except (InflectionError, InputError) as error:
        return {"text": None, "doubts": [str(error)]}


def case_names(language: str) -> dict[str, str]:
    return {case: f"{case}. {meaning('case', case, language)}" for case in CASES}


def _amounts(czech: Morphology, text: str, number: str, language: str) -> list[Data]:
    def counted(number: str, words: bool) -> Data:
        return _attempt(
            lambda warn: czech.count(number, text, words=words, warn=warn, language=language)
        )

    numbers = [number] if number else _AMOUNTS
    return [counted(own, words) for own in numbers for words in (False, True)]


def _salutations(czech: Morphology, name: str, language: str) -> list[Data]:
    def greeted(style: str) -> Data:
        return _attempt(
            lambda warn: czech.salutation(name, style=style, warn=warn, language=language)
        )

    return [greeted("formal"), greeted("given")]


def _uses(czech: Morphology, text: str, number: str, language: str) -> Data:
    """What may be a person is greeted, and a thing is counted."""
    if amount := _AMOUNT.fullmatch(text):
        return {"amounts": _amounts(czech, amount[2] or "", number or amount[1], language)}
    if czech.tag_tokens(text.split()[:1])[0].upos == "NUM":  # pět korun; 5. května
        return {}
    kind = czech.kind_of(text)
    if kind in ("man", "woman", None) and not text.islower():
        return {"salutations": _salutations(czech, text, language)}
    return {} if kind == "place" else {"amounts": _amounts(czech, text, number, language)}


def _reading(reading: Reading, language: str) -> Data:
    return {
        "lemma": reading.lemma,
        "tag": reading.tag,
        "words": summary(reading.tag, language),
        "guessed": reading.guessed,
        "aspect": reading.aspect if reading.tag.pos == "V" else None,
    }


def _cut(reading: Reading, tables: list[WordTable]) -> list[str]:
    """The form and its ending, as the table cuts it. A negated form ends as its cell does."""
    form = reading.form
    for table in tables:
        for variant in variants_in(table):
            start, ending, _ = variant["cut"]
            own = (start + ending).split()[-1]
            if form.lower().endswith(own.lower()) and variant["tag"][POS] == reading.tag[POS]:
                return [form[: len(form) - len(ending)], form[len(form) - len(ending) :]]
    return [form, ""]


def _tables(czech: Morphology, readings: list[Reading], language: str) -> list[WordTable]:
    """Of the words that have the form, in the order of the readings. Of guesses, the first."""
    first = readings[0]
    if first.guessed:
        return czech.tables(first.lemma, first.tag[KIND_AND_GENDER], language=language, guess=True)[
            :1
        ]
    paradigms: dict[str, list[str]] = defaultdict(list)
    for own in readings:
        if own.paradigm and not own.guessed:
            paradigms[own.lemma].append(own.paradigm)
    found = []
    for lemma, own_paradigms in list(paradigms.items())[:_MOST_LEMMAS]:
        tables = czech.tables(lemma, language=language)
        fitting = [
            t for name in dict.fromkeys(own_paradigms) for t in tables if t["paradigm"] == name
        ]
        is_asked_for = lemma.lower() == first.form.lower() or not fitting
        found += fitting + [table for table in tables if is_asked_for and table not in fitting]
    return found


def _family(czech: Morphology, lemma: str, language: str) -> Data:
    related = czech.related(lemma).items()
    return {
        "bases": czech.bases(lemma),
        "related": [
            [relation_name(name, language), own[:_MOST_RELATIVES]] for name, own in related
        ],
    }


def word_view(czech: Morphology, text: str, chosen: int, number: str, language: str) -> Data:
    """The tables of the `chosen` reading go first. A headword such as smát se has no readings."""
    if " " in text and (tables := verb_tables(czech, text, language)):
        return {
            "tables": tables,
            "forms": [form for table in tables for form in cells_spelling(czech, table, text)],
            "is_negated": any(czech.analyze(own)[0].tag[NEGATION] == "N" for own in text.split()),
            "family": _family(czech, tables[0]["lemma"], language),
        }
    readings = czech.analyze(text, guess=True)
    reading = readings[chosen := min(chosen, len(readings) - 1)]
    tables = _tables(czech, [reading, *readings], language) if reading.paradigm else []
    is_counted = reading.tag.pos == "N" or text.isdigit()
    return {
        "tables": tables,
        "forms": sorted({text.lower(), *map(as_in_table, readings)}),
        "is_negated": reading.tag[NEGATION] == "N",
        "readings": [_reading(own, language) for own in readings],
        "chosen": chosen,
        "tree": nested(reading.tree),
        "cut": _cut(reading, tables),
        "family": _family(czech, reading.lemma, language),
        **(_uses(czech, reading.lemma, number, language) if is_counted else {}),
    }


def _declined(czech: Morphology, text: str, case: str, language: str) -> Data:
    if case == SALUTATION:
        return _attempt(lambda warn: czech.salutation(text, warn=warn, language=language))
    return _attempt(lambda warn: czech.inflect(text, case, warn=warn, language=language))


def phrase_view(czech: Morphology, text: str, number: str, language: str) -> Data:
    czech.inflect(text, 1, language=language)  # which says why it is no phrase, if it is none
    names = case_names(language)
    return {
        "cases": [
            {"title": names[case], **_declined(czech, text, case, language)} for case in CASES
        ],
        "tree": nested(czech.phrase_tree(text)),
        **_uses(czech, text, number, language),
    }


def list_view(czech: Morphology, text: str, case: str, language: str) -> Data:
    """An empty line keeps its row, so that the column can be pasted back."""
    empty: Data = {"text": "", "doubts": []}
    return {
        "cases": case_names(language),
        "case": case,
        "rows": [
            {"title": line, **(_declined(czech, line, case, language) if line else empty)}
            for line in map(str.strip, text.splitlines())
        ],
    }


def _token(czech: Morphology, token: Token, language: str) -> Data:
    readings = czech.analyze(token.form, guess=True) if len(token.form) <= LONGEST_WORD else []
    lost = [
        r
        for r in readings
        if r.tag != token.tag or (r.lemma != token.lemma and r.tag[KIND] not in ("Vs", "Z:", "C="))
    ]
    won = next((at for at, own in enumerate(readings) if own not in lost), 0)
    return {
        "form": token.form,
        "lemma": token.lemma,
        "tag": token.tag,
        "pos": meaning("pos", token.tag.pos, language),
        "words": summary(token.tag, language),
        "guessed": token.guessed,
        "reading": won if readings and readings[won].paradigm else None,  # which has a table
        "lost": [_reading(reading, language) for reading in lost],
    }


def sentence_view(czech: Morphology, text: str, language: str) -> Data:
    return {
        "tokens": [_token(czech, own, language) for tokens in czech.tag(text) for own in tokens]
    }
