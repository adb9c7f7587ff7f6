"""Import the countries, regions and cities of the world that Czech text mentions."""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.traits import PLACE
from tools.importer.choices import PLACES
from tools.importer.evidence import Evidence
from tools.importer.forms import entry_with_trait
from tools.importer.names_choice import NameJudge
from tools.importer.names_places import decline_place

# A name that has no flags in the word list needs this frequency in wordfreq, and this many letters.
_MIN_FREQUENCY = 3e-8
_MIN_LENGTH = 4


def entries(evidence: Evidence) -> Iterator[Entry]:
    """Yield an entry for each one-word name that is in use and not yet known."""
    judge = NameJudge(evidence)
    for name in dict.fromkeys(evidence.lists.world_places):
        is_one_word = name.isalpha() and name.istitle()
        if not is_one_word or name in evidence.curated_nouns or not _is_in_use(judge, name):
            continue
        if word := decline_place(judge, judge.with_flags(name)) or _decline_by_ending(
            evidence, name
        ):
            entry = entry_with_trait(word, PLACE)
            if not evidence.is_known_name(entry):
                yield entry


def _is_in_use(judge: NameJudge, name: str) -> bool:
    """Return whether the word list declines the name, or people write it often enough."""
    if judge.word_list.flags_of(name):
        return True
    return judge.name_frequency(name) >= _MIN_FREQUENCY and len(name) >= _MIN_LENGTH


def _decline_by_ending(evidence: Evidence, name: str) -> ExpandedEntry | None:
    """Return the name in the first paradigm for foreign places that it fits, or None."""
    is_soft = name.endswith(PLACES.soft_endings)
    return evidence.first_fit(name, PLACES.soft_abroad if is_soft else PLACES.abroad)
