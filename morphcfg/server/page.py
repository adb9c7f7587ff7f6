"""What the page asks for: a view of a text, and a parse with its trace."""

from __future__ import annotations

import re

from morphcfg.cfg.notation import read_grammar
from morphcfg.cfg.workbench import ALGORITHMS
from morphcfg.errors import InflectionError, InputError, SourceError
from morphcfg.formats.grammars import grammar_faults, tokens_of
from morphcfg.messages import LANGUAGES, message, translated
from morphcfg.morphology import Morphology
from morphcfg.server import intents, views
from morphcfg.server.parameters import Parameters
from morphcfg.server.traces import traced_parse
from morphcfg.shipped import shipped_text
from morphcfg.text.cleaning import composed

LONGEST_TEXT = 10_000
LONGEST_GRAMMAR = 20_000
MOST_TOKENS = 60
_EXAMPLES = {  # each with a sentence, and whether its tokens are characters
    "english.cfg": ("she saw stars with a telescope", False),
    "arithmetic.cfg": ("(1+2)*34", True),
    "agreement.fcfg": ("these sheep saw the dog", False),
    "czech.fcfg": ("malé kotě vidí kuře", False),
}


def _view(czech: Morphology, view: str, text: str, asked: Parameters, language: str) -> views.Data:
    number, chosen = asked.get("number", "").strip(), asked.get("reading", "")
    if view == intents.LIST:
        case = asked.choice("case", "5", *views.CASES, views.SALUTATION)
        return views.list_view(czech, text, case, language)
    if view == intents.SENTENCE:
        return views.sentence_view(czech, text, language)
    if view == intents.PHRASE:
        return views.phrase_view(czech, text, number, language)
    reading = int(chosen) if re.fullmatch("[0-9]{1,3}", chosen) else 0
    return views.word_view(czech, text, reading, number, language)


def look(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """With `typed`, the text is taken as it is, though it seems to be misspelt."""
    language, is_literal = parameters.choice("language", *LANGUAGES), "typed" in parameters
    if len(text := composed(parameters.required("data")).strip()) > LONGEST_TEXT:
        raise InputError(message("long-text", language, most=LONGEST_TEXT))
    text = intents.without_final_mark(text)
    restored, is_needed = intents.with_diacritics(czech, text)
    text = restored if restored and is_needed and not is_literal else text
    possible = intents.views_of(czech, text)
    view = next((own for own in possible if own == parameters.get("view")), possible[0])
    corrections = intents.corrections(czech, text)
    found: dict[str, object] = {
        "views": sorted(possible, key=intents.VIEWS.index),
        "view": view,
        "restored": restored,
        "is_restored": text == restored,
        "corrections": corrections,
    }
    if corrections and view == intents.WORD and not is_literal:
        return found
    try:
        return found | {"shown": _view(czech, view, text, parameters, language)}
    except InflectionError as error:
        return found | {"error": str(error)}


def examples(_czech: Morphology, _parameters: Parameters) -> dict[str, object]:
    grammars = {
        name: {"grammar": shipped_text(f"examples/{name}"), "tokens": tokens, "chars": chars}
        for name, (tokens, chars) in _EXAMPLES.items()
    }
    return {"examples": grammars, "algorithms": ALGORITHMS}


def parse(_czech: Morphology, parameters: Parameters) -> dict[str, object]:
    text, language = parameters.required("grammar"), parameters.choice("language", *LANGUAGES)
    algorithm = parameters.choice("algorithm", *sorted(ALGORITHMS, key="chart".__ne__))
    too_long = message("long-parse", language, characters=LONGEST_GRAMMAR, tokens=MOST_TOKENS)
    if len(text) > LONGEST_GRAMMAR:
        raise InputError(too_long)
    try:
        grammar = read_grammar(text, name := message("grammar", language))
    except SourceError as error:
        cause, _, line = str(error).partition("\n")
        raise SourceError(f"{translated(cause, language)}\n{line}") from None
    chars = parameters.flag("chars", default=False)
    if len(tokens := tokens_of(parameters.required("data"), grammar, chars=chars)) > MOST_TOKENS:
        raise InputError(too_long)
    faults = list(grammar_faults(grammar, text, name, language))
    return traced_parse(grammar, tokens, algorithm, language) | {"faults": faults}
