"""Finding a predicate's subject, whether it is there, shared with another clause, or left out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from morphcfg.phrases.doubts import Doubt
from morphcfg.phrases.subjects import Subject, joint_subject
from morphcfg.sentences.rewriting.antecedents import Mention, change_by_reference
from morphcfg.sentences.rewriting.changes import (
    MASCULINE,
    NOMINATIVE,
    PLURAL,
    THIRD,
    Change,
    Features,
    agreeing_reading,
    features_of,
    matching_genders_and_numbers,
    person_of,
)
from morphcfg.sentences.rewriting.rules import DECLINED, FINITE, PERSONAL, SHORT, rules
from morphcfg.sentences.rewriting.tree import INFINITIVE, Node
from morphcfg.tags.positions import CASE, DETAILED_POS, PERSON, POS, PUNCTUATION

if TYPE_CHECKING:
    from morphcfg.sentences.rewriting.agreement import Agreement


class Subjects:
    """Finds the change of each subject in one sentence. Its arguments are those of `Agreement`.

    The two classes ask each other: a subject may be a pronoun that agrees with an earlier noun.
    """

    def __init__(
        self,
        agreement: Agreement,
        words: list[Node],
        word_changes: Mapping[Node, Change],
        earlier: Sequence[Mention],
    ) -> None:
        self._agreement, self._words = agreement, words
        self._word_changes, self._earlier = word_changes, earlier
        self._changes: dict[Node, Change | None] = {}  # by the predicate

    def change_of(self, predicate: Node) -> Change | None:
        """Return the change of a predicate's subject, whether it is there or left out."""
        if predicate not in self._changes:
            self._changes[predicate] = None  # so that a circle of links ends
            changes = filter(None, self._subjects_to_try(predicate))
            fitting = (change for change in changes if _verbs_show(predicate, change.old))
            self._changes[predicate] = next(fitting, None)
        return self._changes[predicate]

    def _subjects_to_try(self, predicate: Node) -> Iterator[Change | None]:
        """Yield the changes of what may be a predicate's subject, the likeliest first."""
        subjects, head = predicate.dependents_in(rules().subject.relations), predicate.head
        if verb := _verb_with_person(predicate):
            yield from map(self._word_changes.get, subjects)
            yield self._agreement.participant_change(verb, verb.tag[PERSON])
        elif subjects:
            yield from self._explicit_subject_changes(predicate, subjects)
        elif not predicate.verbs() and head:
            yield self._controller_change(predicate, head)
        elif not predicate.verbs():  # a sentence without a verb may speak of anyone: Připraven?
            doubt = Doubt("no-agreement", predicate.form)
            for change in self._agreement.person_changes.values():
                yield change.doubted(doubt, withhold=True)
        elif not _is_impersonal(predicate):
            # A replaced noun in the nominative is the subject, whatever its relation is called.
            for word in (predicate, *predicate.dependents):
                if word.tag[CASE] == NOMINATIVE and word.relation not in ("conj", "advcl"):
                    yield self._word_changes.get(word)
            yield self._omitted_subject_change(predicate)

    def _explicit_subject_changes(
        self, predicate: Node, subjects: list[Node]
    ) -> Iterator[Change | None]:
        """Yield the change of a coordinated subject as a whole, and then those of its nouns.

        The search ends at the nearest noun that the verb agrees with and that is not replaced.
        """
        for subject in subjects:
            conjuncts = [subject, *subject.dependents_in(rules().conjunct.relations)]
            if len(conjuncts) > 1:
                yield self._coordination_change(conjuncts)
            # A singular verb agrees with the nearest of the conjuncts that it can.
            conjuncts.sort(key=lambda word: abs(word.place - predicate.place))
            for word in conjuncts:
                if word in self._word_changes or _verbs_show(predicate, features_of(word)):
                    yield self._agreement.change_of(word)
                    if word not in self._word_changes:
                        break
        if predicate.is_noun and any(subject.tag[POS] == "P" for subject in subjects):
            yield self._word_changes.get(predicate)  # to byl soubor

    def _coordination_change(self, conjuncts: list[Node]) -> Change | None:
        """Return the change of a subject such as soubor a složka, if one of its nouns changes."""
        if self._word_changes.keys().isdisjoint(conjuncts):
            return None
        old_parts, new_parts = [], []
        for word in conjuncts:
            change = self._word_changes.get(word) or Change(features_of(word), features_of(word))
            old_parts.append(Subject(change.old.gender[:1], change.old.number[:1]))
            new_parts.append(Subject(change.new.gender[:1], change.new.number[:1]))
        old, new = joint_subject(old_parts), joint_subject(new_parts)
        return Change(Features(old.gender, PLURAL, THIRD), Features(new.gender, PLURAL))

    def _controller_change(self, predicate: Node, head: Node) -> Change | None:
        """Return the change of the understood subject of an infinitive or a complement."""
        if head.lemma in rules().object_control and _has_infinitive(predicate):
            objects = head.dependents_in(rules().object.relations)
            objects = [word for word in objects if not word.preposition]
            return self._agreement.change_of(objects[0]) if objects else None
        if head.is_predicate or head.tag[POS] == "V":
            return self.change_of(head)
        is_nominal = (head.is_noun or head.kind == PERSONAL) and head.tag[CASE] == NOMINATIVE
        if is_nominal and predicate.relation in rules().attribute.relations:  # já sám
            return self._agreement.change_of(head)
        return self.change_of(head) if head.head else None

    def _omitted_subject_change(self, predicate: Node) -> Change | None:
        """Return the change of a subject that is left out, and that no verb's person shows."""
        head = predicate.head
        if head and predicate.relation in rules().conjunct.relations:
            shared = self.change_of(head)
            if shared and _verbs_show(predicate, shared.old):
                is_participant = shared.old.person != THIRD
                return self._shared_by_conjunct(predicate, shared) if is_participant else shared
            subjects = head.dependents_in(rules().subject.relations)
            if any(_verbs_show(predicate, features_of(word)) for word in subjects):
                return None
        if not self._word_changes and not self._earlier:
            return None
        if head and predicate.relation in rules().relative.relations:
            # Its subject is not the noun that it depends on: soubor, který otevřel.
            mentions = [
                mention
                for mention in self._agreement.mentions(predicate.place)
                if mention.word is not head
            ]
        else:
            mentions = self._agreement.mentions(predicate.place)
        mentions = [mention for mention in mentions if predicate not in mention.word.ancestors()]
        if head and predicate.place < head.place:  # než byl smazán, zabíral soubor…
            subjects = head.dependents_in(rules().subject.relations)
            later = self._agreement.mentions(len(self._words))
            mentions += [mention for mention in later if mention.word in subjects]
        return change_by_reference(
            predicate.verbs()[0],
            lambda features: (
                _verbs_show(predicate, features)
                and _participle_or_adjective_agrees(predicate, features)
            ),
            [mention for mention in mentions if mention.features.person == THIRD],
            self._earlier,
            is_pronoun=False,
        )

    def _shared_by_conjunct(self, predicate: Node, change: Change) -> Change | None:
        """Return the change of the speaker or the addressee for a clause that lacks its auxiliary.

        In přišel jsem a sedl si, both verbs are the speaker's. But the second may also be said of
        someone else, whom the sentence has named: viděl jsem ho a vypadal dobře.
        """
        if any(
            word.kind == PERSONAL and word.tag[PERSON] == change.old.person
            for word in predicate.dependents
        ):
            return None  # zavolal jsem a odpověděl mi: the subject itself would be se or si
        others = [
            mention
            for mention in self._agreement.mentions(predicate.place)
            if _verbs_show(predicate, mention.features)
            and predicate not in mention.word.ancestors()
        ]
        # A person may do anything, but a thing is likelier to be described: byl drahý.
        describes = bool(predicate.dependents_in(rules().auxiliary.relations))
        describes = describes or predicate.lemma in rules().linking
        verb = predicate.verbs()[0]
        if conjunctions := {word.lemma for word in predicate.dependents_in(("cc",))}:
            keeps_subject = conjunctions <= rules().same_subject
            is_doubtful = any(describes or _may_be_person(mention) for mention in others)
        else:  # přišel jsem, viděl, zvítězil
            follows_comma = self._words[verb.place - 1].tag[POS] == PUNCTUATION
            keeps_subject, is_doubtful = follows_comma and not describes, bool(others)
        if keeps_subject and not is_doubtful:
            return change
        return change.doubted(Doubt("whose-verb", verb.form), withhold=not keeps_subject)

    def by_person_of_verb(self, subject: Node) -> Change | None:
        """Return the change of a subject whose verb is of the first or second person: sám nevím."""
        is_subject = subject.relation in rules().subject.relations
        verb = _verb_with_person(subject.head) if subject.head and is_subject else None
        return self._agreement.participant_change(verb, verb.tag[PERSON]) if verb else None


