"""Passing changes along a tree: each word asks for the change of the word that it agrees with.

A link counts only if the two words do agree in the text as it is. That keeps most mistakes of the
tree from spreading.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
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
from morphcfg.sentences.rewriting.participants import is_vocative
from morphcfg.sentences.rewriting.rules import DECLINED, FINITE, PERSONAL, SHORT, Link, rules
from morphcfg.sentences.rewriting.subjects import Subjects
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import (
    CASE,
    DETAILED_POS,
    GENDER,
    NUMBER,
    PERSON,
    POS,
    POSSESSOR_GENDER,
    POSSESSOR_NUMBER,
    plain_values,
)

_REFLEXIVES = ("P6", "P7")
_POSSESSIVE, _RELATIVE_POSSESSIVE = "PS", "P1"  # váš, jehož


class Follower(NamedTuple):
    """The reading in which a word agrees with something that changes, and that change."""

    reading: Candidate
    change: Change


class Agreement:
    """Finds the change that reaches each word of one sentence.

    `of_words` are the changes of the words that the caller replaces, and `of_persons` those of the
    first and second person. `earlier` are the mentions of the sentence before, and `quoted` are the
    words in a quotation.
    """

    def __init__(
        self,
        words: list[Node],
        word_changes: Mapping[Node, Change],
        person_changes: Mapping[str, Change],
        earlier: Sequence[Mention],
        quoted: Container[Node],
    ) -> None:
        self._words, self._word_changes, self.person_changes = words, word_changes, person_changes
        self._earlier = earlier
        self._quoted = quoted
        self._followers: dict[Node, Follower | None] = {}
        self.subjects = Subjects(self, words, word_changes, earlier)

    def follower(self, word: Node) -> Follower | None:
        """Return how a word agrees with something that changes, or None if it does not."""
        if word not in self._followers:
            self._followers[word] = None  # so that a circle of links ends
            self._followers[word] = next(filter(None, self._possible_followers(word)), None)
        return self._followers[word]

    def change_of(self, word: Node) -> Change | None:
        """Return the change of the person or the thing that a word stands for."""
        if word in self._word_changes:
            return self._word_changes[word]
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
            if word in self._word_changes or is_mention(word):
                change = self.change_of(word)
                mentions.append(Mention(word, change.old if change else features_of(word), change))
        return mentions

    def participant_change(self, word: Node, person: str) -> Change | None:
        """Return the change of the speaker (1) or the addressee (2), whom a word stands for.

        In a quotation, a change of gender gets a doubt.
        """
        change = self.person_changes.get(person)
        if change and change.new.gender and word in self._quoted:  # someone else may be speaking
            return change.doubted(Doubt("quoted", word.form), withhold=not change.new.verb_number)
        return change

    def _possible_followers(self, word: Node) -> Iterator[Follower | None]:
        """Yield what each possible link gives a word. The first that gives something wins."""
        head, links = word.head, rules()
        if word.kind == PERSONAL:
            yield _follower_if_agrees(word, self._pronoun_change(word))
        elif word.kind in (FINITE, SHORT):
            is_auxiliary = head and word.relation in links.auxiliary.relations
            predicate = head if head and is_auxiliary else word
            yield _follower_if_agrees(word, self.subjects.change_of(predicate), links.auxiliary)
        elif word.is_predicate:
            yield _follower_if_agrees(
                word, self.subjects.change_of(word), links.subject, NOMINATIVE + INSTRUMENTAL
            )
            yield _follower_if_agrees(word, self._partitive_change(word), links.partitive)
        elif word.kind != DECLINED:
            return
        elif noun := modified_noun(word) or self._replaced_noun_after(word):
            yield _follower_if_agrees(
                word, self.change_of(noun), links.attribute, cases_of(noun.tag)
            )
        elif word.lemma in links.relative.words and (antecedent := self._antecedent(word)):
            for cases in (word.tag[CASE], word.preposition.tag[CASE] if word.preposition else ""):
                yield _follower_if_agrees(word, self.change_of(antecedent), links.relative, cases)
            if not antecedent.is_noun:  # já, který jsem
                yield _follower_if_agrees(
                    word, self.subjects.by_person_of_verb(word), links.subject, NOMINATIVE
                )
        elif head and word.relation in links.conjunct.relations and head.kind in (DECLINED, SHORT):
            yield _follower_if_agrees(
                word, self.change_of(head), links.conjunct, cases_of(head.tag)
            )
        else:
            yield from self._followers_without_noun(word)

    def _replaced_noun_after(self, word: Node) -> Node | None:
        """Return the replaced noun right after an adjective, whatever the tree says."""
        following = next(
            (other for other in self._words[word.place :] if other.kind != DECLINED), None
        )
        if (
            following not in self._word_changes
            or not following
            or word.lemma in rules().relative.words
        ):
            return None
        old, cases = self._word_changes[following].old, cases_of(following.tag)
        return following if word.tag[POS] == "A" and agreeing_reading(word, old, cases) else None

    def _followers_without_noun(self, word: Node) -> Iterator[Follower | None]:
        """Yield the ways in which an adjective or the like may agree if it modifies no noun.

        It may name a part (jeden ze souborů), be a vocative (milý), a subject (sám nevím) or a
        complement (přišel sám), or refer to an earlier noun (ten nový).
        """
        links, case = rules(), word.tag[CASE]
        yield _follower_if_agrees(word, self._partitive_change(word), links.partitive, case)
        if is_vocative(word) or word.relation == "vocative":
            yield _follower_if_agrees(word, self.participant_change(word, SECOND), links.complement)
        elif word.relation in links.subject.relations:
            yield _follower_if_agrees(
                word, self.subjects.by_person_of_verb(word), links.subject, NOMINATIVE
            )
        elif word.head and word.relation in links.complement.relations and not _is_compared(word):
            if _may_speak_of_object(word):
                yield _follower_if_agrees(word, self._object_change(word), links.object, ACCUSATIVE)
            elif not word.preposition and (case != ACCUSATIVE or word.relation != "obj"):
                cases = NOMINATIVE + (INSTRUMENTAL if word.relation == "xcomp" else "")
                yield _follower_if_agrees(
                    word, self.subjects.change_of(word), links.complement, cases
                )
        elif not word.head and word.tag[POS] == "A":  # Připravený?
            yield _follower_if_agrees(
                word, self.subjects.change_of(word), links.complement, NOMINATIVE
            )
        is_general = word.tag[POS] == "P" and (
            word.tag[GENDER] == NEUTER or word.tag[NUMBER] == "-"
        )
        if not is_general:  # to and nikdo refer to no noun
            yield _follower_if_agrees(word, self._antecedent_change(word), links.relative, case)

    def _pronoun_change(self, word: Node) -> Change | None:
        """Return the change of the person or the thing that a personal pronoun stands for."""
        person = person_of(word.tag)
        return (
            self._antecedent_change(word)
            if person == THIRD
            else self.participant_change(word, person)
        )

    def _antecedent_change(self, word: Node, features: Features | None = None) -> Change | None:
        """Return the change of what a pronoun may refer to, which is not its clause's subject.

        For a possessive pronoun, `features` are those of its possessor.
        """
        if not self._word_changes and not self._earlier:
            return None
        subjects = word.clause().dependents_in(rules().subject.relations)
        subject_change = None if word in subjects else self.subjects.change_of(word.clause())

        def is_subject(mention: Mention) -> bool:
            is_left_out = (
                subject_change and mention.change and mention.change.has_same_effect(subject_change)
            )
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

    def possessor_change(self, word: Node) -> Change | None:
        """Return the change of the owner that `váš`, `její` or `jehož` refers to."""
        tag = word.tag
        if tag[DETAILED_POS] not in (_POSSESSIVE, _RELATIVE_POSSESSIVE):
            return None
        if tag[PERSON] != THIRD:
            change = self.participant_change(word, tag[PERSON])
            is_meant = change and tag[POSSESSOR_NUMBER] in (
                change.old.verb_number or change.old.number
            )
            return change if is_meant else None
        genders = plain_values("possessor_gender", tag[POSSESSOR_GENDER]).strip("-")
        possessor = Features(genders, tag[POSSESSOR_NUMBER])
        if tag[DETAILED_POS] == _POSSESSIVE:
            return self._antecedent_change(word, possessor)
        antecedent = _relative_antecedent(word)
        change = self.change_of(antecedent) if antecedent else None
        return change if change and may_be_same(possessor, change.old) else None

    def _antecedent(self, pronoun: Node) -> Node | None:
        """Return the word that a relative clause depends on, or else the last noun that fits."""
        features = features_of(pronoun)
        by_tree = _relative_antecedent(pronoun)
        if by_tree and (
            by_tree in self._word_changes or agreeing_reading(pronoun, features_of(by_tree))
        ):
            return by_tree
        if pronoun.clause().relation in ("root", "ccomp", "csubj"):  # it asks a question
            return None
        nouns = (word for word in reversed(self._words[: pronoun.place]) if word.is_noun)
        return next((noun for noun in nouns if may_be_same(features, features_of(noun))), None)

    def _partitive_change(self, word: Node) -> Change | None:
        """For `jeden` in `jeden ze souborů`, return the change of `soubory`."""
        link = rules().partitive
        for whole in word.dependents_in(link.relations):
            if (preposition := whole.preposition) and preposition.lemma in link.words:
                return self._word_changes.get(whole)
        return None

    def _object_change(self, complement: Node) -> Change | None:
        """Return the change of the object that a complement speaks of: ho in našli ho zraněného."""
        verb = complement.head
        if verb and verb.kind == PERSONAL:  # The tree may also hang it on the object itself.
            verb = verb.head
        for word in verb.dependents_in(rules().object.relations) if verb else ():
            if word is not complement and not word.preposition and word.tag[CASE] == ACCUSATIVE:
                return self.change_of(word)
        return None


def _follower_if_agrees(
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
    """Tell whether a conjunction of comparison introduces a word: větší než ten starý."""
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
