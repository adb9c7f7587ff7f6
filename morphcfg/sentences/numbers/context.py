"""What a sentence says about one of its numbers: its case, and the noun that it agrees with.

A preposition and a counted noun stand next to their number, so they are found by their place. The
tree decides the rest.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import dropwhile
from typing import NamedTuple

from morphcfg.phrases.tables.reading import ACCUSATIVE, CASES, GENITIVE, INSTRUMENTAL, NOMINATIVE
from morphcfg.sentences.numbers.rules import CITED, LABEL, number_rules
from morphcfg.sentences.rewriting.rules import DECLINED
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, POS

_OBLIQUE_CASES = "23467"
_DEGREE, _COMPARATIVE = 9, "2"  # a position of the tag, and its value
_IN_DIGITS = "C="  # the start of a number's tag
_NUMERALS_LIKE_NOUNS = ("Cl", "Cy")  # tisíc, třetina
_WITHIN_NUMBER = ("nummod", "compound")  # relations
_OF_VERB = ("obj", "iobj", "obl")
_CUE_DISTANCE = 4  # words


class Case(NamedTuple):
    """A case, and another that the sentence leaves possible, if any."""

    value: str
    rival: str = ""


def _is_attribute(word: Node) -> bool:
    """Return whether a word agrees with a noun after it, as an adjective does."""
    return word.kind == DECLINED and not word.is_noun and word.tag[CASE] != "-"


def _is_modifier(word: Node) -> bool:
    """Return whether a word may stand between a preposition and its number: s asi dalšími 5."""
    form, rules = word.form.lower(), number_rules()
    return form in rules.modifiers or (_is_attribute(word) and form not in rules.wholes)


def _is_letter(word: Node) -> bool:
    return len(word.form) == 1 and word.form.isalpha()


def _is_label_abbreviation(word: Node) -> bool:
    abbreviations = number_rules().abbreviations
    entry = abbreviations.get(word.form) or abbreviations.get(f"{word.form.lower()}.")
    return bool(entry and entry.kind in (LABEL, CITED))


class Context(NamedTuple):
    """The words of a sentence, and the places of those that stand for one expression."""

    words: Sequence[Node]
    first: int
    last: int

    @property
    def previous(self) -> Node | None:
        """The word before the expression, without the stop of an abbreviation."""
        earlier = dropwhile(lambda word: word.form == ".", reversed(self.words[: self.first]))
        return next(earlier, None)

    def _word_before_modifiers(self) -> Node | None:
        earlier = self.words[: self.first]
        if len(earlier) > 1 and earlier[-1].form == "." and _is_modifier(earlier[-2]):  # na min. 2
            earlier = earlier[:-1]
        return next(dropwhile(_is_modifier, reversed(earlier)), None)

    @property
    def has_word_before(self) -> bool:
        """Whether anything but marks stands before the expression in its sentence."""
        return any(word.form[0].isalnum() for word in self.words[: self.first])

    @property
    def has_verb(self) -> bool:
        """Whether the sentence has a verb, as a heading or an item of a list does not."""
        return any(word.tag[POS] == "V" for word in self.words)

    @property
    def preposition(self) -> Node | None:
        """The preposition that governs the expression."""
        word = self._word_before_modifiers()
        return word if word and word.tag[POS] == "R" else None

    @property
    def preposition_of_pair(self) -> Node | None:
        """The preposition of an earlier number that this one is joined to: mezi 18 a 23 °C."""
        earlier = self.words[max(0, self.first - _CUE_DISTANCE) : self.first]
        if not earlier or earlier[-1].form not in number_rules().joining - {","}:
            return None
        numbers = [word for word in earlier if word.tag.startswith(_IN_DIGITS)]
        if not numbers or any(word.verbs() for word in earlier if word.place > numbers[-1].place):
            return None
        preposition = Context(self.words, numbers[-1].place, numbers[-1].place).preposition
        is_next = numbers[-1] is earlier[-2] or earlier[-2].form == "."
        return (
            preposition
            if preposition and (is_next or preposition.lemma in number_rules().pairing)
            else None
        )

    @property
    def has_attribute(self) -> bool:
        """Whether an adjective or a determiner stands right before the expression."""
        return bool(self.first) and _is_attribute(self.words[self.first - 1])

    @property
    def is_after_label(self) -> bool:
        """Whether the expression follows an abbreviation such as č., which it completes."""
        previous = self.previous
        return bool(previous and _is_label_abbreviation(previous))

    @property
    def is_before_label(self) -> bool:
        """Whether a number or a single letter follows the expression."""
        following = self.words[self.last + 1 : self.last + 2]
        return any(
            (not word.form.isalpha() and word.form[0].isalnum()) or _is_letter(word)
            for word in following
        )

    @property
    def whole(self) -> Node | None:
        """The noun of which the expression names a part: the skladů of v 1 ze skladů."""
        following = self.words[self.last + 1 : self.last + 2]
        if following and following[0].lemma == number_rules().partitive:
            return Context(self.words, self.first, self.last + 1).noun_after(across_numbers=True)
        return None

    def is_initial(self, noun: Node) -> bool:
        """Return whether the expression is one letter before a name, as in V. Havel."""
        return len(self.words[self.first].form) == 1 and not noun.lemma.islower()

    def case_of_reference(self) -> Case:
        """Return the case of an abbreviated noun. In § 5 odst. 2, the odst. has that of the §."""
        before = self.words[max(0, self.first - 3) : self.first]
        if before and (before[-1].tag.startswith(_IN_DIGITS) or before[-1].form == ")"):
            for word in before[:-1]:
                if _is_label_abbreviation(word):
                    return Context(self.words, word.place, word.place).case_of_reference()
        if self.has_attribute and (case := self.words[self.first - 1].tag[CASE]) in CASES:
            return Case(case)
        return self.case()

    def follows(self, lemmas: Iterable[str], distance: int = _CUE_DISTANCE) -> bool:
        """Return whether one of the few words before the expression may have such a lemma."""
        recent = self.words[max(0, self.first - distance) : self.first]
        possible = {reading.lemma for word in recent for reading in word.readings}
        return not possible.isdisjoint(lemmas)

    def noun_after(self, *, across_numbers: bool = False) -> Node | None:
        """Return the noun that the expression stands before, past any adjectives.

        With `across_numbers` it may be that of a later number: od 3. do 17. srpna.
        """
        following = self.words[self.last + 1 :]
        for word, next_word in zip(following, [*following[1:], None], strict=False):
            if word.is_noun or word.tag.startswith(_NUMERALS_LIKE_NOUNS):
                return word
            is_before_number = bool(next_word and next_word.tag.startswith((_IN_DIGITS, "R")))
            is_link = word.tag[POS] == "R" or word.form in number_rules().joining
            is_of_number = word.tag.startswith(_IN_DIGITS) or (is_link and is_before_number)
            is_inner_stop = word.form == "." and next_word is not None
            is_passed = across_numbers and is_of_number
            if not (_is_attribute(word) or is_passed or is_inner_stop):
                return word if any(other.tag[POS] == "N" for other in word.readings[:1]) else None
        return None

    def case(self, head: Node | None = None) -> Case:
        """Return the case of the whole phrase. `head` is its noun, if that lies outside."""
        if preposition := self.preposition or self.preposition_of_pair:
            return Case(_governed_case(preposition))
        previous = self.previous
        if previous and previous.tag[POS] == "A" and previous.tag[_DEGREE] == _COMPARATIVE:
            return Case(GENITIVE)  # mladší 18 let
        naming = self._word_before_modifiers()
        if naming and naming.lemma in number_rules().naming and not head:
            return Case(NOMINATIVE)
        if not self.has_verb and previous and previous.tag[CASE] not in _OBLIQUE_CASES:
            return Case(NOMINATIVE)  # Výška 180 cm
        case = _case_by_tree(head or self._top())
        # A noun that is counted itself takes no further amount: zaplatíte za 2 děti 500 Kč.
        return Case(ACCUSATIVE) if case.value == GENITIVE and self._is_after_amount() else case

    def _is_after_amount(self) -> bool:
        """Return whether the word before the expression is a noun that a number counts."""
        previous = self.previous
        if not previous or not previous.is_noun:
            return False
        earlier = Context(self.words, previous.place, previous.place)._word_before_modifiers()
        return bool(earlier and earlier.tag.startswith(_IN_DIGITS))

    def case_of_time(self, default: str) -> str:
        """Return the case of a date or a time, in which each preposition governs only one."""
        preposition = self.preposition or self.preposition_of_pair
        if not preposition:
            return default
        return number_rules().cases_of_time.get(preposition.lemma) or preposition.tag[CASE]

    def _top(self) -> Node:
        """Return the word of the expression that depends on one outside it."""
        inside = self.words[self.first : self.last + 1]
        return next((word for word in reversed(inside) if word.head not in inside), inside[-1])


def _governed_case(preposition: Node) -> str:
    if case := number_rules().cases_of_amounts.get(preposition.lemma):
        return case
    return preposition.tag[CASE] if preposition.tag[CASE] in CASES else ACCUSATIVE


def _case_by_tree(word: Node) -> Case:
    """Return the case that a phrase has by its relation to its head."""
    head, relation = word.head, word.relation
    if head is None or word.is_predicate:
        return Case(NOMINATIVE)
    if relation == "conj":
        return _case_of_conjunct(head)
    if relation in ("nmod", *_WITHIN_NUMBER) and head.place < word.place:
        is_named = head.lemma in number_rules().naming or not head.is_noun
        return Case(NOMINATIVE if is_named else GENITIVE)
    if relation in _WITHIN_NUMBER:
        return _case_of_conjunct(head)
    if relation not in _OF_VERB:
        return Case(NOMINATIVE)
    if governed := number_rules().government.get(head.lemma):
        return Case(governed)
    objects = [other for other in head.dependents_in(["obj"]) if other is not word]
    is_duration = word.lemma in number_rules().durations or word.form in number_rules().durations
    if is_duration or not any(other.tag[CASE] == ACCUSATIVE for other in objects):
        return Case(ACCUSATIVE)
    # The verb has its object, so this may be the means: maso zalijte 1 l vývaru.
    if head.lemma in number_rules().with_means:
        return Case(INSTRUMENTAL)
    return Case(ACCUSATIVE, rival=INSTRUMENTAL)


def _case_of_conjunct(word: Node) -> Case:
    """Return the case of a word that shares it with a number. A counted noun does not show it."""
    if word.preposition:
        return Case(_governed_case(word.preposition))
    is_counted = bool(word.dependents_in(_WITHIN_NUMBER))
    if word.tag[CASE] in CASES and not (is_counted and word.tag[CASE] == GENITIVE):
        return Case(word.tag[CASE])
    return _case_by_tree(word)