def _may_be_person(mention: Mention) -> bool:
    return MASCULINE in mention.features.gender or mention.word.kind == PERSONAL


def _has_infinitive(predicate: Node) -> bool:
    words = [predicate, *predicate.dependents_in(rules().auxiliary.relations)]
    return any(word.tag[DETAILED_POS] == INFINITIVE for word in words)


def _is_impersonal(predicate: Node) -> bool:
    """Tell whether a clause without a nominal subject needs none: prší, je třeba, zdá se, že…"""
    return predicate.lemma in rules().impersonal or bool(predicate.dependents_in(("csubj",)))


def _verb_with_person(predicate: Node) -> Node | None:
    """Return a predicate's finite verb of the first or second person, if it has one."""
    verbs = (verb for verb in predicate.verbs() if verb.kind == FINITE)
    return next((verb for verb in verbs if person_of(verb.tag) != THIRD), None)


def _verbs_show(predicate: Node, features: Features) -> bool:
    """Tell whether a predicate's verbs agree with a subject of these features."""
    if verb := _verb_with_person(predicate):
        return bool(matching_genders_and_numbers(verb.tag, features))
    return all(agreeing_reading(verb, features) for verb in predicate.verbs())


def _participle_or_adjective_agrees(predicate: Node, features: Features) -> bool:
    """Tell whether a predicate's participle or adjective, if it has one, has the features."""
    return predicate.kind not in (SHORT, DECLINED) or bool(agreeing_reading(predicate, features))
