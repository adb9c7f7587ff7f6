"""Passing changes along a tree: each word asks for the change of the word that it agrees with.

A link counts only if the two words do agree in the text as it is. That keeps most mistakes of the
tree from spreading.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from morphcfg.phrases.doubts import Doubt
from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.rewriting.antecedents import Mention, change_by_reference, is_mention
from morphcfg.sentences.rewriting.changes import (
    ACCUSATIVE,
    INSTRUMENTAL,
    NEUTER,
    NOMINATIVE,
    SECOND,
    THIRD,
    Change,
    Features,
    agreeing_reading,
    cases_of,
    features_of,
    may_be_same,
    person_of,
)
from morphcfg.sentences.rewriting.participants import is_vocative, quoted_words
from morphcfg.sentences.rewriting.rules import DECLINED, FINITE, PERSONAL, SHORT, Link, rules
from morphcfg.sentences.rewriting.subjects import Subjects
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, DETAILED_POS, GENDER, NUMBER, PERSON, POS

POSSESSOR_GENDER, POSSESSOR_NUMBER = 5, 6  # positions of a tag
_REFLEXIVES = ("P6", "P7")
_POSSESSIVE, _RELATIVE_POSSESSIVE = "PS", "P1"  # váš, jehož


class Follower(NamedTuple):
    """The reading in which a word agrees with something that changes, and that change."""

    reading: Candidate
    change: Change


class Agreement:
    """Finds the change that reaches each word of one sentence.

    `of_words` are the changes of the words that the caller replaces, and `of_persons` those of the
    first and second person. `earlier` are the mentions of the sentence before.
    """

    def __init__(
        self,
        words: list[Node],
        of_words: Mapping[Node, Change],
        of_persons: Mapping[str, Change],
        earlier: Sequence[Mention] = (),
    ) -> None:
        self._words, self._of_words, self.of_persons = words, of_words, of_persons
        self._earlier = earlier
        self._quoted = quoted_words(words) if of_persons else set()
        self._followers: dict[Node, Follower | None] = {}
        self.subjects = Subjects(self, words, of_words, earlier)

    def follower(self, word: Node) -> Follower | None:
        """Return how a word agrees with something that changes, or None if it does not."""
        if word not in self._followers:
            self._followers[word] = None  # so that a circle of links ends
            self._followers[word] = next(filter(None, self._ways_to_follow(word)), None)
        return self._followers[word]

    def change_of(self, word: Node) -> Change | None:
        """Return the change of the person or the thing that a word stands for."""
        if word in self._of_words:
            return self._of_words[word]
        if word.tag[DETAILED_POS] in _REFLEXIVES:
            return self.subjects.change_of(word.clause())
        if word.lemma in rules().relative.words and not word.kind:  # soubor, co zmizel
            antecedent = _relative_antecedent(word)
            return self.change_of(antecedent) if antecedent else None
        follower = None if word.is_noun else self.follower(word)
        return follower and follower.change

    def mentions(self, before: int) -> list[Mention]:
        """Return the mentions among the words before a place."""
        mentions = []
        for word in self._words[:before]:
            if word in self._of_words or is_mention(word):
                change = self.change_of(word)
                mentions.append(Mention(word, change.old if change else features_of(word), change))
        return mentions

    def of_person(self, word: Node, person: str) -> Change | None:
        """Return the change of the speaker or the addressee, whom a word stands for."""
        change = self.of_persons.get(person)
        if change and change.new.gender and word in self._quoted:  # someone else may be speaking
            return change.doubted(Doubt("quoted", word.form), withhold=not change.new.verb_number)
        return change

    def _ways_to_follow(self, word: Node) -> Iterator[Follower | None]:
        """Yield what each possible link gives a word. The first that gives something wins."""
        head, links = word.head, rules()
        if word.kind == PERSONAL:
            yield _following(word, self._of_pronoun(word))
        elif word.kind in (FINITE, SHORT):
            is_auxiliary = head and word.relation in links.auxiliary.relations
            predicate = head if head and is_auxiliary else word
            yield _following(word, self.subjects.change_of(predicate), links.auxiliary)
        elif word.is_predicate:
            yield _following(
                word, self.subjects.change_of(word), links.subject, NOMINATIVE + INSTRUMENTAL
            )
            yield _following(word, self._of_whole(word), links.partitive)
        elif word.kind != DECLINED:
            return
        elif noun := modified_noun(word) or self._noun_after(word):
            yield _following(word, self.change_of(noun), links.attribute, cases_of(noun.tag))
        elif word.lemma in links.relative.words and (antecedent := self._antecedent(word)):
            for cases in (word.tag[CASE], word.preposition.tag[CASE] if word.preposition else ""):
                yield _following(word, self.change_of(antecedent), links.relative, cases)
            if not antecedent.is_noun:  # já, který jsem
                yield _following(
                    word, self.subjects.by_person_of_verb(word), links.subject, NOMINATIVE
                )
        elif head and word.relation in links.conjunct.relations and head.kind in (DECLINED, SHORT):
            yield _following(word, self.change_of(head), links.conjunct, cases_of(head.tag))
        else:
            yield from self._ways_without_noun(word)

    def _noun_after(self, word: Node) -> Node | None:
        """Return the replaced noun right after an adjective, whatever the tree says."""
        following = next(
            (other for other in self._words[word.place :] if other.kind != DECLINED), None
        )
        if following not in self._of_words or not following or word.lemma in rules().relative.words:
            return None
        old, cases = self._of_words[following].old, cases_of(following.tag)
        return following if word.tag[POS] == "A" and agreeing_reading(word, old, cases) else None

    def _ways_without_noun(self, word: Node) -> Iterator[Follower | None]:
        """Yield the links of an adjective or the like that stands by no noun: přišel sám."""
        links, case = rules(), word.tag[CASE]
        yield _following(word, self._of_whole(word), links.partitive, case)
        if is_vocative(word) or word.relation == "vocative":
            yield _following(word, self.of_person(word, SECOND), links.complement)
        elif word.relation in links.subject.relations:
            yield _following(word, self.subjects.by_person_of_verb(word), links.subject, NOMINATIVE)
        elif word.head and word.relation in links.complement.relations and not _is_compared(word):
            if _may_speak_of_object(word):
                yield _following(word, self._of_object(word), links.object, ACCUSATIVE)
            elif not word.preposition and (case != ACCUSATIVE or word.relation != "obj"):
                cases = NOMINATIVE + (INSTRUMENTAL if word.relation == "xcomp" else "")
                yield _following(word, self.subjects.change_of(word), links.complement, cases)
        elif not word.head and word.tag[POS] == "A":  # Připravený?
            yield _following(word, self.subjects.change_of(word), links.complement, NOMINATIVE)
        is_general = word.tag[POS] == "P" and (
            word.tag[GENDER] == NEUTER or word.tag[NUMBER] == "-"
        )
        if not is_general:  # to and nikdo refer to no noun
            yield _following(word, self._by_reference(word), links.relative, case)

    def _of_pronoun(self, word: Node) -> Change | None:
        person = person_of(word.tag)
        return self._by_reference(word) if person == THIRD else self.of_person(word, person)

    def _by_reference(self, word: Node, features: Features | None = None) -> Change | None:
        """Return the change of what a pronoun may refer to, which is not its clause's subject."""
        if not self._of_words and not self._earlier:
            return None
        subjects = word.clause().dependents_in(rules().subject.relations)
        of_subject = None if word in subjects else self.subjects.change_of(word.clause())

        def is_subject(mention: Mention) -> bool:
            is_left_out = of_subject and mention.change and mention.change[:2] == of_subject[:2]
            return mention.word in subjects or bool(is_left_out)

        def fits(other: Features) -> object:
            if features:
                return may_be_same(features, other)
            return agreeing_reading(word, other._replace(person=""), word.tag[CASE])

        mentions, earlier = (
            [mention for mention in some if not is_subject(mention)]
            for some in (self.mentions(word.place), self._earlier)
        )
        return change_by_reference(word, fits, mentions, earlier, is_pronoun=True)

    def of_possessor(self, word: Node) -> Change | None:
        """Return the change of whom a possessive pronoun stands for: váš, její or jehož."""
        tag = word.tag
        if tag[DETAILED_POS] not in (_POSSESSIVE, _RELATIVE_POSSESSIVE):
            return None
        if tag[PERSON] != THIRD:
            change = self.of_person(word, tag[PERSON])
            is_meant = change and tag[POSSESSOR_NUMBER] in (
                change.old.verb_number or change.old.number
            )
            return change if is_meant else None
        genders = {"Z": "MIN", "F": "F"}.get(tag[POSSESSOR_GENDER], "")
        possessor = Features(genders, tag[POSSESSOR_NUMBER])
        if tag[DETAILED_POS] == _POSSESSIVE:
            return self._by_reference(word, possessor)
        antecedent = _relative_antecedent(word)
        change = self.change_of(antecedent) if antecedent else None
        return change if change and may_be_same(possessor, change.old) else None

    def _antecedent(self, pronoun: Node) -> Node | None:
        """Return the word that a relative clause depends on, or else the last noun that fits."""
        features = features_of(pronoun)
        by_tree = _relative_antecedent(pronoun)
        if by_tree and (
            by_tree in self._of_words or agreeing_reading(pronoun, features_of(by_tree))
        ):
            return by_tree
        if pronoun.clause().relation in ("root", "ccomp", "csubj"):  # it asks a question
            return None
        nouns = (word for word in reversed(self._words[: pronoun.place]) if word.is_noun)
        return next((noun for noun in nouns if may_be_same(features, features_of(noun))), None)

    def _of_whole(self, word: Node) -> Change | None:
        """Return the change of what a word names a part of: soubory in jeden ze souborů."""
        link = rules().partitive
        for whole in word.dependents_in(link.relations):
            if (preposition := whole.preposition) and preposition.lemma in link.words:
                return self._of_words.get(whole)
        return None

    def _of_object(self, complement: Node) -> Change | None:
        """Return the change of the object that a complement speaks of: ho in našli ho zraněného."""
        verb = complement.head
        for word in verb.dependents_in(rules().object.relations) if verb else ():
            if word is not complement and not word.preposition and word.tag[CASE] == ACCUSATIVE:
                return self.change_of(word)
        return None


