"""Clitics: where they stand, and how they merge with their neighbours into tokens."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby, pairwise

from morphcfg.sentences.conventions import conventions
from morphcfg.sentences.rewriting.forms import AFTER_PREPOSITION, CLITIC, STRESSED
from morphcfg.sentences.rewriting.rules import rules
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import POS, PUNCTUATION, SUBPOS

_OWN_CLAUSES = ("conj", "parataxis", "advcl", "vocative", "discourse")


@dataclass
class Slot:
    """A word on its way back into its token. Its text is empty once it has merged into another."""

    text: str
    token: int
    is_changed: bool = False
    is_copula: bool = False  # jsi si jistý stays two words


def _opens_clause(words: list[Node], word: Node) -> bool:
    """Tell whether a word starts the sentence, or follows punctuation or a coordinator."""
    previous = words[word.place - 1]
    return not word.place or previous.tag[POS] == PUNCTUATION or previous.relation == "cc"


def pronoun_subtypes(words: list[Node], pronoun: Node) -> str:
    """Return the values of subpos that a personal pronoun may have in its place, the best first.

    The place decides whether `vás` becomes `tě` or `tebe`. A pronoun is stressed if it opens a
    clause, has dependents, is coordinated, or ends the clause after a verb that is not first: to
    patří tobě.
    """
    if pronoun.preposition or pronoun.tag[SUBPOS] == AFTER_PREPOSITION:
        return AFTER_PREPOSITION + STRESSED
    if pronoun.tag[SUBPOS] == CLITIC:
        return CLITIC + STRESSED
    if _opens_clause(words, pronoun) or pronoun.dependents or pronoun.relation == "conj":
        return STRESSED
    before = words[pronoun.place - 1]
    follows_late_verb = before.tag[POS] == "V" and not _opens_clause(words, before)
    is_last = all(word.tag[POS] == PUNCTUATION for word in words[pronoun.place + 1 :][:1])
    if before is pronoun.head and follows_late_verb and is_last:
        return STRESSED
    return CLITIC + STRESSED


def place_of_auxiliary(
    words: list[Node], predicate: Node, subject: Node | None
) -> tuple[Node, bool]:
    """Return the word beside which a clause gets its auxiliary, and whether it goes before it.

    It stands before the clause's other clitics, or else after its first constituent: v pondělí jsme
    přišli. The `subject` does not count, because it will not be written.
    """
    constituents = [
        word
        for word in predicate.dependents
        if word is not subject and word.relation not in ("punct", "cc")
        if not (word.relation in _OWN_CLAUSES and word.verbs())
    ]
    first = min([predicate, *constituents], key=lambda word: word.place)
    members = [first] if first is predicate else first.subtree()
    end = max(word.place for word in members if word.tag[POS] != PUNCTUATION)
    start = min(word.place for word in (first, *first.subtree())) if first is not predicate else end
    participle = next(verb for verb in predicate.verbs() if verb.is_past)
    for word in words[start : participle.place + 2]:  # A clitic may also follow the participle.
        if word.form.lower() in rules().clitics and word.clause() is predicate:
            return word, True
    return words[min(end, participle.place)], False


def _merge_neighbours(slots: list[Slot], changes: Mapping[str, str]) -> None:
    """Rewrite each listed pair of adjacent words, if either has changed: `jsi se` is `ses`."""
    for pair, result in changes.items():
        for left, right in pairwise([slot for slot in slots if slot.text]):
            is_new = (left.is_changed or right.is_changed) and not left.is_copula
            if (
                is_new
                and right.token - left.token <= 1
                and f"{left.text} {right.text}".lower() == pair
            ):
                left.text, _, right.text = result.partition(" ")
                left.is_changed = right.is_changed = True


def _as_token(words: list[str], was_fused: bool) -> str:
    """Return the words of one token as they are written: abyste, sledovalas or sledoval jste."""
    if was_fused and len(words) == 2:
        for token, parts in conventions().fused.items():
            if parts == [word.lower() for word in words]:
                return token
        if words[1].lower() == conventions().enclitic["word"]:
            return words[0] + conventions().enclitic["ending"]
    return " ".join(words)


def changed_tokens(slots: list[Slot], fused_tokens: set[int]) -> dict[int, str]:
    """Return the new text of each token that changes, by its place. An empty one is deleted."""
    _merge_neighbours(slots, rules().meeting)
    _merge_neighbours(slots, rules().fused)
    tokens = {}
    for token, group in groupby(slots, lambda slot: slot.token):
        of_token = list(group)
        if any(slot.is_changed for slot in of_token):
            words = [slot.text for slot in of_token if slot.text]
            tokens[token] = _as_token(words, token in fused_tokens)
    return tokens
