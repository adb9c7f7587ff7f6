"""The tagger's linear model: the templates of features.yaml, and the search that uses them."""

from __future__ import annotations

from functools import cache
from typing import TypeAlias

from morphcfg.beam import Search, Templates, Weights, Width
from morphcfg.features.templates import declared
from morphcfg.shipped import shipped_yaml
from morphcfg.tagging.contexts import POSITIONS
from morphcfg.tagging.options import Option
from morphcfg.tagging.syntax import AUTOMATA

WEIGHTS = "lexicon/tagger/weights.bin"
OPTION = "option"
_FEATURES = "lexicon/tagger/features.yaml"
_IN_EVERY_POSITION = "context"
Column: TypeAlias = list[tuple[int, Option]]  # a token's options with their scores


def _templates_of(section: str) -> Templates:
    shared = [_IN_EVERY_POSITION] if section in POSITIONS else []
    return Templates(
        {
            f"{name}: {template.name}": template.facts
            for name in (*shared, section)
            for template in declared(_FEATURES, name)
        }
    )


@cache
def templates() -> dict[str, Templates]:
    """For an option, for a context in each position, and for each event of the automata."""
    return {section: _templates_of(section) for section in shipped_yaml(_FEATURES)}


def search_with(weights: Weights, width: Width) -> Search:
    return Search(weights, templates(), AUTOMATA, width)
