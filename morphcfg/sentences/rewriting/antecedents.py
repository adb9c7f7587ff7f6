"""The noun that a pronoun, or a subject that is left out, may refer to."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from morphcfg.phrases.doubts import Doubt
from morphcfg.sentences.rewriting.changes import THIRD, Change, Features, features_of
from morphcfg.sentences.rewriting.rules import PERSONAL, rules
from morphcfg.sentences.rewriting.tree import Node

# What a text goes on to speak of is most often its subject, and next its object.
_BY_SALIENCE = ("nsubj", "root", "obj", "iobj", "obl", "conj")


class Mention(NamedTuple):
    """A noun or a pronoun of the third person, with its change if it has one."""

    word: Node
    features: Features
    change: Change | None


def is_mention(word: Node) -> bool:
    """Tell whether a later pronoun may refer to a word. A name of several words counts once."""
    if word.kind == PERSONAL:
        return features_of(word).person == THIRD
    return (
        word.is_noun and word.relation not in ("flat", "fixed") and word.form != rules().placeholder
    )


def _salience(mention: Mention) -> tuple[int, int]:
    """Return a sort key that puts the likeliest antecedent first."""
    relation = mention.word.relation
    rank = _BY_SALIENCE.index(relation) if relation in _BY_SALIENCE else len(_BY_SALIENCE)
    return rank, -mention.word.place


def change_by_reference(
    word: Node,
    fits: Callable[[Features], object],
    mentions: Sequence[Mention],
    earlier: Sequence[Mention],
    *,
    is_pronoun: bool,
) -> Change | None:
    """Return the change of what a word refers to, or None if it can refer to nothing that changes.

    `mentions` are those of its sentence, and `earlier` those of the sentence before. `fits` says
    whether the word can refer to something with some features. The change is withheld if another
    antecedent is likelier. It has no doubt only if a subject is left out, and its own sentence
    offers nothing else for it.
    """
    near, far = (
        sorted((mention for mention in some if fits(mention.features)), key=_salience)
        for some in (mentions, earlier)
    )
    candidates = near or far
    changed = next((mention for mention in candidates if mention.change), None)
    if not changed or not changed.change:
        return None
    if near and not is_pronoun and all(mention.change for mention in near):
        return changed.change
    doubt = Doubt("may-refer", word.form, changed.word.form)
    return changed.change.doubted(doubt, withhold=changed is not candidates[0])
