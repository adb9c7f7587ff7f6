"""Decide the aspect of a verb: from the CAC treebank and Apertium, or by its affixes and relatives.

verbs_aspect.tsv lists the signs of aspect (prefixes, endings and exceptions), and explains each
type. Two relations between verbs are used. A verb's base is the verb that is left without its
prefix: psát is the base of napsat. A verb's partner is the perfective that it is made from by a
suffix: vyrobit is the partner of vyrábět. A verb with a base tends to be perfective, and a verb
with a partner imperfective.
"""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from tools.importer.choices import VERBS
from tools.importer.evidence import Evidence

# The labels of the three aspects.
PERFECTIVE, IMPERFECTIVE, BIASPECTUAL = "perfective", "imperfective", "biaspectual"
_ASPECT_BY_TREEBANK_VALUE = {"Perf": PERFECTIVE, "Imp": IMPERFECTIVE, "Imp,Perf": BIASPECTUAL}
_ASPECT_BY_APERTIUM_CATEGORY = {"vblex.perf": PERFECTIVE, "vblex.impf": IMPERFECTIVE}
# The paradigms whose verbs may have a partner.
_SUFFIXED_PARADIGMS = VERBS.imperfectivising + VERBS.sometimes_imperfectivising
# If an imperfective's infinitive is this frequent, its present adjective (dělající) is attested.
_WELL_KNOWN_FREQUENCY = 3e-7
# The letters at the end of an infinitive, such as -at or -át, that a sure pair may differ in.
_INFINITIVE_ENDING_LENGTH = 2


