"""Headwords: words that a printed dictionary lists, but that are not lemmas in our lexicon.

We follow the treebanks, in which lidé is a form of člověk and náš is a form of můj. People still
ask for "the genitive of lidé", and they expect lidí rather than člověka. So a headword stands for
a part of its lexeme's forms. The rules are in paradigms/school/headwords.yaml.
"""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.school import read_school_file
from morphcfg.school.styles import STANDARD, style_of
from morphcfg.tags.patterns import matcher, pattern_items
from morphcfg.tags.positions import POS, POSITION_NAMES, TAG_LENGTH, UP_TO_CASE, plain_values
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of

_ANY_VALUE = "?"  # in a tag pattern
_PLURAL, _DUAL = "P", "D"  # values of the number in a tag


class Headword(NamedTuple):
    """A lexeme that is narrowed to the forms of one headword: my is já in the plural.

    `fixed_values` maps the index of a tag position to the item of a tag pattern, such as [PD],
    that the headword's forms match there. Each of `short_forms` hides the other forms of its
    gender, number and case: the headword sám has sama, and not samá.
    """

    lexeme: Lexeme
    fixed_values: dict[int, str]
    short_forms: list[str]

    def forms(self, requested_pattern: str = "") -> list[Analysis]:
        """Return the forms of the lexeme that belong to the headword.

        A position for which `requested_pattern` names a value is not held fixed, so that one can
        ask for the superlative of lepší. The caller still has to select by that pattern.
        """
        requested_items = pattern_items(requested_pattern) + [_ANY_VALUE] * TAG_LENGTH
        items = [_ANY_VALUE] * TAG_LENGTH
        for position, values in self.fixed_values.items():
            if requested_items[position] == _ANY_VALUE:
                items[position] = values
        return self._prefer_short_forms(forms_of(self.lexeme, "".join(items)))

    def _prefer_short_forms(self, forms: list[Analysis]) -> list[Analysis]:
        """Return the forms without the rivals of `short_forms` in gender, number and case."""
        short_tag_starts = {
            form.tag[UP_TO_CASE] for form in forms if form.form() in self.short_forms
        }
        return [
            form
            for form in forms
            if form.form() in self.short_forms or form.tag[UP_TO_CASE] not in short_tag_starts
        ]


class _HeadwordRule(NamedTuple):
    """A rule that says which forms are headwords, and which tag values they pass on."""

    tag_pattern: str
    words: list[str]  # if empty, any single word with a matching tag is a headword
    fixed_positions: list[str]  # names of tag positions, such as gender and number
    short_forms: list[str]  # forms that hide their longer rivals: sama hides samá

    def applies_to(self, word: str, tag: str) -> bool:
        """Return whether the word, read as having this tag, is a headword by this rule."""
        is_covered = word.lower() in self.words if self.words else word.split() == [word]
        return is_covered and bool(matcher(self.tag_pattern)(tag))


@cache
def _headword_rules() -> list[_HeadwordRule]:
    return [
        _HeadwordRule(
            tag_pattern=rule["tag"],
            words=rule.get("words", "").split(),
            fixed_positions=rule["keeps"].split(),
            short_forms=rule.get("short", "").split(),
        )
        for rule in read_school_file("headwords")
    ]


def _values_to_fix(tag: str, position_names: list[str]) -> dict[int, str]:
    """Return the tag's values at the named positions, as `Headword.fixed_values` has them."""
    fixed_values = {}
    for name in position_names:
        position = POSITION_NAMES.index(name)
        values = plain_values(name, tag[position])
        if name == "number" and values == _PLURAL:
            values += _DUAL  # The instrumental of the plural oči is the dual očima.
        fixed_values[position] = f"[{values}]"
    return fixed_values


def headword_of(analyzer: Analyzer, word: str) -> Headword | None:
    """Return the word as a headword, or None if no rule makes it one.

    A lemma wins over a headword of the same part of speech: ty means the pronoun "you", and not
    the plural of ten.
    """
    lemma_parts_of_speech = {
        lexeme.inflection.lemma_tag[POS]
        for lexeme in analyzer.lexicon.lexemes(word)
        if lexeme.lemma == word and lexeme.inflection.lemma_tag
    }
    for analysis in analyzer.analyze(word):
        has_paradigm = bool(analysis.lexeme.inflection.cells)  # unlike a number or an unknown word
        if not has_paradigm or analysis.tag[POS] in lemma_parts_of_speech:
            continue
        for rule in _headword_rules():
            if rule.applies_to(word, analysis.tag) and style_of(analysis) == STANDARD:
                fixed_values = _values_to_fix(analysis.tag, rule.fixed_positions)
                return Headword(analysis.lexeme, fixed_values, rule.short_forms)
    return None
