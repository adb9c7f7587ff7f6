"""Countries, regions and cities of the world, where Czech text uses them."""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.tags.traits import PLACE
from tools.importer.choices import PLACES
from tools.importer.evidence import Evidence
from tools.importer.names_choice import Judge, labelled
from tools.importer.names_places import place

_IN_USE = 3e-8  # in wordfreq
_SHORTEST = 4


def entries(evidence: Evidence) -> Iterator[Entry]:
    judge = Judge(evidence)
    for name in dict.fromkeys(evidence.lists.world):
        headword = judge.headword(name)
        is_used = headword.flags or (judge.frequency(name) >= _IN_USE and len(name) >= _SHORTEST)
        if not (name.isalpha() and name.istitle() and is_used) or name in evidence.curated:
            continue
        is_soft = name.endswith(tuple(PLACES["soft-endings"].split()))
        if word := place(judge, headword) or judge.first(
            name, "stroj" if is_soft else PLACES["abroad"]
        ):
            entry = word.entry if PLACE in word.inflection.traits else labelled(word, PLACE)
            if evidence.expander.expand(entry).identity not in evidence.names:
                yield entry
