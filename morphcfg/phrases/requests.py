"""What the library is asked of phrases: a case, a preposition before it, a number before it."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from functools import lru_cache

from morphcfg.errors import InflectionError, TagError
from morphcfg.phrases.declension import Declined, Decliner, PhraseRequest
from morphcfg.phrases.grammar import Agreement, table
from morphcfg.phrases.numerals import LARGEST, kind_of_number
from morphcfg.tags.features import read_request, value_of
from morphcfg.tags.patterns import word_class_of
from morphcfg.tags.positions import CASE, KIND, POS
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.analysis import Analyzer

_KINDS = {"M": "man", "F": "feminine", "I": "inanimate", "N": "neuter"}
_NUMBER = re.compile(r"(-?\d+)(?:[.,](\d+))?")


def digits_of(number: object) -> str:
    """A number with a decimal comma. Text keeps its zeros: 2,50."""
    if isinstance(number, float) and math.isfinite(number):
        text = format(Decimal(repr(number)).normalize(), "f")
    elif isinstance(number, Decimal):
        text = format(number, "f")
    else:
        text = re.sub(r"(?<=\d)\s(?=\d{3})", "", str(number).strip().replace("−", "-"))
    if not (found := _NUMBER.fullmatch(text)):
        raise InflectionError(f"{number!r} is not a number such as 5 or 2,5")
    return ",".join(filter(None, found.groups()))


def kind_by_tag(tag: str) -> str | None:
    """For a phrase, a tag can only tell the gender of its head."""
    if not tag:
        return None
    pos, gender = word_class_of(read_request(tag))
    if pos not in ("N", "?") or gender not in _KINDS:
        raise TagError("for a phrase, --tag takes a noun's gender, such as NNF; or use --kind")
    return _KINDS[gender]


class Phrases:
    """The library's way into declining and counting."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self.decliner = analyzer, Decliner(analyzer)
        self._vocalised = {
            plain: (longer, re.compile(pattern).match)
            for plain, forms in table("words")["vocalised"].items()
            for longer, pattern in forms.items()
        }

    @staticmethod
    def request(
        case: str | int,
        number: str | None,
        from_case: str | int | None,
        kind: str | None,
        guess: bool,
    ) -> PhraseRequest:
        """A request from values as a user names them: genitiv, Plur."""
        given = None if from_case is None else value_of("case", from_case)
        wanted = value_of("number", number) if number else None
        return PhraseRequest(value_of("case", case), wanted, given, kind, guess).checked()

    def _preposition(self, text: str, case: str) -> str:
        """The lemma, if it governs this case."""
        last = text.split()[-1] if text.split() else text
        found = self._analyzer.analyze(last.lower())
        own = [analysis for analysis in found if analysis.tag[KIND] in ("RR", "RV")]
        if not own:
            raise InflectionError(f"{text!r} is no preposition")
        lemma = own[0].lexeme.lemma
        cases = sorted(
            {
                tag[CASE]
                for word in self._analyzer.lexicon.lexemes(lemma)
                for _, tag in word.inflection.forms("")
                if tag[POS] == "R"
            }
        )
        if case not in cases:
            raise InflectionError(f"{text!r} takes case {' or '.join(cases)}, not {case}")
        return text.removesuffix(last) + in_case_of(last, lemma)

    def _after(self, preposition: str, text: str, case: str) -> str:
        """A number in digits counts by how it is read: ve 4 dnech."""
        lemma = self._preposition(preposition, case)
        first = re.search(r"(\d+)(\.\s)?|[^\W\d]+|$", text)
        assert first
        sound = first[0].lower()
        if first[1] and len(first[1]) <= len(str(LARGEST)):
            sound = self.decliner.numerals.spell(int(first[1]), "I", case).split()[0]
        elif first[0].isupper() and not text.isupper():
            sound = sound[0] + "e"  # an acronym is read by its letters
        longer, needs = self._vocalised.get(lemma.split()[-1].lower(), ("", None))
        if needs and needs(sound):
            lemma += longer[-1].upper() if lemma.isupper() and text.isupper() else longer[-1]
        return f"{lemma} {text}"

    def inflect(self, phrase: str, request: PhraseRequest, preposition: str | None) -> Declined:
        declined = self.decliner.decline(
            phrase, request._replace(after_preposition=bool(preposition))
        )
        if preposition:
            return declined._replace(
                text=self._after(preposition.strip(), declined.text.lstrip(), request.case)
            )
        return declined

    def _has(self, phrase: str, request: PhraseRequest) -> Declined | None:
        try:
            return self.decliner.decline(phrase, request)
        except InflectionError:
            return None

    def _counted(self, digits: str, phrase: str, request: PhraseRequest, words: bool) -> Declined:
        numerals, kind, case = self.decliner.numerals, kind_of_number(digits), request.case
        is_whole = kind != "fraction" and len(digits) <= len(str(LARGEST))
        if words and is_whole:
            kind = numerals.kind(abs(int(digits)))
        singular = self._has(phrase, request._replace(case="2", number="S"))
        if not singular:  # dveře
            plural = self.decliner.decline(phrase, request._replace(number="P"))
            if (
                sets := words
                and is_whole
                and numerals.of_sets(int(digits), plural.agreement.gender, case)
            ):
                return plural._replace(text=f"{sets} {plural.text}")
            kind = {"one": "few", "fraction": "noun"}.get(kind, kind)
        noun = self.decliner.decline(phrase, request._replace(counted_by=kind))
        if words:
            digits = numerals.spell_digits(digits, noun.agreement.gender or "I", case)
        return noun._replace(text=f"{digits} {noun.text}")

    def count(
        self,
        number: object,
        phrase: str,
        request: PhraseRequest,
        preposition: str | None,
        words: bool,
    ) -> Declined:
        digits = digits_of(number)
        if phrase:
            counted = self._counted(digits, phrase, request, words)
        else:
            # With nothing to agree with, one is feminine and two masculine: jedna, dva.
            gender = "F" if kind_of_number(digits) == "one" else "I"
            text = (
                self.decliner.numerals.spell_digits(digits, gender, request.case)
                if words
                else digits
            )
            counted = Declined(text, (), Agreement(gender, "", request.case))
        if preposition:
            return counted._replace(
                text=self._after(preposition.strip(), counted.text, request.case)
            )
        return counted


@lru_cache(maxsize=8)
def phrases_of(analyzer: Analyzer) -> Phrases:
    return Phrases(analyzer)
