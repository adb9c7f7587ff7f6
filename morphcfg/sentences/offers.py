"""Which readings each word of a sentence is offered, as far as the words around it settle that."""

from __future__ import annotations

from collections.abc import Sequence

from morphcfg.memo import Memo
from morphcfg.sentences.candidates import DEGREE_SIGN, Offer
from morphcfg.sentences.conventions import FOREIGN, conventions, foreignness, is_abbreviation
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.text.shapes import DIGITS
from morphcfg.words.analysis import Analyzer, is_unknown
from morphcfg.words.units import listed_units

_REMEMBERED_WORDS = 1 << 14
# What a word's spelling shows, beside the two classes of the table of foreign words
_CZECH, _BARE, _UNKNOWN = "czech", "bare", "unknown"
_FOREIGN_MAJORITY = 2  # times more foreign words than Czech ones, since Czech text quotes titles


class Offers:
    """Decides the offer for each word of a sentence."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._evidence = Memo(self._evidence_of, _REMEMBERED_WORDS)
        self._is_half_marked = Memo(self._needs_more_diacritics, _REMEMBERED_WORDS)
        symbols = (symbol.removeprefix(DEGREE_SIGN) for symbol in listed_units())
        self._unit_symbols = frozenset(filter(str.isalpha, symbols))

    def for_sentence(self, words: Sequence[str], *, ignore_diacritics: bool) -> list[Offer]:
        """Return each word's offer. Diacritics are ignored only if the sentence lacks some."""
        offers = [Offer.AS_TYPED] * len(words)
        if ignore_diacritics:
            lacks_diacritics = self._lacks_diacritics(words)
            for index, word in enumerate(words):
                if lacks_diacritics if word.isascii() else self._is_half_marked[word]:
                    offers[index] = Offer.RESPELT
        if "." in words[:-2]:
            for index, word in enumerate(words[:-2]):
                if words[index + 1] == "." and words[index + 2].isalnum() and is_abbreviation(word):
                    offers[index] = Offer.ABBREVIATED
        if not self._unit_symbols.isdisjoint(words):
            for index, word in enumerate(words):
                if index and word in self._unit_symbols and _is_unit(*words[index - 1 : index + 2]):
                    offers[index] = Offer.UNIT
        return offers

    def _evidence_of(self, word: str) -> str:
        """Classify a word in small letters, as evidence of its sentence's language and spelling.

        It is _CZECH (den), _BARE (prijdu), FOREIGN (the), SHARED (to) or _UNKNOWN.
        """
        if len(word) > LONGEST_WORD:
            return _UNKNOWN
        if word_class := foreignness(word):
            return word_class
        if not is_unknown(self._analyzer.analyze(word)):
            return _CZECH
        spellings = self._analyzer.restorer.in_any_case(word)
        return _BARE if any(map(str.islower, spellings)) else _UNKNOWN

    def _needs_more_diacritics(self, word: str) -> bool:
        """Tell whether a word has too few diacritics to be a word: Přibram."""
        if not word.isalpha() or len(word) > LONGEST_WORD:
            return False
        is_known = not is_unknown(self._analyzer.analyze(word))
        return not is_known and bool(self._analyzer.restorer.in_any_case(word))

    def _lacks_diacritics(self, words: Sequence[str]) -> bool:
        """Tell whether a sentence is Czech, and has no diacritics or a word that needs some.

        Names and acronyms tell nothing, unless the whole sentence is in capitals. A word before
        a full stop within the sentence may be an abbreviation, and tells nothing either.
        """
        text = "".join(filter(str.isalpha, words))
        is_in_capitals = text.isupper()
        first_word = next(filter(str.isalpha, words), "")
        evidence = [
            self._evidence[word.lower()]
            for index, word in enumerate(words)
            if word.isalpha()
            and (word.islower() or is_in_capitals or (word is first_word and word.istitle()))
            and "." not in words[index + 1 : min(index + 2, len(words) - 1)]
        ]
        czech_count = evidence.count(_CZECH) + evidence.count(_BARE)
        if evidence.count(FOREIGN) > _FOREIGN_MAJORITY * czech_count:
            return False
        return text.isascii() or _BARE in evidence


def _is_unit(previous: str, symbol: str, following: str = "") -> bool:
    """Tell whether a symbol stands for its unit: it follows a number, or completes °C."""
    if previous == DEGREE_SIGN:
        return previous + symbol in listed_units()
    is_sure = following == "." or symbol not in conventions().not_only_units
    return is_sure and symbol in listed_units() and bool(DIGITS.fullmatch(previous))
