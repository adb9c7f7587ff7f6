"""Headwords: words that a dictionary lists and that are no lemmas here, such as náš and lidé."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.school import stated
from morphcfg.school.styles import STANDARD, style_of
from morphcfg.tags.patterns import matcher, pattern_items
from morphcfg.tags.positions import CELL, LENGTH, NAMES, POS, plain_values
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of


class Headword(NamedTuple):
    """A lexeme, and the values that a headword fixes by position: my is já in the plural."""

    lexeme: Lexeme
    keeps: dict[int, str]
    short: list[str]  # forms that go instead of the others with their tags

    def forms(self, asked: str = "") -> list[Analysis]:
        """Those that keep the values, but for the positions that the pattern speaks of."""
        items = pattern_items(asked) + ["?"] * LENGTH
        kept = {at: values for at, values in self.keeps.items() if items[at] == "?"}
        forms = forms_of(self.lexeme, "".join(kept.get(at, "?") for at in range(LENGTH)))
        taken = {form.tag[CELL] for form in forms if form.form() in self.short}
        return [form for form in forms if form.form() in self.short or form.tag[CELL] not in taken]


def _kept(tag: str, positions: str) -> dict[int, str]:
    """A plural keeps its dual: očima."""
    values = {name: plain_values(name, tag[NAMES.index(name)]) for name in positions.split()}
    if values.get("number") == "P":
        values["number"] = "PD"
    return {NAMES.index(name): f"[{own}]" for name, own in values.items()}


def headword_of(analyzer: Analyzer, word: str) -> Headword | None:
    """None if the word is a lemma in that part of speech: ty is not the plural of ten."""
    lexemes = analyzer.lexicon.lexemes(word)
    taken = {own.inflection.lemma_tag[: POS + 1] for own in lexemes if own.lemma == word}
    for own in analyzer.analyze(word):
        for rule in stated("headwords") if own.lexeme.inflection.cells else ():
            is_listed = word.lower() in rule.get("words", word.lower()).split()
            if (
                is_listed
                and matcher(rule["tag"])(own.tag)
                and own.tag[POS] not in taken
                and style_of(own) == STANDARD
            ):
                short = rule.get("short", "").split()
                return Headword(own.lexeme, _kept(own.tag, rule["keeps"]), short)
    return None
