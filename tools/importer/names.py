"""Everything that the word list capitalises: people, places, their possessives, acronyms."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morphcfg.compiler.expansion import Word
from morphcfg.compiler.lexicon import Entry
from tools.importer.evidence import Evidence, all_forms
from tools.importer.names_choice import Judge
from tools.importer.names_people import inhabitant, man, swamps, woman
from tools.importer.names_places import place, unflagged_place
from tools.importer.wordlist import Headword

# A stem shorter than this begins too many unrelated names.
_SHORTEST_STEM = 4


def entries(evidence: Evidence) -> Iterable[Entry]:
    """Nouns first, since they derive most of the adjectives and explain stray forms."""
    judge = Judge(evidence)
    headwords = [h for h in judge.headwords if (h.word, "NN") not in evidence.lemmas]
    nouns = [word for headword in headwords for word in _nouns(judge, headword)]
    derived = {entry.lemma for word in nouns for entry in word.derived}
    derived |= {lemma for lemma, kind in evidence.lemmas if kind == "AU"}
    left = [h for h in headwords if h.word not in derived]
    adjectives = [word for h in left if "Y" in h.flags for word in _adjectival(judge, h)]
    named = {word.entry.lemma for word in nouns + adjectives}
    bare = [h.word for h in left if h.word not in named]
    words = [*nouns, *adjectives, *_unflagged(judge, bare, nouns + adjectives)]
    homonyms = {form for word in nouns if not _is_man(word) for form in all_forms(word)}
    homonyms |= evidence.covered
    return [w.entry for w in words if not (_is_man(w) and swamps(judge, w, homonyms))]


def _is_man(word: Word) -> bool:
    return word.inflection.cells[0].tag.startswith("NNM")


def _nouns(judge: Judge, headword: Headword) -> Iterator[Word]:
    """A headword may name both a man and a woman or place: Nikola, Tábor."""
    lemma, flags = headword.word, set(headword.flags)
    thing = woman(judge, lemma) if flags & set("Zí") else None
    if not thing and not (flags & set("PU") and flags <= set("PUVID")):
        thing = place(judge, headword)
    if thing:
        yield thing
    person = None
    if "P" in flags and flags & set("ID") and not thing:
        person = inhabitant(judge, headword)
    elif flags & set("PU") or (flags & set("Díé") and not thing):
        person = man(judge, headword)
        # With neither -ové nor a woman's surname, it names a nation: Japonec.
        if person and "V" not in flags and not person.entry.extra:
            person = inhabitant(judge, headword) or person
    if person:
        yield person


def _adjectival(judge: Judge, headword: Headword) -> Iterator[Word]:
    """Possessives, and names that decline like adjectives."""
    lemma = headword.word
    if set(headword.flags) & set("KN"):
        if (lemma.lower(), "AA") not in judge.evidence.lemmas:
            yield from judge.fitting(lemma, "mladý")
    elif "P" not in headword.flags:
        # The flag gives a surname in -ý its feminine, so a headword in -á is a place.
        candidates = "otcův matčin Novotný:feminine Nováková pokojská vstupné:singular-only"
        if word := judge.first(lemma, candidates) or man(judge, headword):
            yield word


def _unflagged(judge: Judge, lemmas: list[str], known: list[Word]) -> Iterator[Word]:
    """Acronyms, villages and foreign names, but not the stray forms of other names."""
    covered = {form for word in known for form in all_forms(word)}
    covered |= {
        f for h in judge.headwords if h.flags for f in judge.word_list.forms_of(h) - {h.word}
    }
    lemmas = [w for w in lemmas if w not in covered and w not in judge.evidence.covered]
    villages = [word for w in lemmas if w.istitle() and (word := unflagged_place(judge, w))]
    yield from villages
    covered = {form for word in villages for form in all_forms(word)}
    declined = [*known, *villages]
    stems = {word.stem for word in declined if len(word.stem) >= _SHORTEST_STEM}
    endings = {c.ending for i in {w.inflection for w in declined} for c in i.cells} - {""}
    for lemma in lemmas:
        # Single letters and abbreviations with a full stop are curated.
        if lemma in covered or not lemma.isalpha() or len(lemma) == 1:
            continue
        if not lemma.istitle():
            yield from judge.fitting(lemma, "ABC")
        elif not any(lemma[:n] in stems and lemma[n:] in endings for n in range(len(lemma))):
            yield from judge.fitting(lemma, "Buenos")
