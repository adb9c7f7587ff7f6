"""The public lists beside the word list: see LICENSES/DATA.md."""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import cached_property
from pathlib import Path

from tools.treebank import sentences


class Lists:
    def __init__(self, shared: Path) -> None:
        self._shared = shared

    def _rows(self, name: str) -> list[list[str]]:
        text = (self._shared / "data" / f"{name}.tsv").read_text("utf-8")
        return [line.split("\t") for line in text.splitlines() if not line.startswith("#")]

    @cached_property
    def first_names(self) -> dict[str, str]:
        """M, F or MF."""
        return {row[0]: row[1] for row in self._rows("first-names")}

    @cached_property
    def municipalities(self) -> list[tuple[str, list[str]]]:
        """Each name with its locatives."""
        return [(name, forms.split("|")) for _, name, _, forms in self._rows("municipalities")]

    @cached_property
    def world(self) -> list[str]:
        return [name for name, kind in self._rows("world-names") if kind != "language"]

    @cached_property
    def apertium(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for lemma, kind in self._rows("apertium-lemmas"):
            found.setdefault(lemma, set()).add(kind)
        return found

    @cached_property
    def _features(self) -> dict[tuple[str, str], Counter[str]]:
        found: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for sentence in sentences(self._shared / "gold/cac-train.conllu.xz"):
            for token in sentence:
                if name := {"VERB": "Aspect", "PROPN": "NameType"}.get(token.upos):
                    found[token.lemma, name][token.feature(name)] += 1
        return dict(found)

    def in_treebank(self, lemma: str, feature: str) -> str | None:
        """The usual value in CAC. It is empty where CAC gives the lemma none."""
        counts = self._features.get((lemma, feature))
        return counts.most_common(1)[0][0] if counts else None

    def is_place(self, name: str) -> bool:
        kinds = self.apertium.get(name, ())
        return self.in_treebank(name, "NameType") == "Geo" or any(
            k.startswith("np.top") for k in kinds
        )
