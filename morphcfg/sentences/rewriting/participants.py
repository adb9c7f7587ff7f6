"""The changes of the speaker and of the addressee, whom the first and second persons stand for."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.phrases.doubts import Doubt
from morphcfg.sentences.rewriting.changes import (
    FEMININE,
    FIRST,
    MASCULINE,
    PLURAL,
    SECOND,
    SINGULAR,
    VOCATIVE,
    Change,
    Features,
)
from morphcfg.sentences.rewriting.request import RewriteRequest
from morphcfg.sentences.rewriting.rules import FINITE, PERSONAL, SHORT, rules
from morphcfg.sentences.rewriting.tree import Node, Tree
from morphcfg.tags.positions import CASE, NUMBER, PERSON

_SEXES = MASCULINE + FEMININE
_QUOTATION_MARKS, _ALWAYS_OPENING = tuple('"„“”»«'), "„"


def is_vocative(word: Node) -> bool:
    return word.tag[CASE] == VOCATIVE


def _names_several(word: Node) -> bool:
    """Tell whether a word shows that several people are addressed: pánové, or dva in vy dva."""
    if is_vocative(word):
        return word.tag[NUMBER] == PLURAL
    if word.lemma not in rules().plural_addressee_words or not word.head:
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
    """Return the change of the addressee, with a doubt if `vy` may be a plural.

    The change is withheld if several people are surely addressed.
    """
    old = Features(_SEXES, SINGULAR, SECOND, verb_number=SINGULAR + PLURAL)
    new = Features(request.addressee_gender, SINGULAR, verb_number=request.address_number)
    if several := next(filter(_names_several, words), None):
        return Change(old, new, Doubt("several-addressees", several.form), is_withheld=True)
    verbs = (word for word in words if word.kind == FINITE and _is_vy(word))
    if verb := next(filter(_has_plural_predicate, verbs), None):
        # Programs often say přihlásili jste se to one user, so a request for ty or a sex is obeyed.
        is_withheld = request.address_number != SINGULAR and not request.addressee_gender
        old = old._replace(number=SINGULAR + PLURAL)
        doubt = None if is_withheld else Doubt("several-addressed", verb.form)
        return Change(old, new, doubt, is_withheld)
    return Change(old, new)


def may_show_participant(tree: Tree) -> bool:
    """Tell whether some analysis of a sentence may speak of the speaker or the addressee.

    It cannot if it has a verb, and no first or second person and no vocative.
    """
    tags = [word.tag for word in tree.words]
    tags += [tree.words[rival.place].readings[rival.rank].tag for rival in tree.rivals]
    if any(tag[PERSON] in (FIRST, SECOND) or tag[CASE] == VOCATIVE for tag in tags):
        return True
    if any(word.relation == "vocative" for word in tree.words):
        return True
    return not any(word.verbs() for word in tree.words if not word.head)


def participant_changes(request: RewriteRequest, words: list[Node]) -> dict[str, Change]:
    """Return the changes that a request asks of the persons of a sentence, by their person."""
    changes = {}
    if request.speaker_gender:
        changes[FIRST] = Change(Features(_SEXES, SINGULAR, FIRST), Features(request.speaker_gender))
    if request.addressee_gender or request.address_number:
        changes[SECOND] = _addressee_change(request, words)
    return changes


class Quotations(NamedTuple):
    """The words of a sentence that someone else may be saying, and the state of its line."""

    words: frozenset[Node] = frozenset()
    is_open: bool = False  # the last quotation goes on in the next sentence
    has_narrator: bool = False  # the line has had words outside quotation marks


def quotations_in(words: list[Node], previous: Quotations) -> Quotations:
    """Find the words between quotation marks. A line that is all quoted is the speaker's own."""
    quoted, is_open, has_narrator = set(), previous.is_open, previous.has_narrator
    for word in words:
        if word.form in _QUOTATION_MARKS:
            is_open = word.form == _ALWAYS_OPENING or not is_open
        elif is_open:
            quoted.add(word)
        elif word.form.isalpha():
            has_narrator = True
    return Quotations(frozenset(quoted if has_narrator else ()), is_open, has_narrator)
