"""The new forms of the words of one sentence, by one analysis of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from morphcfg.phrases.doubts import Doubt
from morphcfg.sentences.rewriting.agreement import Agreement, modified_noun
from morphcfg.sentences.rewriting.antecedents import Mention
from morphcfg.sentences.rewriting.changes import (
    THIRD,
    Change,
    agreeing_reading,
    cases_of,
    features_of,
    matching_genders_and_numbers,
    person_of,
)
from morphcfg.sentences.rewriting.clitics import (
    Slot,
    changed_tokens,
    place_of_auxiliary,
    pronoun_subtypes,
)
from morphcfg.sentences.rewriting.forms import (
    Forms,
    Goal,
    changed_goal,
    current_values,
    with_possessor,
)
from morphcfg.sentences.rewriting.rules import FINITE, PERSONAL, rules
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, DETAILED_POS, POS, TENSE
from morphcfg.text.cleaning import without_diacritics

_CONDITIONAL, _PASSIVE_PARTICIPLE = "Vc", "Vs"
_FUTURE = "F"


class Causes(NamedTuple):
    """What the caller's request changes directly in one sentence."""

    texts: Mapping[Node, str]  # of the replaced words; an empty one is deleted
    word_changes: Mapping[Node, Change]
    person_changes: Mapping[str, Change]
    doubts: Sequence[Doubt] = ()
    quoted: frozenset[Node] = frozenset()  # the words in a quotation


class Draft:
    """Holds the new text of each word that changes, and the doubts about them."""

    def __init__(
        self, forms: Forms, words: list[Node], causes: Causes, earlier: Sequence[Mention] = ()
    ) -> None:
        self._forms, self._words, self._causes = forms, words, causes
        self.texts = dict(causes.texts)
        self.doubts = list(causes.doubts)
        self.agreement = Agreement(
            words, causes.word_changes, causes.person_changes, earlier, causes.quoted
        )
        # The auxiliaries to add: by the word beside which each stands, and whether it is before it
        self._auxiliaries: dict[tuple[Node, bool], str] = {}
        if causes.word_changes or causes.person_changes or earlier:
            for word in words:
                if (word.kind or word.is_noun) and word not in self.texts:
                    self._regenerate(word)

    def _regenerate(self, word: Node) -> None:
        """Give a word the form that the changes which reach it ask for."""
        follower, possessor_change = (
            self.agreement.follower(word),
            self.agreement.possessor_change(word),
        )
        if follower:
            reading, old = follower.reading, current_values(*follower)
            if possessor_change or reading.tag[CASE] == "X":
                old = _goal_from_noun(old, word, follower.change)
            new = changed_goal(old, reading, follower.change)
        elif possessor_change:
            noun = modified_noun(word)
            reading = word.reading
            if noun:
                reading = agreeing_reading(word, features_of(noun), cases_of(noun.tag)) or reading
            old = new = _goal_from_noun(current_values(reading), word, None)
        else:
            return
        if possessor_change:
            new = with_possessor(new, possessor_change)
        changes = list(filter(None, (follower and follower.change, possessor_change)))
        if word.is_past and follower:
            self._settle_auxiliary(word, follower.change)
        if follower and follower.change.new.gender and _lacks_participle(word):
            self.doubts.append(Doubt("no-agreement", word.clause().form))
        if _looks_same(word, old, new):
            return
        if word.kind == PERSONAL:
            new = new._replace(subtypes=pronoun_subtypes(self._words, word))
        text = self._forms.changed(reading, old, new)
        if text and word.form.isascii() and not reading.form.isascii():
            text = without_diacritics(text)  # A word that was typed without them stays so.
        if text and text.lower() == word.form.lower():
            return
        self.doubts += filter(None, (change.doubt for change in changes))
        if any(change.is_withheld for change in changes):
            return
        if not text:
            self.doubts.append(Doubt("no-agreement", word.form))
            return
        if reading.guessed:
            self.doubts.append(Doubt("guessed-word", word.form))
        if reading.lemma in rules().of_one_sex and new.gender != old.gender:
            self.doubts.append(Doubt("one-sex", word.form))
        self.texts.setdefault(word, text)

    def _settle_auxiliary(self, participle: Node, change: Change) -> None:
        """Add or delete the auxiliary of a past tense, which only the third person lacks."""
        old, new = change.old, change.new
        if change.is_withheld or not new.person or (old.person == THIRD) == (new.person == THIRD):
            return
        predicate = participle.clause()
        verbs = predicate.verbs()
        if any(verb.tag[DETAILED_POS] == _CONDITIONAL for verb in verbs):
            return
        auxiliaries = [verb for verb in verbs if verb.kind == FINITE]
        if new.person == THIRD:
            self.texts.update(dict.fromkeys(auxiliaries, ""))
        elif not auxiliaries:
            subjects = (word for word in predicate.dependents if word in self._causes.word_changes)
            place = place_of_auxiliary(self._words, predicate, next(subjects, None))
            self._auxiliaries[place] = self._forms.auxiliary(
                new.person, new.verb_number or new.number
            )

    def _slots(self) -> Iterator[Slot]:
        """Yield the words in order, with their new texts and the added auxiliaries."""
        for word in self._words:
            if auxiliary := self._auxiliaries.get((word, True)):
                yield Slot(auxiliary, word.token, is_changed=True)
            is_copula = word.kind == FINITE and not any(
                verb.is_past or verb.tag[DETAILED_POS] == _CONDITIONAL
                for verb in word.clause().verbs()
            )
            yield Slot(self.texts.get(word, word.form), word.token, word in self.texts, is_copula)
            if auxiliary := self._auxiliaries.get((word, False)):
                yield Slot(auxiliary, word.token, is_changed=True)

    def tokens(self) -> dict[int, str]:
        """Return the new text of each token that changes, by its place in the sentence."""
        if not self.texts and not self._auxiliaries:
            return {}
        word_counts = Counter(word.token for word in self._words)
        fused_tokens = {token for token, count in word_counts.items() if count > 1}
        return changed_tokens(list(self._slots()), fused_tokens)

    def prepositions(self) -> Iterator[tuple[Node, str]]:
        """Yield each preposition that may gain or lose its vowel, with the new word after it."""
        for word, text in self.texts.items():
            previous = self._words[word.place - 1]
            begins_alike = text[:3].lower() == word.form[:3].lower()
            follows_preposition = word.place and previous.tag[POS] == "R"
            if text and follows_preposition and not begins_alike and previous not in self.texts:
                yield previous, text


