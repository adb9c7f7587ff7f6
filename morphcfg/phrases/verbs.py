"""The compound forms of a verb: psal jsem, budeme psát, psal bych."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from morphcfg.shipped import shipped_table
from morphcfg.words.reading import Reading


def compound_forms(forms: Sequence[Reading]) -> Iterator[tuple[dict[str, str], list[str]]]:
    """Given all forms of a verb: each tense's title by language, and its six masculine forms."""
    stated = shipped_table("paradigms/phrases/verbs.yaml")
    _, _, clitic = forms[0].lemma.partition(" ")

    def first(pattern: str) -> str:
        return next((r.form.split()[0] for r in forms if re.match(pattern, r.tag)), "")

    parts = {
        "past": first("VpYS...XR.A"),
        "plural": first("VpMP...XR.A"),
        "infinitive": first("Vf"),
        "se": clitic,
    }
    has_future = forms[0].aspect != "perfective" and not first("VB......F")
    for name in ("past", *["future"] * has_future, "conditional") if parts["past"] else ():
        spelt = [" ".join(template.format(**parts).split()) for template in stated[name]["forms"]]
        for apart, fused in stated["fused"].items():
            spelt = [form.replace(apart, fused) for form in spelt]
        yield stated[name]["title"], spelt
