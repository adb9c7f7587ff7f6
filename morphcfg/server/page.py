"""What the page asks for: all that can be said of a text, and a parse with its trace."""

from __future__ import annotations

import re
from itertools import islice, takewhile

from morphcfg.cfg import workbench
from morphcfg.cfg.notation import read_grammar
from morphcfg.cfg.tree import Tree
from morphcfg.cfg.workbench import ALGORITHMS
from morphcfg.errors import InflectionError, InputError, ParseError
from morphcfg.formats.tables import grids
from morphcfg.morphology import Morphology
from morphcfg.server.parameters import Parameters
from morphcfg.shipped import shipped_text
from morphcfg.tagging.result import Token
from morphcfg.tags.meanings import meaning, summary
from morphcfg.tags.positions import KIND
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.words.reading import Reading

LONGEST_TEXT = 2000
LONGEST_GRAMMAR = 20_000
MOST_TOKENS = 60
MOST_STEPS = 3000
MOST_TREES = 12
_EXAMPLES = {
    "english.cfg": "she saw stars with a telescope",
    "arithmetic.cfg": "1 + 2 * 3",
    "agreement.fcfg": "these sheep saw the dog",
    "czech.fcfg": "malé kotě vidí kuře",
}


def _tree(tree: Tree | str) -> object:
    return tree if isinstance(tree, str) else [tree.symbol, *map(_tree, tree.children or ["λ"])]


def _reading(reading: Reading, language: str) -> dict[str, object]:
    return {
        "lemma": reading.lemma,
        "tag": reading.tag,
        "words": summary(reading.tag, language),
        "guessed": reading.guessed,
        "aspect": reading.aspect if reading.tag.pos == "V" else None,
        "morphs": reading.morphs,
    }


def _word(czech: Morphology, text: str, chosen: int, language: str) -> dict[str, object]:
    readings = czech.analyze(text, guess=True)
    reading = readings[min(chosen, len(readings) - 1)]
    words = (
        czech.homonyms(
            reading.lemma, guess=reading.guessed, tag=reading.tag[:3] if reading.guessed else ""
        )
        if reading.paradigm
        else []
    )
    own = (
        forms
        for forms in words
        if any(form.tag == reading.tag and form.paradigm == reading.paradigm for form in forms)
    )
    forms = next(own, words[0] if words else [])
    return {
        "readings": [_reading(reading, language) for reading in readings],
        "tree": _tree(reading.tree),
        "paradigm": reading.paradigm,
        "tables": list(grids(forms, language)) if forms else [],
    }


def _phrase(czech: Morphology, text: str, language: str) -> dict[str, object] | None:
    doubts: list[str] = []
    try:
        cases = [
            [
                f"{n}. {meaning('case', str(n), language)}",
                czech.inflect(text, n, warn=doubts.append),
            ]
            for n in range(1, 8)
        ]
        return {
            "cases": cases,
            "tree": _tree(czech.phrase_tree(text)),
            "doubts": list(dict.fromkeys(doubts))[:3],
        }
    except InflectionError:
        return None


def _token(czech: Morphology, token: Token, language: str) -> dict[str, object]:
    readings = czech.analyze(token.form, guess=True) if len(token.form) <= LONGEST_WORD else []
    lost = [
        r
        for r in readings
        if r.tag != token.tag or (r.lemma != token.lemma and r.tag[KIND] not in ("Vs", "Z:", "C="))
    ]
    return {
        "form": token.form,
        "lemma": token.lemma,
        "tag": token.tag,
        "pos": meaning("pos", token.tag.pos, language),
        "words": summary(token.tag, language),
        "guessed": token.guessed,
        "lost": [_reading(reading, language) for reading in lost],
    }


def look(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    text, language = parameters.required("data").strip(), parameters.choice("language", "en", "cs")
    if len(text) > LONGEST_TEXT:
        raise InputError(f"The page looks at {LONGEST_TEXT} characters at most; /tag takes more.")
    restored, chosen = czech.restore_diacritics(text), parameters.get("reading", "")
    found: dict[str, object] = {
        "diacritics": restored if text.isascii() and restored != text else None
    }
    tokens = [token for sentence in czech.tag(text) for token in sentence]
    if len(tokens) == 1 or (
        re.fullmatch(r"\w+(?:-\w+)+", text) and czech.analyze(text)[0].paradigm
    ):
        return found | {
            "word": _word(
                czech, text, int(chosen) if re.fullmatch("[0-9]{1,3}", chosen) else 0, language
            )
        }
    has_verb = any(
        token.upos in ("VERB", "AUX") for token in takewhile(lambda t: t.form != ",", tokens)
    )
    phrase = None if has_verb or not tokens else _phrase(czech, text, language)
    return found | {
        "phrase": phrase,
        "tokens": [_token(czech, token, language) for token in tokens],
    }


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
    algorithm, grammar = (
        parameters.choice("algorithm", *sorted(ALGORITHMS, key="chart".__ne__)),
        read_grammar(text, "grammar"),
    )
    steps: list[str] = []

    def trace(line: str) -> None:
        if len(steps) < MOST_STEPS:
            steps.append(line[:LONGEST_TEXT])

    found: dict[str, object] = {"steps": steps, "trees": [], "count": "0", "error": None}
    try:
        parses = workbench.parse(grammar, tokens, algorithm=algorithm, trace=trace)
        found["trees"] = list(map(_tree, islice(parses, MOST_TREES)))
        found["count"] = str(parses.count())
    except ParseError as error:  # the steps show why
        found["error"] = str(error)
    except RecursionError:
        found["error"] = "the tree is too deep to draw"
    return found | {"is_cut": len(steps) == MOST_STEPS}
