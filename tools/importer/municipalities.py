"""Municipalities: the official locative tells the gender, the number and the paradigm."""

from __future__ import annotations

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded
from morphcfg.tags.positions import GENDER, NUMBER
from morphcfg.tags.traits import PLACE
from tools.importer.choices import PLACES
from tools.importer.evidence import Evidence, all_forms
from tools.importer.names_choice import Judge, form_of, labelled
from tools.importer.names_places import place, relabelled

_LOCATIVES = ("S6", "P6")


def entries(evidence: Evidence) -> Iterator[Entry]:
    judge = Judge(evidence)
    votes: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    alone: set[str] = set()
    for name, locatives in evidence.lists.municipalities:
        words, forms = (re.split("[ -]+", text) for text in (name, locatives[0]))
        pairs = [
            (w, f.partition("/")[0]) for w, f in zip(words, forms, strict=False) if w.istitle()
        ]
        # A name in -í may look the same in the locative: Horní Jelení.
        changed = [p for p in pairs if p[0] != p[1] or p == pairs[0] or _gender_by(*p)]
        adjectives = [pair for pair in changed if len(changed) > 1 and _gender_by(*pair)]
        nouns = [pair for pair in changed if pair not in adjectives] or adjectives[-1:]
        genders = _gender_by(*adjectives[0]) if adjectives else ""
        for word, form in nouns:
            votes[word][form, genders] += 1
        alone.update(words if len(words) == 1 else ())
    for name, counts in votes.items():
        (locative, _), _ = counts.most_common(1)[0]
        genders = next((known for form, known in counts if form == locative and known), "")
        if found := _place(judge, name, locative, genders):
            is_common = any(
                _locative(w) == locative.lower() for w in evidence.common.get(name.lower(), ())
            )
            entry = found.entry if PLACE in found.inflection.traits else labelled(found, PLACE)
            is_new = evidence.expander.expand(entry).identity not in evidence.names
            if is_new and (name in alone or not is_common):
                yield entry


def _gender_by(word: str, locative: str) -> str:
    """The genders and number that an adjective with these two forms shows."""
    for endings, genders in PLACES["adjectives"].items():
        first, second = endings.split()
        if word.endswith(first) and locative == word.removesuffix(first) + second:
            return str(genders)
    return ""


def _locative(word: Expanded) -> str:
    return form_of(word, _LOCATIVES[word.inflection.lemma_tag[NUMBER] == "P"])


def _candidates(judge: Judge, name: str) -> Iterator[Expanded]:
    """As the word list declines it, as its ending suggests, and as the common noun that it is."""
    commons = [w for w in judge.evidence.common.get(name.lower(), ()) if "=" not in w.entry.extra]
    models = [judge.evidence.fit(name, w.entry.paradigm, w.entry.extra) for w in commons]
    words = [*judge.fitting(name, PLACES["sure"]), *models, place(judge, judge.headword(name))]
    for word in filter(None, [*words, *judge.fitting(name, PLACES["municipal"])]):
        if word.inflection.lemma_tag[GENDER] != "M":
            yield word
            offered = judge.evidence.expander.labels(word.entry.paradigm)
            labels = (label for label in offered if label.startswith("locative"))
            yield from filter(None, (relabelled(judge, word, label) for label in labels))


def _place(judge: Judge, name: str, locative: str, genders: str) -> Expanded | None:
    words = list(_candidates(judge, name))
    words.sort(key=lambda w: not re.match(genders, w.inflection.lemma_tag[GENDER:]))
    for ending, paradigm in PLACES["sure-by-ending"].items():
        if re.search(f"(?:{ending})$", name):
            words[:0] = judge.fitting(name, paradigm)
    for word in words:
        if _locative(word) == locative:
            return word
    # The paradigm may have the form as its second, or differ from it in the ending alone.
    for is_near in (
        lambda w: locative in all_forms(w),
        lambda w: _locative(w)[:-2] == locative[:-2],
    ):
        for word in filter(is_near, words):
            cell = _LOCATIVES[word.inflection.lemma_tag[NUMBER] == "P"]
            if form_of(word, cell):
                return judge.evidence.expander.expand(labelled(word, f"{cell}={locative}"))
    print(f"no paradigm gives {name}, {locative}", file=sys.stderr)
    return None
