"""Listing the lexicon's words by spelling, tag, paradigm or model, for `morphcfg lexicon list`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache, partial
from typing import NamedTuple, TypedDict

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.dictionary.scores import UNCOUNTED, weight_offset
from morphcfg.errors import InputError, nearest_names
from morphcfg.school import read_school_file
from morphcfg.school.models import model_names, model_of
from morphcfg.tags.declared import SEPARATOR
from morphcfg.tags.positions import TAG_LENGTH, Tag, lists_values, word_class_in
from morphcfg.text.cleaning import without_diacritics
from morphcfg.words.forms import forms_of
from morphcfg.words.lexicon import Lexicon
from morphcfg.words.selection import Selection

ORDERS = ("czech", "frequency")

# A word's frequency score is ten times the decimal logarithm of its count in a thousand million
# words. So a word that occurs once in a million words has this score.
_SCORE_OF_ONE_PER_MILLION = 30
_BEFORE_ALL_LETTERS = -1  # the primary weight of digits, marks and letters of other scripts


class LexiconEntry(TypedDict):
    """One word of the lexicon.

    `tag` is the tag of the lemma itself. `frequency` is the number of occurrences in a million
    words, or 0 if that is not known.
    """

    lemma: str
    tag: str
    paradigm: str
    frequency: float


def entries_of(
    lexicon: Lexicon,
    pattern: str,
    selection: Selection,
    paradigm: str,
    model: str,
    sort: str | None,
) -> list[LexiconEntry]:
    """Return the words whose lemmas match `pattern`, in which * is any letters and ? is one.

    The lemma's tag must fit `selection`. Unless they are empty, `paradigm` names a paradigm or a
    word that has it, and `model` names a school's model. `sort` is one of ORDERS, or None for the
    order of the dictionary. Raises InputError for an unknown paradigm, model or order.
    """
    if sort is not None and sort not in ORDERS:
        raise InputError(f"unknown order {sort!r}; there are: {', '.join(ORDERS)}")
    if model:
        lexicon.require_czech("a school's model")
    if model != "" and model not in model_names():
        raise InputError(f"unknown model {model!r}; there are: {', '.join(model_names())}")
    paradigms = _resolve_paradigms(lexicon, paradigm) if paradigm else set()
    entries = list(_matching_entries(lexicon, pattern, _WordFilter(selection, paradigms, model)))
    if sort is not None:
        alphabet = _Alphabet(read_school_file("alphabet")["letters"])
        entries.sort(key=lambda entry: alphabet.sort_key(entry["lemma"]))
    if sort == "frequency":
        # The sort is stable, so words of equal frequency stay in alphabetical order.
        entries.sort(key=lambda entry: -entry["frequency"])
    return entries


def word_class_of_lemma(tag: str) -> str:
    """Return the start of a lemma's tag that names its word class: NNF, or the N of N;NOM;SG."""
    is_prague_tag = len(tag) == TAG_LENGTH and not lists_values(tag)
    return word_class_in(tag) if is_prague_tag else tag.partition(SEPARATOR)[0]


def _resolve_paradigms(lexicon: Lexicon, name: str) -> set[str]:
    """Return the paradigm that has this name or, failing that, those of the words with this lemma.

    Raises InputError, with a hint at similar names, if the name is neither.
    """
    all_paradigms = {
        inflection.paradigm
        for dictionary in lexicon.dictionaries
        for inflection in dictionary.all_inflections()
    }
    if name in all_paradigms:
        return {name}
    inflections = [lexeme.inflection for lexeme in lexicon.lexemes(name)]
    if paradigms := {inflection.paradigm for inflection in inflections if inflection.lemma_tag}:
        return paradigms
    hint = "".join(f". Did you mean {similar}?" for similar in nearest_names(name, all_paradigms))
    raise InputError(f"{name!r} is no paradigm and no known word{hint}")


