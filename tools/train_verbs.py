"""python -m tools.train_verbs TEXT_FOLDER: rewrite lexicon/tagger/verbs.tsv.

Only clauses with one full verb count, and only nouns that have one case.
"""

from __future__ import annotations

import re
import sys
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from morphcfg.loading import builtin_dictionary
from morphcfg.tagging import syntax
from morphcfg.tagging.contexts import clauses
from morphcfg.tagging.options import Ambiguity, ambiguity
from morphcfg.tagging.verbs import VERBS
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon
from tools.treebank import text_of

PATH = Path(__file__).parents[1] / VERBS
HEADER = "# Made by tools/train_verbs.py from raw text; see LICENSES/DATA.md.\n"
REFLEXIVE = "reflexive"
# The shares of a verb's clauses at which its grade rises.
GRADES = {REFLEXIVE: (0.08, 0.3, 0.6), "4": (0.04, 0.1, 0.2), "3": (0.08, 0.25), "7": (0.08, 0.25)}
LEAST_CLAUSES = 5


def companions(clause: Sequence[Ambiguity]) -> set[str]:
    found, is_governed = set(), False
    for token, following in zip(clause, [*clause[1:], None], strict=True):
        may_be_preposition = token.may_govern and following and "7" in following.cases
        if token.kind == "P7" and not may_be_preposition:
            found.update([REFLEXIVE] * token.may_govern)
        elif token.may_govern:
            is_governed = True
        elif token.role == syntax.NOUN:
            found.update([token.cases] * (not is_governed))
            is_governed = False
    return found


def main(folder: Path) -> None:
    token_of = cache(partial(ambiguity, Analyzer(Lexicon(builtin_dictionary()))))
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    totals: Counter[str] = Counter()
    for path in sorted(folder.glob("*.txt.xz")):
        for line in text_of(path).splitlines():
            tokens = [
                token_of(form) for form in re.findall(r"\w+|\S", line.lower().replace(".", ";"))
            ]
            for start, end in clauses(tokens):
                clause = tokens[start:end]
                verbs = [t for t in clause if t.kind[0] == "V" and not t.is_auxiliary]
                if len(verbs) == 1 and verbs[0].kind != "Vs":
                    totals[verbs[0].lemma] += 1
                    seen[verbs[0].lemma].update(companions(clause))
    rows = (
        f"{verb}\t{''.join(str(bisect(GRADES[g], seen[verb][g] / total)) for g in GRADES)}\n"
        for verb, total in sorted(totals.items())
        if total >= LEAST_CLAUSES
    )
    PATH.write_text(HEADER + "".join(rows) + "...\n", "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
