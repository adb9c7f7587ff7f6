"""The preposition before a phrase: v or na, and v or ve."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from morphcfg.errors import InflectionError
from morphcfg.phrases.doubts import Doubt
from morphcfg.phrases.features import table
from morphcfg.phrases.forms import PhraseWord
from morphcfg.phrases.numerals import LARGEST, Numerals
from morphcfg.tags.positions import CASE, GENDER, KIND, POS
from morphcfg.tags.traits import GIVEN, PLACE
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.analysis import Analyzer


class Prepositions:
    """Checks a preposition, chooses one for a place, and gives it its vowel."""

    def __init__(self, analyzer: Analyzer, numerals: Numerals) -> None:
        self._analyzer, self._numerals = analyzer, numerals
        self._vocalised = {
            plain: (longer, re.compile(pattern).match)
            for plain, forms in table("words")["vocalised"].items()
            for longer, pattern in forms.items()
        }
        self._lemma = lru_cache(maxsize=1 << 8)(self._lemma_of)

    def _lemma_of(self, text: str, case: str) -> str:
        """The plain form, if it governs this case."""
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

    def before(self, preposition: str, text: str, case: str) -> str:
        """A number in digits counts by how it is read: ve 4 dnech."""
        lemma = self._lemma(preposition.strip(), case)
        first = re.search(r"(\d+)(\.\s)?|[^\W\d]+|$", text)
        assert first
        sound = first[0].lower()
        if first[1] and len(first[1]) <= len(str(LARGEST)):
            sound = self._numerals.spell(int(first[1]), "I", case).split()[0]
        elif first[0].isupper() and not text.isupper():
            sound = sound[0] + "e"  # an acronym is read by its letters
        longer, needs = self._vocalised.get(lemma.split()[-1].lower(), ("", None))
        if needs and needs(sound):
            lemma += longer[-1].upper() if lemma.isupper() and text.isupper() else longer[-1]
        return f"{lemma} {text.lstrip()}"

    def _is_place(self, word: str) -> bool:
        lexemes = self._analyzer.lexicon.lexemes(word.capitalize())
        return any(PLACE in lexeme.inflection.traits for lexeme in lexemes)

    def _surface(self, nominative: str, head: PhraseWord | None) -> str | None:
        """The section of places.yaml that a phrase falls under, or None if none knows it."""
        places, words = table("places"), re.findall(r"\w+", nominative.lower())
        names = _listed("names")
        for end in range(len(words), 1, -1):
            if found := names.get(" ".join(words[:end])):
                return found
        if not head or is_person(head):
            return None
        lemma = head.lexeme.lemma if head.lexeme else head.text
        word, is_first = lemma.lower(), words[:1] == [head.text.lower()]
        if head.text[0].isupper() and not is_first and not nominative.isupper():
            return names.get(word, "in")  # Kutná Hora is no mountain
        if not lemma.islower() or (head.text[0].isupper() and self._is_place(word)):
            by_ending = _by_ending(places["name-endings"], word)
            return names.get(word) or by_ending or ("in" if self._is_place(word) else None)
        nouns = _listed("nouns")
        if nouns.get(word) == "on-alone":
            return "on" if len(words) == 1 else "in"
        return nouns.get(word) or _by_ending(places["noun-endings"], word)

    def chosen(
        self, choice: str, nominative: str, head: PhraseWord | None
    ) -> tuple[str, str, tuple[Doubt, ...]]:
        """The preposition and the case for a choice such as v/na."""
        ways = table("places")["choices"][choice.lower()]
        surface = self._surface(nominative, head)
        preposition, case = ways[surface or "in"].split()
        doubts = (
            ()
            if surface or not nominative
            else (Doubt("preposition", nominative, ways["on"].split()[0]),)
        )
        return in_case_of(choice.partition("/")[0], preposition), case, doubts


def is_person(word: PhraseWord) -> bool:
    traits = word.lexeme.inflection.traits if word.lexeme else ()
    return word.tag[GENDER:][:1] == "M" or GIVEN in traits


def choice_in(preposition: str | None, case: str) -> str | None:
    """A choice such as v/na, if that is what the caller gave for a preposition."""
    if not preposition or "/" not in preposition:
        return None
    choices, choice = table("places")["choices"], preposition.replace(" ", "")
    if choice.lower() not in choices:
        raise InflectionError(f"{preposition!r} is no choice; there are {' and '.join(choices)}")
    if case != (own := choices[choice.lower()]["in"].split()[1]):
        raise InflectionError(f"{preposition!r} takes case {own}, not {case}")
    return choice


@cache
def _listed(part: str) -> dict[str, str]:
    """The section of each entry. An underscore joins the words of one."""
    return {
        entry.lower().replace("_", " "): section
        for section, entries in table("places")[part].items()
        for entry in entries.split()
    }


def _by_ending(sections: dict[str, str], word: str) -> str | None:
    return next(
        (name for name, ends in sections.items() if word.endswith(tuple(ends.split()))), None
    )
