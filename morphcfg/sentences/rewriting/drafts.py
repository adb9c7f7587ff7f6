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
    pairs_shown,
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
    present_goal,
    with_possessor,
)
from morphcfg.sentences.rewriting.rules import FINITE, PERSONAL
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, DETAILED_POS, POS
from morphcfg.text.cleaning import without_diacritics

_CONDITIONAL = "Vc"


class Causes(NamedTuple):
    """What the caller's request changes directly in one sentence."""

    texts: Mapping[Node, str]  # of the replaced words; an empty one is deleted
    of_words: Mapping[Node, Change]
    of_persons: Mapping[str, Change]
    doubts: Sequence[Doubt] = ()


class Draft:
    """Holds the new text of each word that changes, and the doubts about them."""

    def __init__(
        self, forms: Forms, words: list[Node], causes: Causes, earlier: Sequence[Mention] = ()
    ) -> None:
        self._forms, self._words, self._causes = forms, words, causes
        self.texts = dict(causes.texts)
        self.doubts = list(causes.doubts)
        self.agreement = Agreement(words, causes.of_words, causes.of_persons, earlier)
        # The auxiliaries to add: by the word beside which each stands, and whether it is before it
        self._auxiliaries: dict[tuple[Node, bool], str] = {}
        if causes.of_words or causes.of_persons or earlier:
            for word in words:
                if (word.kind or word.is_noun) and word not in self.texts:
                    self._regenerate(word)

    def _regenerate(self, word: Node) -> None:
        """Give a word the form that the changes which reach it ask for."""
        follower, of_possessor = self.agreement.follower(word), self.agreement.of_possessor(word)
        if follower:
            reading, old = follower.reading, present_goal(*follower)
            if of_possessor or reading.tag[CASE] == "X":
                old = _with_noun(old, word, follower.change)
            new = changed_goal(old, reading, follower.change)
        elif of_possessor:
            noun = modified_noun(word)
            reading = word.reading
            if noun:
                reading = agreeing_reading(word, features_of(noun), cases_of(noun.tag)) or reading
            old = new = _with_noun(present_goal(reading), word, None)
        else:
            return
        if of_possessor:
            new = with_possessor(new, of_possessor)
        changes = list(filter(None, (follower and follower.change, of_possessor)))
        if word.is_past and follower:
            self._settle_auxiliary(word, follower.change)
        if _looks_same(word, old, new):
            return
        if word.kind == PERSONAL:
            new = new._replace(subtypes=pronoun_subtypes(self._words, word))
        text = self._forms.changed(reading, old, new)
        if text and word.form.isascii() and not reading.form.isascii():
            text = without_diacritics(text)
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
            subjects = (word for word in predicate.dependents if word in self._causes.of_words)
            place = place_of_auxiliary(self._words, predicate, next(subjects, None))
            self._auxiliaries[place] = self._forms.auxiliary(
                new.person, new.verb_number or new.number
            )

    def _slots(self) -> Iterator[Slot]:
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
        """Yield each preposition whose next word now begins otherwise, and that word's text."""
        for word, text in self.texts.items():
            previous = self._words[word.place - 1]
            begins_alike = text[:3].lower() == word.form[:3].lower()
            follows_preposition = word.place and previous.tag[POS] == "R"
            if text and follows_preposition and not begins_alike and previous not in self.texts:
                yield previous, text


def _with_noun(goal: Goal, possessive: Node, change: Change | None) -> Goal:
    """Return a goal with the gender, number and case of its noun, which jeho and vaší hide."""
    noun = modified_noun(possessive)
    if not noun or noun.tag[CASE] in "X-":
        return goal
    pairs = pairs_shown(noun.tag, change.old if change else features_of(noun))
    own_pairs = pairs_shown(possessive.tag, features_of(noun))
    if not pairs or (not change and not own_pairs and possessive.tag[CASE] != "X"):
        return goal._replace(case=noun.tag[CASE])
    return goal._replace(gender=pairs[0][0], number=pairs[0][1], case=noun.tag[CASE])


def _looks_same(word: Node, old: Goal, new: Goal) -> bool:
    """Tell whether two goals differ in nothing that a word can show: jsem and já have no gender."""
    has_gender = word.kind != FINITE and not (
        word.kind == PERSONAL and person_of(word.tag) != THIRD
    )
    return old == (new if has_gender else new._replace(gender=old.gender))
