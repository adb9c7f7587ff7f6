"""The preposition before a phrase: whether a place takes v or na, and whether v becomes ve."""

from __future__ import annotations

import re
from typing import NamedTuple

from morphcfg.phrases.doubts import Doubt
from morphcfg.phrases.forms import PhraseWord
from morphcfg.phrases.numerals import LARGEST, Numerals
from morphcfg.phrases.tables.prepositions import (
    IN,
    ON,
    ON_ALONE,
    ON_SINGULAR,
    places_table,
    prepositions_table,
)
from morphcfg.tags.positions import CASE, NUMBER, POS
from morphcfg.tags.traits import PLACE
from morphcfg.text.cleaning import capitalised_like
from morphcfg.words.analysis import Analyzer

# The first run of digits or of letters in a text. It matches nothing at the end if there is none.
_FIRST_WORD = re.compile(r"(?P<digits>\d+)|[^\W\d]+|$")


class ChosenPreposition(NamedTuple):
    """One preposition of a choice such as do/na, with the case that it governs."""

    text: str
    case: str
    doubts: tuple[Doubt, ...]


class Prepositions:
    """Chooses the preposition for a place, and puts a preposition before a declined phrase."""

    def __init__(self, analyzer: Analyzer, numerals: Numerals) -> None:
        self._analyzer, self._numerals = analyzer, numerals

    def put_before(self, preposition: str, text: str, case: str) -> str:
        """Return the preposition and the text, with a vowel where the text needs one: ve dvou.

        `preposition` is given without its vowel, and `case` is the case of the text.
        """
        last_word = preposition.split()[-1].lower()
        vocalisation = prepositions_table().vocalised.get(last_word)
        if vocalisation and vocalisation.before.match(self._first_word_as_read(text, case)):
            is_in_capitals = preposition.isupper() and text.isupper()
            preposition += vocalisation.vowel.upper() if is_in_capitals else vocalisation.vowel
        return f"{preposition} {text.lstrip()}"

    def _first_word_as_read(self, text: str, case: str) -> str:
        """Return how a text begins when it is read aloud, in small letters: 4 dnech as čtyřech."""
        match = _FIRST_WORD.search(text)
        assert match
        word, digits = match.group(), match["digits"]
        if digits and len(digits) <= len(str(LARGEST)):
            return self._numerals.spell(int(digits), case).split()[0]
        if word.isupper() and not text.isupper():
            # An acronym is read letter by letter, so it begins with the name of its first letter.
            return word.lower()[0] + prepositions_table().letter_name_vowel
        return word.lower()

    def choose(self, choice: str, nominative: str, head: PhraseWord | None) -> ChosenPreposition:
        """Return the preposition of a choice such as v/na that suits a phrase: na for Morava.

        `nominative` is the phrase in that case, and `head` is its noun. A phrase that places.yaml
        says nothing of gets the first preposition, with a doubt.
        """
        alternatives = prepositions_table().choices[choice.lower()]
        side = self._in_or_on(nominative, head)
        preposition, case = alternatives[side or IN]
        doubts: tuple[Doubt, ...] = ()
        if nominative and not side:
            doubts = (Doubt("preposition", nominative, alternatives[ON].preposition),)
        first_as_typed, _, _ = choice.partition("/")
        return ChosenPreposition(capitalised_like(first_as_typed, preposition), case, doubts)

    def _in_or_on(self, nominative: str, head: PhraseWord | None) -> str | None:
        """Return whether one is IN or ON what a phrase names, or None if that is not known."""
        places, words = places_table(), re.findall(r"\w+", nominative.lower())
        # A listed name of several words decides if the phrase begins with it, the longest first.
        for length in range(len(words), 1, -1):
            if side := places.names.get(" ".join(words[:length])):
                return side
        if not head or head.is_person:
            return None
        lemma = head.lexeme.lemma if head.lexeme else head.text
        key, has_capital = lemma.lower(), head.text[0].isupper()
        is_first_word = words[:1] == [head.text.lower()]
        if has_capital and not is_first_word and not nominative.isupper():
            # A capital inside the phrase makes it a name, so Kutná Hora is no mountain.
            return places.names.get(key, IN)
        is_name = not lemma.islower() or (has_capital and self._is_known_place(key))
        if is_name and not (key in places.nouns and self._is_common_noun_here(nominative)):
            return self._side_of_name(key)
        side = places.nouns.get(key)
        if side in (ON_ALONE, ON_SINGULAR):
            is_on = len(words) == 1 or (side == ON_SINGULAR and head.tag[NUMBER] == "S")
            return ON if is_on else IN
        return side or _side_by_ending(places.noun_endings, key)

    def _is_common_noun_here(self, nominative: str) -> bool:
        """Return whether a genitive follows the first word: Ostrov pokladů is not the town Ostrov.

        A town's name goes on with a preposition or a number, if at all. The few exceptions are
        listed in places.yaml.
        """
        _, *later_words = nominative.split()
        if not later_words or not later_words[0].isalpha():
            return False
        tags = [analysis.tag for analysis in self._analyzer.analyze(later_words[0])]
        return any(tag[POS] in "NA" and tag[CASE] == "2" for tag in tags if tags[0][POS] != "R")

    def _side_of_name(self, name: str) -> str | None:
        """Return IN or ON for a name in small letters. A known place is IN unless it is listed."""
        places = places_table()
        if side := places.names.get(name) or _side_by_ending(places.name_endings, name):
            return side
        return IN if self._is_known_place(name) else None

    def _is_known_place(self, name: str) -> bool:
        lexemes = self._analyzer.lexicon.lexemes(name.capitalize())
        return any(PLACE in lexeme.inflection.traits for lexeme in lexemes)


def _side_by_ending(endings_by_side: dict[str, tuple[str, ...]], word: str) -> str | None:
    """Return IN or ON if the word has one of that side's endings: Zlínsko is ON."""
    for side, endings in endings_by_side.items():
        if word.endswith(endings):
            return side
    return None
