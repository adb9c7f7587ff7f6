"""The nouns that name someone whose sex changes. They do not agree, but may need another word."""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.phrases.doubts import Doubt
from morphcfg.sentences.rewriting.agreement import Agreement
from morphcfg.sentences.rewriting.changes import (
    FEMININE,
    INSTRUMENTAL,
    MASCULINE,
    NOMINATIVE,
    PLURAL,
    SECOND,
    SINGULAR,
    Change,
)
from morphcfg.sentences.rewriting.participants import is_vocative
from morphcfg.sentences.rewriting.rules import rules
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, GENDER, NUMBER
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of

_MOST_TITLES = 6  # tokens before a name: pan ředitel Ing. Jan


class Nouns:
    """Changes pan and paní, and doubts the other nouns: jsem fanoušek may need fanynka."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _shows_sex(self, noun: Node) -> bool:
        """Tell whether a noun is said only of men, or only of women."""
        if noun.tag[GENDER] == MASCULINE:
            return noun.lemma not in rules().for_both_sexes
        if noun.tag[GENDER] != FEMININE:
            return False
        if noun.lemma in rules().only_for_women or noun.lemma[0].isupper():
            return True
        families = self._analyzer.families  # učitelka is the feminine of its base, učitel
        bases = families.bases(noun.lemma)[:1]
        return any(noun.lemma in families.related(base).get("feminine", ()) for base in bases)

    def _may_not_fit(self, noun: Node, change: Change) -> bool:
        """Tell whether a noun for one person may be wrong for them after a change."""
        new = change.new
        if change.is_withheld or noun.tag[NUMBER] != SINGULAR or not self._shows_sex(noun):
            return False
        is_several = bool(new.counted_gender) or new.number not in ("", SINGULAR)
        return is_several or (
            new.gender in (MASCULINE, FEMININE) and new.gender != noun.tag[GENDER]
        )

    def title(self, word: Node, change: Change, case: str) -> str | None:
        """Return paní for pan or the reverse, in a case, or None if the word is no such title."""
        titles, gender = rules().titles, change.new.gender
        old_titles = titles.get(word.tag[GENDER], [])
        if (
            gender not in titles
            or word.tag[NUMBER] == PLURAL
            or gender == word.tag[GENDER]
            or word.lemma.lower() not in old_titles
        ):
            return None
        lexeme = self._analyzer.lexicon.lexemes(titles[gender][0])[0]
        return forms_of(lexeme, f"NN{gender}{SINGULAR}{case}")[0].form()

    def before_name(self, words: list[Node], name: Node, change: Change) -> Iterator[Node]:
        """Yield the words for the same person that stand before a name: pan ředitel Jan."""
        for word in reversed(words[max(0, name.place - _MOST_TITLES) : name.place]):
            if word.form == "." or word.tag[CASE] == "X":  # Ing.
                continue
            if not word.is_noun or word.tag[GENDER] not in change.old.gender:
                return
            if word is name.head or word.head in (name, name.head) or word.lemma in _all_titles():
                yield word

    def doubt(self, noun: Node, change: Change | None) -> list[Doubt]:
        """Return the doubt about a noun for someone who changes, if there is one."""
        return (
            [Doubt("other-noun", noun.form)] if change and self._may_not_fit(noun, change) else []
        )

    def doubts(self, words: list[Node], agreement: Agreement, changed: set[Node]) -> list[Doubt]:
        """Return the doubts about the unchanged nouns that are said of someone who changes."""
        return [
            doubt
            for word in words
            if word.is_noun and word not in changed
            for doubt in self.doubt(word, _referent_change(word, agreement))
        ]


def _all_titles() -> list[str]:
    return [title for titles in rules().titles.values() for title in titles]


def _referent_change(noun: Node, agreement: Agreement) -> Change | None:
    """Return the change of the person whom a noun describes: the speaker in `jsem voják`."""
    first = noun.first_conjunct() if not noun.verbs() else noun
    if is_vocative(noun):
        return agreement.participant_change(noun, SECOND)
    if first.head and first.relation == "appos":
        return agreement.change_of(first.head)
    if noun.preposition or noun.tag[CASE] not in NOMINATIVE + INSTRUMENTAL:
        return None
    is_complement = first.relation in ("xcomp", "advcl") or (
        first.head is not None and first.head.lemma in rules().linking and first.relation != "nsubj"
    )
    if first.dependents_in(("cop",)) or is_complement:
        return agreement.subjects.change_of(first)
    # A verb of the first or second person has no noun for its subject: jsem jen voják.
    return agreement.subjects.by_person_of_verb(first)
