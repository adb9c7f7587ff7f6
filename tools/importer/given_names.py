"""Given names that are in use. The official list allows nearly any name to either sex."""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded
from morphcfg.tags.traits import GIVEN
from tools.importer.choices import PEOPLE
from tools.importer.evidence import Evidence
from tools.importer.names_choice import Judge, form_of, labelled
from tools.importer.names_people import man, woman

_IN_USE = 1e-7  # in wordfreq
_DECLINED = 1.5e-8
_SHORTEST = 3


def entries(evidence: Evidence) -> Iterator[Entry]:
    judge = Judge(evidence)
    for name, sexes in evidence.lists.first_names.items():
        if name.isalpha() and name.istitle() and len(name) >= _SHORTEST:
            for word in _bearers(judge, name, sexes):
                entry = labelled(word, GIVEN) if GIVEN not in word.inflection.traits else word.entry
                if evidence.expander.expand(entry).identity not in evidence.names:
                    yield entry


def _bearers(judge: Judge, name: str, sexes: str) -> Iterator[Expanded]:
    lists, headword = judge.evidence.lists, judge.headword(name)
    kinds = lists.apertium.get(name, set())
    is_attested = lists.in_treebank(name, "NameType") == "Giv" or any(
        k.startswith("np.ant") for k in kinds
    )
    if judge.frequency(name) < _IN_USE and not is_attested and not woman(judge, name):
        return
    if (lists.is_place(name) or name in lists.world) and not is_attested and not woman(judge, name):
        return
    he, she = man(judge, headword), judge.first(name, PEOPLE["given-women"])
    is_czech = name.endswith(tuple(PEOPLE["declined-endings"].split()))
    she = woman(judge, name) or (judge.first(name, PEOPLE["women"]) if is_czech else she)
    is_curated = name in judge.evidence.curated
    is_surname = he and he.entry.extra and not is_attested and not woman(judge, name)
    if sexes == "MF" and (is_curated or is_surname):
        return
    if sexes == "MF":
        is_declined = he and (
            judge.frequency(form_of(he, "S3")) > _DECLINED or "P" in headword.flags
        )
        if (
            woman(judge, name)
            or "np.ant.f" in kinds
            or name.endswith(tuple(PEOPLE["womens-endings"].split()))
        ):
            sexes = "MF" if "np.ant.ma" in kinds else "F"
        else:
            sexes = "M" if is_declined or "np.ant.ma" in kinds else "MF"
    if he and "M" in sexes:
        yield he
    if she and "F" in sexes:
        yield she