class _WordFilter(NamedTuple):
    """The grammatical conditions on the listed words. An empty field allows any word."""

    selection: Selection
    paradigms: set[str]
    model: str

    def accepts(self, lexeme: Lexeme) -> bool:
        """Return whether the lexeme meets all conditions."""
        inflection = lexeme.inflection
        if not inflection.lemma_tag:  # It only holds extra forms of a word, such as r. of rok.
            return False
        if self.paradigms and inflection.paradigm not in self.paradigms:
            return False
        if self.model and model_of(lexeme, forms_of(lexeme)) != self.model:
            return False
        lemma_as_form = Analysis(lexeme, (), inflection.citation, Tag(inflection.lemma_tag))
        return bool(self.selection.select([lemma_as_form]))


def _matching_entries(
    lexicon: Lexicon, pattern: str, word_filter: _WordFilter
) -> Iterator[LexiconEntry]:
    """Yield an entry for each attested word that passes the filter and matches the pattern."""
    # A lexeme's weight is its frequency score plus an offset that depends on its inflection.
    offset_of = cache(partial(weight_offset, counted=lexicon.builtin.dictionary.tag_weights))
    # The filter is slow, so the first word of each inflection answers for all its words.
    is_accepted: dict[Inflection, bool] = {}
    for lexeme, is_builtin in lexicon.attested_lexemes():
        inflection = lexeme.inflection
        if inflection not in is_accepted:
            is_accepted[inflection] = word_filter.accepts(lexeme)
        if is_accepted[inflection] and (pattern == "*" or fnmatchcase(lexeme.lemma, pattern)):
            # The weight of a user's word only ranks it first, and says nothing of its frequency.
            frequency = _per_million(lexeme.weight - offset_of(inflection)) if is_builtin else 0.0
            yield {
                "lemma": lexeme.lemma,
                "tag": lexicon.written(inflection.lemma_tag),
                "paradigm": inflection.paradigm,
                "frequency": frequency,
            }


def _per_million(frequency_score: float) -> float:
    """Return the occurrences in a million words to two significant digits, or 0 if uncounted."""
    if frequency_score <= UNCOUNTED:
        return 0.0
    occurrences = 10 ** ((frequency_score - _SCORE_OF_ONE_PER_MILLION) / 10)
    return float(f"{occurrences:.2g}")


class _LetterWeights(NamedTuple):
    """A letter's place in the alphabet. e and é differ only in the secondary weight."""

    primary: int
    secondary: int


class _Alphabet:
    """An alphabetical order, in which some diacritics only break ties, and ch is one letter.

    `letters` lists the letters in order, such as "a,á b c č". Those that are joined by commas
    share one primary weight.
    """

    def __init__(self, letters: str) -> None:
        self._weights: dict[str, _LetterWeights] = {}
        for primary, group in enumerate(letters.split()):
            for secondary, letter in enumerate(group.split(",")):
                self._weights[letter] = _LetterWeights(primary, secondary)
        digraphs = [letter for letter in self._weights if len(letter) > 1]
        # The expression matches a digraph where there is one, and otherwise any one character.
        self._split_into_letters = re.compile("|".join([*digraphs, "."])).findall

    def sort_key(self, word: str) -> tuple[list[int], list[int], str]:
        """Return a key that sorts by the letters, then by diacritics, then lower case first."""
        weights = [
            self._weights.get(letter) or self._weights_of_unlisted(letter)
            for letter in self._split_into_letters(word.lower())
        ]
        primaries = [weight.primary for weight in weights]
        secondaries = [weight.secondary for weight in weights]
        return primaries, secondaries, word.swapcase()

    def _weights_of_unlisted(self, character: str) -> _LetterWeights:
        """Return the weights of a character that is not in the alphabet: à sorts as a does."""
        base_weights = self._weights.get(without_diacritics(character))
        return base_weights or _LetterWeights(_BEFORE_ALL_LETTERS, ord(character))