class AspectJudge:
    """Judges each verb in the light of all the others, whose lemmas it is given."""

    def __init__(self, lemmas: set[str], evidence: Evidence) -> None:
        self._lemmas = lemmas
        self._evidence = evidence
        self._signs = _read_signs()
        self._lemmas_by_skeleton: dict[str, set[str]] = defaultdict(set)
        for lemma in lemmas:
            self._lemmas_by_skeleton[_skeleton(lemma)].add(lemma)
        self._all_partners = {partner for lemma in lemmas for partner in self._partners(lemma)}

    def aspect_of(self, lemma: str, paradigm: str, *, has_present_adjective: bool) -> str:
        """Return the label of the verb's aspect, from the most reliable source that has one.

        `has_present_adjective` says that a word like dělající is attested for the verb.
        """
        for aspect in (PERFECTIVE, IMPERFECTIVE, BIASPECTUAL):
            if lemma in self._signs[aspect]:
                return aspect
        if value := self._evidence.lists.treebank_value(lemma, "Aspect"):
            return _ASPECT_BY_TREEBANK_VALUE[value]
        if lemma.endswith(self._signs["loan-ending"]) and not self._has_base_in_use(lemma):
            return BIASPECTUAL
        if has_present_adjective:
            return IMPERFECTIVE
        # Apertium's list has errors, so it is asked only where the signs do not decide.
        return (
            self._aspect_by_signs(lemma, paradigm)
            or self._aspect_in_apertium(lemma)
            or self._default_aspect(lemma, paradigm)
        )

    def _aspect_by_signs(self, lemma: str, paradigm: str) -> str | None:
        """Return the aspect that the verb's affixes show, or None if signs conflict or lack."""
        if lemma.endswith(self._signs["imperfective-ending"]):
            return IMPERFECTIVE
        may_have_partner = paradigm in _SUFFIXED_PARADIGMS
        if may_have_partner and self._has_sure_partner(lemma):
            return IMPERFECTIVE
        if neutral_bases := self._bases(lemma, self._signs["neutral-prefix"]):
            return self.aspect_of(neutral_bases[0], paradigm, has_present_adjective=False)
        if may_have_partner and self._partners(lemma):
            return self._aspect_with_partner(lemma, paradigm)
        if self._perfectivised_bases(lemma):
            return PERFECTIVE
        return self._aspect_without_relatives(lemma, paradigm)

    def _aspect_with_partner(self, lemma: str, paradigm: str) -> str | None:
        """Return the aspect of a verb that seems to have a partner, or None if it is in doubt."""
        if not self._has_base_in_use(lemma):
            return IMPERFECTIVE
        # The verb has both relatives. Dokupovat is made from dokoupit, but vybudovat is not made
        # from vybudit. A well-known imperfective would have shown itself by its present adjective.
        is_well_known = self._evidence.frequency(lemma) > _WELL_KNOWN_FREQUENCY
        if paradigm in VERBS.often_prefixed_perfective and not is_well_known:
            return None
        return PERFECTIVE

    def _aspect_without_relatives(self, lemma: str, paradigm: str) -> str | None:
        """Return the aspect of a verb with no base and no partner, or None if it is in doubt."""
        is_imperfectivising = paradigm in VERBS.imperfectivising
        if lemma.startswith(self._signs["prefix"]):
            return None if is_imperfectivising else PERFECTIVE
        may_be_prefixed = lemma.startswith(self._signs["doubtful-prefix"])
        may_name_one_act = lemma.endswith(self._signs["either-ending"])
        if not is_imperfectivising and (may_be_prefixed or may_name_one_act):
            return PERFECTIVE if lemma in self._all_partners else None
        return IMPERFECTIVE

    def _aspect_in_apertium(self, lemma: str) -> str | None:
        """Return the aspect that Apertium gives the verb, or None if it gives none or both."""
        aspects = [
            _ASPECT_BY_APERTIUM_CATEGORY[category]
            for category in self._evidence.lists.apertium_categories(lemma)
            if category in _ASPECT_BY_APERTIUM_CATEGORY
        ]
        return aspects[0] if len(aspects) == 1 else None

    def _default_aspect(self, lemma: str, paradigm: str) -> str:
        """Return the likelier aspect of a verb that no source decides."""
        if paradigm not in _SUFFIXED_PARADIGMS:
            return PERFECTIVE
        if paradigm in VERBS.often_prefixed_perfective and self._has_base_in_use(lemma):
            return PERFECTIVE
        return IMPERFECTIVE

    def _has_base_in_use(self, lemma: str) -> bool:
        """Return whether the verb has a base that people write, unlike the listed hrnovat."""
        return any(base in self._evidence.frequencies for base in self._perfectivised_bases(lemma))

    def _perfectivised_bases(self, lemma: str) -> list[str]:
        """Return the verb's bases under the prefixes that make a verb perfective."""
        return self._bases(lemma, self._signs["prefix"] + self._signs["doubtful-prefix"])

    def _bases(self, lemma: str, prefixes: tuple[str, ...]) -> list[str]:
        """Return the verbs that this one may be made from by one of the prefixes."""
        rests = [lemma.removeprefix(prefix) for prefix in prefixes if lemma.startswith(prefix)]
        # A prefix may shorten the vowel: the base of prodat is dát.
        for short, long in self._ending_pairs("shortened"):
            rests += [rest.removesuffix(short) + long for rest in rests if rest.endswith(short)]
        return [rest for rest in rests if rest in self._lemmas]

    def _partners(self, lemma: str) -> set[str]:
        """Return the perfectives that the verb may be made from by a suffix."""
        partners: set[str] = set()
        for guess in self._swap_endings(lemma, "pair"):
            partners |= self._similar_verbs(guess)
        for guess in self._swap_endings(lemma, "root-pair"):
            partners |= self._similar_verbs(guess) - {guess}  # the root has to change too
        return partners - {lemma}

    def _has_sure_partner(self, lemma: str) -> bool:
        """Return whether the verb has a partner that outweighs any base, as vydávat has vydat."""
        for guess in self._swap_endings(lemma, "sure-pair"):
            for verb in self._similar_verbs(guess) - {lemma}:
                if verb[:-_INFINITIVE_ENDING_LENGTH] == guess[:-_INFINITIVE_ENDING_LENGTH]:
                    return True
        return False

    def _swap_endings(self, lemma: str, sign_type: str) -> Iterator[str]:
        """Yield the verb with its ending replaced by the perfective's, for each pair of a type."""
        for imperfective_ending, perfective_ending in self._ending_pairs(sign_type):
            if lemma.endswith(imperfective_ending):
                yield lemma.removesuffix(imperfective_ending) + perfective_ending

    def _similar_verbs(self, infinitive: str) -> set[str]:
        """Return the existing verbs that equal the infinitive but for the usual alternations."""
        return self._lemmas_by_skeleton.get(_skeleton(infinitive), set())

    def _ending_pairs(self, sign_type: str) -> list[list[str]]:
        """Return the two endings of each sign of a type that is written like `ovat:it`."""
        return [pair.split(":") for pair in self._signs[sign_type]]


def _read_signs() -> dict[str, tuple[str, ...]]:
    """Return the members of each type of sign in verbs_aspect.tsv. A type may fill many lines."""
    signs: dict[str, tuple[str, ...]] = {}
    for line in Path(__file__).with_suffix(".tsv").read_text("utf-8").splitlines():
        if not line.startswith("#"):
            sign_type, *members = line.split()
            signs[sign_type] = (*signs.get(sign_type, ()), *members)
    return signs


def _skeleton(verb: str) -> str:
    """Return the verb without what alternates in an aspect pair, so that vyráb- equals vyrob-."""
    without_diacritics = unicodedata.normalize("NFD", verb).encode("ascii", "ignore").decode()
    return without_diacritics.replace("ou", "u").replace("o", "a")
