"""The methods that the page's scripts call: a view of a text, and a parse with its steps."""

from __future__ import annotations

import re
from typing import NamedTuple

from morphcfg.cfg.notation import read_grammar
from morphcfg.cfg.workbench import ALGORITHMS
from morphcfg.errors import InflectionError, InputError, SourceError
from morphcfg.formats.grammars import grammar_faults, tokens_of
from morphcfg.messages import LANGUAGES, message, translate_parser_message
from morphcfg.morphology import Morphology
from morphcfg.server import intents, phrase_views, word_views
from morphcfg.server.list_view import list_view
from morphcfg.server.parameters import Parameters
from morphcfg.server.sentence_view import sentence_view
from morphcfg.server.traces import traced_parse
from morphcfg.shipped import shipped_text
from morphcfg.text.cleaning import normalize_unicode

LONGEST_TEXT = 10_000  # characters
LONGEST_GRAMMAR = 20_000  # characters
MOST_TOKENS = 60
_BLANK_LINE = re.compile(r"(?m)^[^\S\n]*\n")
_DEFAULT_ALGORITHM = "chart"


class _Example(NamedTuple):
    """A grammar in examples/ that the workbench offers, with a sentence to parse by it."""

    file_name: str
    sentence: str
    tokens_are_characters: bool = False


_EXAMPLES = (
    _Example("english.cfg", "she saw stars with a telescope"),
    _Example("arithmetic.cfg", "(1+2)*34", tokens_are_characters=True),
    _Example("agreement.fcfg", "these sheep saw the dog"),
    _Example("czech.fcfg", "malé kotě vidí kuře"),
)


def look(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Return the views that a text may have, hints on its spelling, and one view under `shown`.

    That view is the one named by the parameter `view`, or else the likeliest. A text that lacks
    diacritics is restored first, and a misspelt word gets only its corrections. The parameter
    `typed` turns both off, so that the text is shown as it was typed. A list always is, because
    it goes back to where it was copied from.
    """
    language = parameters.choice("language", *LANGUAGES)
    is_taken_as_typed = "typed" in parameters
    pasted = normalize_unicode(parameters.required("data"))
    if len(pasted) > LONGEST_TEXT:
        raise InputError(message("long-text", language, most=LONGEST_TEXT))
    typed = intents.without_final_mark(pasted.strip())
    restored = intents.with_diacritics(czech, typed)
    text = typed if is_taken_as_typed else restored or typed
    views = intents.possible_views(czech, text, has_blank_line=bool(_BLANK_LINE.search(pasted)))
    view = parameters["view"] if parameters.get("view") in views else views[0]
    if view == intents.LIST:
        text, restored = pasted, None
    corrections = intents.corrections(czech, text)
    result: dict[str, object] = {
        "views": sorted(views, key=intents.VIEWS.index),
        "view": view,
        "restored": restored,
        "is_restored": text == restored,
        "corrections": corrections,
    }
    if corrections and view == intents.WORD and not is_taken_as_typed:
        return result
    try:
        result["shown"] = _build_view(czech, view, text, parameters, language)
    except InflectionError as error:
        result["error"] = str(error)
    return result


def _build_view(
    czech: Morphology, view: str, text: str, parameters: Parameters, language: str
) -> dict[str, object]:
    """Return the data of one view of a text, with the choices that the visitor has made in it."""
    if view == intents.LIST:
        return list_view(czech, text, parameters, language)
    if view == intents.SENTENCE:
        return sentence_view(czech, text, language)
    number = parameters.get("number", "").strip()
    if view == intents.PHRASE:
        return phrase_views.phrase_view(czech, text, number, language)
    reading = parameters.get("reading", "")
    reading_index = int(reading) if re.fullmatch("[0-9]{1,3}", reading) else 0
    return word_views.word_view(czech, text, reading_index, number, language)


def examples(_czech: Morphology, _parameters: Parameters) -> dict[str, object]:
    """Return the example grammars and the parsing algorithms that the workbench offers."""
    grammars = {
        example.file_name: {
            "grammar": shipped_text(f"examples/{example.file_name}"),
            "tokens": example.sentence,
            "chars": example.tokens_are_characters,
        }
        for example in _EXAMPLES
    }
    return {"examples": grammars, "algorithms": ALGORITHMS}


def parse(_czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Parse `data` by `grammar`, and return the steps, the trees and the grammar's faults."""
    source = normalize_unicode(parameters.required("grammar"))
    language = parameters.choice("language", *LANGUAGES)
    other_algorithms = [name for name in ALGORITHMS if name != _DEFAULT_ALGORITHM]
    algorithm = parameters.choice("algorithm", _DEFAULT_ALGORITHM, *other_algorithms)
    too_long = message("long-parse", language, characters=LONGEST_GRAMMAR, tokens=MOST_TOKENS)
    if len(source) > LONGEST_GRAMMAR:
        raise InputError(too_long)
    source_name = message("grammar", language)  # stands for a file's name in messages
    try:
        grammar = read_grammar(source, source_name)
    except SourceError as error:
        # After its first line the error quotes the grammar, which must not be translated.
        cause, _, quotation = str(error).partition("\n")
        raise SourceError(f"{translate_parser_message(cause, language)}\n{quotation}") from None
    chars = parameters.flag("chars", default=False)
    tokens = tokens_of(normalize_unicode(parameters.required("data")), grammar, chars=chars)
    if len(tokens) > MOST_TOKENS:
        raise InputError(too_long)
    faults = list(grammar_faults(grammar, source, source_name, language))
    return traced_parse(grammar, tokens, algorithm, language) | {"faults": faults}