def _goal_from_noun(goal: Goal, possessive: Node, change: Change | None) -> Goal:
    """Copy the gender, number and case of the modified noun, which `jeho` does not show."""
    noun = modified_noun(possessive)
    if not noun or noun.tag[CASE] in "X-":
        return goal
    pairs = matching_genders_and_numbers(noun.tag, change.old if change else features_of(noun))
    own_pairs = matching_genders_and_numbers(possessive.tag, features_of(noun))
    if not pairs or (not change and not own_pairs and possessive.tag[CASE] != "X"):
        return goal._replace(case=noun.tag[CASE])
    return goal._replace(gender=pairs[0][0], number=pairs[0][1], case=noun.tag[CASE])


def _lacks_participle(word: Node) -> bool:
    """Tell whether the auxiliary of a past tense or a conditional has no participle in its clause.

    Then the participle has been misread, as the colloquial `nelez` may be for an imperative.
    """
    if word.relation != "aux" or word.kind != FINITE or word.tag[TENSE] == _FUTURE:
        return False
    predicate = word.clause()
    is_passive = predicate.tag[DETAILED_POS] == _PASSIVE_PARTICIPLE
    return not is_passive and not any(verb.is_past for verb in predicate.verbs())


def _looks_same(word: Node, old: Goal, new: Goal) -> bool:
    """Tell whether two goals differ in nothing that a word can show: jsem and já have no gender."""
    has_gender = word.kind != FINITE and not (
        word.kind == PERSONAL and person_of(word.tag) != THIRD
    )
    return old == (new if has_gender else new._replace(gender=old.gender))
