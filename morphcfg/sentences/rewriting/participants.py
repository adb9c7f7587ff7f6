"""The changes of the speaker and of the addressee, whom the first and second persons stand for."""

from __future__ import annotations

from morphcfg.phrases.doubts import Doubt
from morphcfg.sentences.rewriting.changes import (
    FEMININE,
    FIRST,
    MASCULINE,
    PLURAL,
    SECOND,
    SINGULAR,
    Change,
    Features,
)
from morphcfg.sentences.rewriting.request import RewriteRequest
from morphcfg.sentences.rewriting.rules import FINITE, PERSONAL, SHORT, rules
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, NUMBER, PERSON

_SEXES = MASCULINE + FEMININE
_VOCATIVE = "5"


def is_vocative(word: Node) -> bool:
    return word.tag[CASE] == _VOCATIVE


def _names_several(word: Node) -> bool:
    """Tell whether a word shows that several people are addressed: pánové, or dva in vy dva."""
    if is_vocative(word):
        return word.tag[NUMBER] == PLURAL
    if word.lemma not in rules().of_several or not word.head:
        return False
    if word.relation in rules().subject.relations or word.tag[CASE] == "1":
        beside = [word.head, *word.clause().verbs()]
    else:
        beside = [word.head]
    return word.tag[NUMBER] == PLURAL and any(map(_is_vy, beside))


def _is_vy(word: Node) -> bool:
    return (
        word.kind in (FINITE, PERSONAL) and word.tag[PERSON] + word.tag[NUMBER] == SECOND + PLURAL
    )


def _has_plural_predicate(verb: Node) -> bool:
    """Tell whether a verb of vy has a plural participle or adjective: přišli jste, jste rádi."""
    predicate = verb.head if verb.head and verb.relation in rules().auxiliary.relations else verb
    words = [predicate, *predicate.dependents_in((*rules().auxiliary.relations, "xcomp"))]
    return any(
        word.tag[NUMBER] == PLURAL and (word.kind == SHORT or word.tag[CASE] == "1")
        for word in words
        if not word.is_noun
    )


def _addressee_change(request: RewriteRequest, words: list[Node]) -> Change:
    """Return the change of the addressee in a sentence, with a doubt if vy may be a plural."""
    old = Features(_SEXES, SINGULAR, SECOND, verb_number=SINGULAR + PLURAL)
    new = Features(request.addressee_gender, SINGULAR, verb_number=request.address_number)
    if several := next(filter(_names_several, words), None):
        return Change(old, new, Doubt("several-addressees", several.form), is_withheld=True)
    verbs = (word for word in words if word.kind == FINITE and _is_vy(word))
    if verb := next(filter(_has_plural_predicate, verbs), None):
        # Programs often say přihlásili jste se to one user, so a request for ty or a sex is obeyed.
        is_withheld = request.address_number != SINGULAR and not request.addressee_gender
        old = old._replace(number=SINGULAR + PLURAL)
        doubt = None if is_withheld else Doubt("maybe-several", verb.form)
        return Change(old, new, doubt, is_withheld)
    return Change(old, new)


def participant_changes(request: RewriteRequest, words: list[Node]) -> dict[str, Change]:
    """Return the changes that a request asks of the persons of a sentence, by their person."""
    changes = {}
    if request.speaker_gender:
        changes[FIRST] = Change(Features(_SEXES, SINGULAR, FIRST), Features(request.speaker_gender))
    if request.addressee_gender or request.address_number:
        changes[SECOND] = _addressee_change(request, words)
    return changes


def quoted_words(words: list[Node]) -> set[Node]:
    """Return the words between quotation marks, if the sentence has other words too."""
    quoted, is_inside = set(), False
    for word in words:
        if word.form in '"„“”»«':
            is_inside = not is_inside and word.form != "“"
        elif is_inside:
            quoted.add(word)
    has_other_words = any(word.form.isalpha() and word not in quoted for word in words)
    return quoted if has_other_words else set()
