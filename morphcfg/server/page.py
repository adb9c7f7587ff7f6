"""What the page asks for: all that can be said of a text, and a parse with its trace."""

from __future__ import annotations

import re

from morphcfg.cfg.notation import read_grammar
from morphcfg.cfg.workbench import ALGORITHMS
from morphcfg.errors import InputError
from morphcfg.formats.overview import overview
from morphcfg.formats.traces import traced_parse
from morphcfg.morphology import Morphology
from morphcfg.server.parameters import Parameters
from morphcfg.shipped import shipped_text

LONGEST_TEXT = 2000
LONGEST_GRAMMAR = 20_000
MOST_TOKENS = 60
_EXAMPLES = {
    "english.cfg": "she saw stars with a telescope",
    "arithmetic.cfg": "1 + 2 * 3",
    "agreement.fcfg": "these sheep saw the dog",
    "czech.fcfg": "malé kotě vidí kuře",
}


def look(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    text, language = parameters.required("data").strip(), parameters.choice("language", "en", "cs")
    if len(text) > LONGEST_TEXT:
        raise InputError(f"The page looks at {LONGEST_TEXT} characters at most; /tag takes more.")
    chosen = parameters.get("reading", "")
    return overview(czech, text, int(chosen) if re.fullmatch("[0-9]{1,3}", chosen) else 0, language)


def examples(_czech: Morphology, _parameters: Parameters) -> dict[str, object]:
    grammars = {
        name: {"grammar": shipped_text(f"examples/{name}"), "tokens": tokens}
        for name, tokens in _EXAMPLES.items()
    }
    return {"examples": grammars, "algorithms": ALGORITHMS}


def parse(_czech: Morphology, parameters: Parameters) -> dict[str, object]:
    text, tokens = parameters.required("grammar"), parameters.required("data").split()
    if len(text) > LONGEST_GRAMMAR or len(tokens) > MOST_TOKENS:
        raise InputError(
            f"The limit is {LONGEST_GRAMMAR:,} characters of grammar and {MOST_TOKENS} tokens."
        )
    algorithm = parameters.choice("algorithm", *sorted(ALGORITHMS, key="chart".__ne__))
    return traced_parse(read_grammar(text, "grammar"), tokens, algorithm)
