"""Counts lexicon/tagger/verbs.tsv.

A line is a lemma and four grades: for the reflexive clitic, and for a sure accusative, dative and
instrumental without a preposition. Only clauses with one full verb count, and only nouns that
have one case.
"""

from __future__ import annotations

from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

from morphcfg.tagging import syntax
from morphcfg.tagging.options import Ambiguity
from morphcfg.tagging.seen import VERBS
from tools.tagger.texts import raw_clauses

PATH = Path(__file__).parents[2] / VERBS
HEADER = "# Made by tools/tagger/verbs.py from raw text; see LICENSES/DATA.md.\n"
REFLEXIVE = "reflexive"
# The shares of a verb's clauses at which its grade rises.
GRADES = {REFLEXIVE: (0.08, 0.3, 0.6), "4": (0.04, 0.1, 0.2), "3": (0.08, 0.25), "7": (0.08, 0.25)}
LEAST_CLAUSES = 5


def companions(clause: Sequence[Ambiguity]) -> set[str]:
    found, is_governed = set(), False
    for token, following in zip(clause, [*clause[1:], None], strict=True):
        may_be_preposition = token.may_govern and following and "7" in following.cases
        if token.kind == syntax.CLITIC and not may_be_preposition:
            found.update([REFLEXIVE] * token.may_govern)
        elif token.may_govern:
            is_governed = True
        elif token.role == syntax.NOUN:
            found.update([token.cases] * (not is_governed))
            is_governed = False
    return found


def count(folder: Path) -> None:
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    totals: Counter[str] = Counter()
    for clause in raw_clauses(folder):
        verbs = [t for t in clause if t.kind[0] == "V" and not t.detail]
        if len(verbs) == 1 and verbs[0].kind != "Vs":
            totals[verbs[0].lemma] += 1
            seen[verbs[0].lemma].update(companions(clause))
    rows = (
        f"{verb}\t{''.join(str(bisect(GRADES[g], seen[verb][g] / total)) for g in GRADES)}\n"
        for verb, total in sorted(totals.items())
        if total >= LEAST_CLAUSES
    )
    PATH.write_text(HEADER + "".join(rows), "utf-8")
