"""The aspect of a verb: from CAC and Apertium, or by its prefix, suffix and relatives."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from tools.importer.lists import Lists

PERFECTIVE, IMPERFECTIVE = "perfective", "imperfective"
BIASPECTUAL = "biaspectual"
_IN_TREEBANK = {"Perf": PERFECTIVE, "Imp": IMPERFECTIVE, "Imp,Perf": BIASPECTUAL}
_IN_APERTIUM = {"vblex.perf": PERFECTIVE, "vblex.impf": IMPERFECTIVE}
# A prefixed verb of these classes may be made from a perfective: přidávat, zjišťovat.
_IMPERFECTIVISING = ("dělat", "kupovat")
# So may one like vyrábět, but only where its perfective is found.
_SUFFIXED = (*_IMPERFECTIVISING, "sázet")
# An imperfective with an infinitive this frequent would have its present adjective attested.
_WELL_KNOWN = 3e-7


def _read_signs() -> dict[str, tuple[str, ...]]:
    signs: dict[str, tuple[str, ...]] = {}
    for line in Path(__file__).with_suffix(".tsv").read_text("utf-8").splitlines():
        if not line.startswith("#"):
            kind, *members = line.split()
            signs[kind] = (*signs.get(kind, ()), *members)
    return signs


def _skeleton(verb: str) -> str:
    """The verb without what alternates in a pair, so that vyráb- equals vyrob-."""
    plain = unicodedata.normalize("NFD", verb).encode("ascii", "ignore").decode()
    return plain.replace("ou", "u").replace("o", "a")


class Aspects:
    """Judges each verb in the light of all the others."""

    def __init__(self, lemmas: set[str], frequency: dict[str, float], lists: Lists) -> None:
        self._lists = lists
        self._lemmas, self._frequency = lemmas, frequency
        self._signs = _read_signs()
        self._alike: dict[str, set[str]] = defaultdict(set)
        for lemma in lemmas:
            self._alike[_skeleton(lemma)].add(lemma)
        self._paired = {p for lemma in lemmas for p in self._partners(lemma, "pair", "root-pair")}

    def of(self, lemma: str, paradigm: str, has_present_adjective: bool) -> str:
        """The label. Apertium's list has errors, so it speaks only where the signs are silent."""
        for aspect in (PERFECTIVE, IMPERFECTIVE, BIASPECTUAL):
            if lemma in self._signs[aspect]:
                return aspect
        usual = self._lists.in_treebank(lemma, "Aspect")
        if usual:
            return _IN_TREEBANK[usual]
        listed = [_IN_APERTIUM[k] for k in self._lists.apertium.get(lemma, ()) if k in _IN_APERTIUM]
        judged = self._by_signs(lemma, paradigm, has_present_adjective)
        has_base = any(
            base in self._frequency for base in self._bases(lemma, "prefix", "doubtful-prefix")
        )
        if lemma.endswith(self._signs["loan-ending"]) and not has_base:
            return BIASPECTUAL
        if not judged and len(listed) == 1:
            return listed[0]
        is_perfective = paradigm not in _SUFFIXED or (has_base and paradigm == "kupovat")
        return judged or (PERFECTIVE if is_perfective else IMPERFECTIVE)

    def _by_signs(self, lemma: str, paradigm: str, has_present_adjective: bool) -> str | None:
        """None where the signs conflict or are missing."""
        if has_present_adjective or lemma.endswith(self._signs["imperfective-ending"]):
            return IMPERFECTIVE
        if paradigm in _SUFFIXED and any(self._partners(lemma, "sure-pair")):
            return IMPERFECTIVE
        for base in self._bases(lemma, "neutral-prefix"):
            return self.of(base, paradigm, False)
        bases = self._bases(lemma, "prefix", "doubtful-prefix")
        derived = paradigm in _SUFFIXED and any(self._partners(lemma, "pair", "root-pair"))
        # The word list also has bases that never stand alone: hrnovat.
        if any(base in self._frequency for base in bases) or (bases and not derived):
            well_known = self._frequency.get(lemma, 0) > _WELL_KNOWN
            # Dokupovat is made from dokoupit, but vybudovat not from vybudit.
            return None if derived and paradigm == "kupovat" and not well_known else PERFECTIVE
        return IMPERFECTIVE if derived else self._without_base(lemma, paradigm)

    def _without_base(self, lemma: str, paradigm: str) -> str | None:
        if lemma.startswith(self._signs["prefix"]):
            return None if paradigm in _IMPERFECTIVISING else PERFECTIVE
        doubtful = lemma.startswith(self._signs["doubtful-prefix"])
        if paradigm not in _IMPERFECTIVISING and (
            doubtful or lemma.endswith(self._signs["either-ending"])
        ):
            return PERFECTIVE if lemma in self._paired else None
        return IMPERFECTIVE

    def _bases(self, lemma: str, *kinds: str) -> list[str]:
        prefixes = (p for kind in kinds for p in self._signs[kind] if lemma.startswith(p))
        rests = [lemma.removeprefix(prefix) for prefix in prefixes]
        for short, long in self._pairs("shortened"):
            rests += [rest.removesuffix(short) + long for rest in rests if rest.endswith(short)]
        return [rest for rest in rests if rest in self._lemmas]

    def _pairs(self, kind: str) -> list[list[str]]:
        return [pair.split(":") for pair in self._signs[kind]]

    def _partners(self, lemma: str, *kinds: str) -> Iterator[str]:
        """The perfectives that this verb may be made from."""
        for kind in kinds:
            for own, other in self._pairs(kind):
                if lemma.endswith(own):
                    partner = lemma.removesuffix(own) + other
                    alike = self._alike.get(_skeleton(partner), set())
                    if kind == "root-pair":
                        alike = alike - {partner}
                    elif kind == "sure-pair":
                        alike = {verb for verb in alike if verb[:-2] == partner[:-2]}
                    yield from alike - {lemma}