def _following(
    word: Node, change: Change | None, link: Link | None = None, cases: str = ""
) -> Follower | None:
    """Return how a word follows a change across a link, or None if the two do not agree."""
    if not change:
        return None
    change = change.limited_to(link.features) if link else change
    reading = agreeing_reading(word, change.old, cases.strip("-X"))
    return reading and Follower(reading, change)


def modified_noun(word: Node) -> Node | None:
    """Return the word that an attribute belongs to, if the two can have the same case."""
    first = word.first_conjunct()
    noun = first.head
    if not noun or first.relation not in rules().attribute.relations or first.preposition:
        return None
    if not (noun.is_noun or noun.tag[POS] == "P" or first.relation in ("amod", "det")):
        return None
    if noun.kind in (FINITE, SHORT) or noun.tag[POS] == "V":
        return None
    return noun if agreeing_reading(word, Features(), cases_of(noun.tag)) else None


def _is_compared(word: Node) -> bool:
    return any(dependent.lemma in rules().comparing for dependent in word.dependents)


def _may_speak_of_object(word: Node) -> bool:
    """Tell whether a complement is an accusative, bare or after a word such as za."""
    if word.tag[CASE] != ACCUSATIVE or word.relation == "obj":
        return False
    return not word.preposition or word.preposition.lemma in rules().object.words


def _relative_antecedent(pronoun: Node) -> Node | None:
    """Return the word on which the tree hangs the relative clause that a pronoun is in."""
    clause = pronoun.clause().first_conjunct()
    return clause.head if clause.relation in rules().relative.relations else None
