"""Everything that the word list capitalises: people, places, their possessives, acronyms."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded
from morphcfg.tags.traits import PLACE
from tools.importer.choices import CHOICES, PEOPLE
from tools.importer.evidence import Evidence, all_forms
from tools.importer.names_choice import Judge, labelled
from tools.importer.names_people import inhabitant, man, swamps, woman
from tools.importer.names_places import place, plural_place, unflagged_place
from tools.importer.wordlist import Headword

# Ag, Hz and the like are symbols, not names.
_SYMBOL_LENGTH = 2
# This many headwords that differ only in an ending are taken for the forms of one word.
_FORMS_OF_ONE_WORD = 3
_SHORTEST_STEM = 3
_LONGEST_ENDING = 3


def entries(evidence: Evidence) -> Iterable[Entry]:
    """Nouns first, since they derive most of the adjectives and explain stray forms."""
    judge = Judge(evidence)
    headwords = [h for h in judge.headwords if h.word not in evidence.curated]
    nouns = [word for headword in headwords for word in _nouns(judge, headword)]
    homonyms = {form for word in nouns if not _is_man(word) for form in all_forms(word)}
    homonyms |= evidence.covered
    named = {word.entry.lemma for word in nouns}
    nouns = [w for w in nouns if not (_is_man(w) and swamps(judge, w, homonyms))]

    derived = {entry.lemma for word in nouns for entry in word.derived}
    derived |= {lemma for lemma, kind in evidence.lemmas if kind == "AU"}
    left = [h for h in headwords if h.word not in derived]
    adjectival = [word for h in left if "Y" in h.flags for word in _adjectival(judge, h)]
    adjectival = [w for w in adjectival if not (_is_man(w) and swamps(judge, w, homonyms))]

    bare = [h.word for h in left if h.word not in named and "Y" not in h.flags]
    known = nouns + adjectival
    listed = {lemma for lemma, *_ in evidence.names}
    words = (*known, *_unflagged(judge, [name for name in bare if name not in listed], known))
    # The word list takes some forms of towns for lemmas: Telče, Kadaně.
    places = [word for word in evidence.names.values() if PLACE in word.inflection.traits]
    forms = {form for word in places for form in all_forms(word)}
    return [
        _with_kind(judge, word)
        for word in words
        if word.identity not in evidence.names
        and not (word.identity[1:] == ("NN", "") and word.entry.lemma in forms)
    ]


def _with_kind(judge: Judge, word: Expanded) -> Entry:
    is_thing = word.identity[1:] == ("NN", "") and PLACE not in word.inflection.traits
    is_place = is_thing and judge.evidence.lists.is_place(word.entry.lemma)
    return labelled(word, PLACE) if is_place else word.entry


def _is_man(word: Expanded) -> bool:
    return word.inflection.cells[0].tag.startswith("NNM")


def _nouns(judge: Judge, headword: Headword) -> Iterator[Expanded]:
    """A headword may name both a man and a woman or place: Nikola, Tábor."""
    lemma, flags = headword.word, set(headword.flags)
    thing = woman(judge, lemma) if flags & set(PEOPLE["womens-flags"]) else None
    if not thing and not (flags & set("PU") and flags <= set("PUVID")):
        thing = place(judge, headword)
    if thing:
        yield thing
    person = None
    if "P" in flags and flags & set("ID") and not thing:
        person = inhabitant(judge, headword)
    elif flags & set("PU") or (flags & set(PEOPLE["doubtful-mens-flags"]) and not thing):
        person = man(judge, headword)
        # With neither -ové nor a woman's surname, it names a nation: Japonec.
        if person and "V" not in flags and not person.entry.extra:
            person = inhabitant(judge, headword) or person
    if person:
        yield person


def _adjectival(judge: Judge, headword: Headword) -> Iterator[Expanded]:
    """Possessives, and names that decline like adjectives."""
    lemma = headword.word
    if set(headword.flags) & set("KN"):
        if (lemma.lower(), "AA") not in judge.evidence.lemmas:
            yield from judge.fitting(lemma, "mladý")
    elif "P" not in headword.flags:
        word = judge.first(lemma, PEOPLE["adjectival"]) or man(judge, headword)
        yield from [word] if word else []


def _unflagged(judge: Judge, lemmas: list[str], known: list[Expanded]) -> Iterator[Expanded]:
    """Acronyms, villages and foreign names. Letters and abbreviations with a stop are curated."""
    for lemma in _without_stray_forms(judge, lemmas, known):
        if (
            not lemma.isalpha()
            or len(lemma) == 1
            or re.fullmatch(CHOICES["acronyms"]["numerals"], lemma)
        ):
            continue
        if not lemma.istitle() or len(lemma) == _SYMBOL_LENGTH:
            yield from judge.fitting(lemma, "ABC")
        elif word := unflagged_place(judge, lemma) or judge.first(lemma, "Buenos"):
            yield word


def _without_stray_forms(judge: Judge, lemmas: list[str], known: list[Expanded]) -> list[str]:
    """Leave out the case forms that the word list gives one by one: Alše, Alšem, Alši."""
    covered = {form for word in known for form in all_forms(word)} | judge.evidence.covered
    covered |= {f for h in judge.headwords for f in judge.word_list.forms_of(h) - {h.word}}
    endings = {c.ending for i in {w.inflection for w in known} for c in i.cells}

    def stems_of(lemma: str) -> list[str]:
        cuts = range(max(_SHORTEST_STEM, len(lemma) - _LONGEST_ENDING), len(lemma))
        return [lemma[:cut] for cut in cuts if lemma[cut:] in endings]

    siblings = Counter(stem for lemma in lemmas for stem in stems_of(lemma))
    taken = {stem for stem, count in siblings.items() if count >= _FORMS_OF_ONE_WORD}
    taken |= {word.stem for word in known if not _is_man(word)}
    # A village in -ice or -y only looks like a form of another name.
    return [
        lemma
        for lemma in lemmas
        if lemma not in covered
        and (plural_place(judge, lemma) or taken.isdisjoint(stems_of(lemma)))
    ]
