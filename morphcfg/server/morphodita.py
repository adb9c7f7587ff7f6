"""The REST methods of MorphoDiTa's service, with its parameters, so that its clients work here.

MorphoDiTa is the established Czech tagger of Charles University. Its clients choose a variant by
the model's name: `no_dia` in it means text without diacritics, and `pos_only` means short tags.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable
from functools import cache
from itertools import groupby
from typing import Any

from morphcfg.errors import InputError, TagError
from morphcfg.formats.derivations import DERIVATIONS, with_derivation
from morphcfg.morphology import Morphology
from morphcfg.sentences.result import Token
from morphcfg.server.morphodita_formats import (
    Analysis,
    AnnotatedText,
    AnnotatedToken,
    as_json,
    as_vertical,
    as_xml,
)
from morphcfg.server.parameters import (
    DEFAULT_MODEL,
    LARGEST_ANSWER,
    MODELS,
    Parameters,
    TooLargeError,
    reply,
    split_lines,
)
from morphcfg.tags.positions import DETAILED_POS, UNKNOWN
from morphcfg.text.cleaning import LONGEST_WORD

# The names that CoNLL 2009 gives to a tag's 15 positions. The two reserved ones have none.
_CONLL2009_NAMES = (
    *("POS", "SubPOS", "Gen", "Num", "Cas", "PGe", "PNu", "Per", "Ten", "Gra", "Neg", "Voi"),
    *("", "", "Var"),
)
# The values of `convert_tagset`. The last two do nothing, as our lemmas have no comments or ids.
_CONVERTERS = ("pdt_to_conll2009", "strip_lemma_comment", "strip_lemma_id")
_NUMBER_IN_DIGITS = "C="  # how its tag begins
_WRITERS: dict[str, Callable[[AnnotatedText], object]] = {
    "xml": as_xml,
    "json": as_json,
    "vertical": as_vertical,
}
# Estimates of the bytes that each format adds, to refuse too large an answer before it is built.
_BYTES_PER_ANALYSIS = {"vertical": 4, "json": 26, "xml": 31}
_BYTES_PER_GENERATED_CELL = {"vertical": 1, "json": 12}


class _Call:
    """One call of a method, with the parameters that all methods share."""

    def __init__(self, czech: Morphology, parameters: Parameters) -> None:
        self._czech, self._parameters = czech, parameters
        derivation = parameters.get("derivation", "none")
        if derivation not in DERIVATIONS:
            raise InputError(f"Unknown derivation formatter '{derivation}'.")
        self._converter = parameters.get("convert_tagset")
        if self._converter is not None and self._converter not in _CONVERTERS:
            raise InputError(f"Unknown tag set converter '{self._converter}'.")
        self._model_name = parameters.get("model", "")
        # Gives a lemma's root, path or tree of word formation, as `derivation` asks.
        self.with_derivation = cache(lambda lemma: with_derivation(czech, lemma, derivation))

    def options(self) -> dict[str, Any]:
        """Return the keyword arguments for analysis and tagging that the model's name implies."""
        tagset = MODELS[self._parameters.model]
        return {"tagset": tagset, "ignore_diacritics": "no_dia" in self._model_name}

    def analysis(self, lemma: str, tag: str) -> Analysis:
        """Return a lemma with its tag, shortened or converted as the client has asked."""
        if "pos_only" in self._model_name:
            tag = tag[DETAILED_POS]
        if self._converter == "pdt_to_conll2009":
            pairs = zip(_CONLL2009_NAMES, tag, strict=False)
            tag = "|".join(f"{name}={value}" for name, value in pairs if name and value != "-")
        return {"lemma": lemma, "tag": tag}

    def annotate(
        self,
        output: str,
        analyses_of: Callable[[Token], list[Analysis]],
        *,
        lists_analyses: bool = False,
    ) -> dict[str, object]:
        """Tag the client's text, give each token `analyses_of(token)`, and return the reply."""
        data = unicodedata.normalize("NFC", self._parameters.required("data"))
        sentences = []
        position = 0  # where the previous token ends in `data`
        answer_size = 0
        for tokens in self._tag_sentences(data):
            sentence = []
            for token in tokens:
                # The tokens of vertical input have no offsets.
                start = data.index(token.form, position) if token.start is None else token.start
                end = token.end or start + len(token.form)
                analyses = analyses_of(token)
                sentence.append(
                    AnnotatedToken(data[position:start], data[start:end], token.form, analyses)
                )
                position = end
                answer_size += _estimate_size(analyses, output)
            if answer_size > LARGEST_ANSWER:
                raise TooLargeError
            sentences.append(sentence)
        annotated = AnnotatedText(sentences, data[position:], lists_analyses)
        return reply(self._parameters, _WRITERS[output](annotated))

    def _tag_sentences(self, data: str) -> Iterable[list[Token]]:
        """Tag running text, or vertical input: a token a line, and blank lines after sentences."""
        input_format = self._parameters.choice("input", "untokenized", "vertical")
        options = self.options()
        if input_format == "untokenized":
            return self._czech.tag(data, **options)
        runs = groupby(split_lines(data), key=lambda line: bool(line.strip()))
        return [
            self._czech.tag_tokens(list(lines), **options) for is_filled, lines in runs if is_filled
        ]


def _estimate_size(analyses: list[Analysis], output: str) -> int:
    """Return about how many bytes the analyses take in an output format."""
    markup = _BYTES_PER_ANALYSIS[output]
    return sum(len(analysis["lemma"]) + len(analysis["tag"]) + markup for analysis in analyses)


def _read_guesser(parameters: Parameters) -> bool:
    """Say whether unknown words are to be guessed at."""
    return parameters.choice("guesser", "yes", "no") == "yes"


def models(_czech: Morphology, _parameters: Parameters) -> dict[str, object]:
    """List the models, each with the methods that it supports."""
    methods = ["tag", "analyze", "generate", "tokenize"]
    return {"models": dict.fromkeys(MODELS, methods), "default_model": DEFAULT_MODEL}


def tokenize(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Split a text into sentences and tokens."""
    call, output = _Call(czech, parameters), parameters.output("xml")
    _read_guesser(parameters)  # it has no effect here, but every method refuses a wrong value
    return call.annotate(output, lambda _token: [])


def tag(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Give each token of a text the one lemma and tag that fit its context."""
    call, output = _Call(czech, parameters), parameters.output("xml")
    guess = _read_guesser(parameters)

    def chosen_analysis(token: Token) -> list[Analysis]:
        if token.guessed and not guess:
            return [call.analysis(token.form, UNKNOWN)]
        return [call.analysis(call.with_derivation(token.lemma), token.tag)]

    return call.annotate(output, chosen_analysis)


def analyze(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Give each token of a text all the lemmas and tags that it may have."""
    call, output = _Call(czech, parameters), parameters.output("xml")
    guess = _read_guesser(parameters)

    @cache  # so that a repeated word takes no more memory
    def analyses_of_form(form: str) -> list[Analysis]:
        distinct = {}  # tags that differ may be the same once they are shortened
        for reading in czech.analyze(form, guess=guess, **call.options()):
            analysis = call.analysis(call.with_derivation(reading.lemma), reading.tag)
            distinct[analysis["lemma"], analysis["tag"]] = analysis
        return list(distinct.values())

    def all_analyses(token: Token) -> list[Analysis]:
        is_number = token.tag.startswith(_NUMBER_IN_DIGITS)  # which may hold spaces: 10 000
        is_markup = token.tag == UNKNOWN and token.upos == "SYM"
        if is_number or is_markup or len(token.form) > LONGEST_WORD:
            return [call.analysis(token.lemma, token.tag)]  # only the tagger can read these
        return analyses_of_form(token.form)

    return call.annotate(output, all_analyses, lists_analyses=True)


def generate(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    """Give the forms for each line, which has a lemma and, after a tab, an optional tag pattern."""
    call, output = _Call(czech, parameters), parameters.output("vertical")
    if output == "xml":
        raise InputError("The output 'xml' is not supported for 'generate' method.")
    guess, tagset = _read_guesser(parameters), MODELS[parameters.model]

    @cache  # so that a repeated line takes no more memory
    def row_for(line: str) -> str:
        """Return form, lemma and tag for each form, all joined by tabs. A bad line has no forms."""
        lemma, _, pattern = line.partition("\t")
        if not lemma.strip():
            return ""
        try:
            readings = czech.generate(lemma, pattern.strip(), guess=guess, tagset=tagset)
        except (TagError, InputError):
            return ""
        triples = []
        for reading in readings:
            analysis = call.analysis(reading.lemma, reading.tag)
            triples.append(f"{reading.form}\t{analysis['lemma']}\t{analysis['tag']}")
        return "\t".join(dict.fromkeys(triples))

    rows = []
    answer_size = 0
    for line in split_lines(parameters.required("data")):
        row = row_for(line)
        rows.append(row)
        answer_size += len(row) + row.count("\t") * _BYTES_PER_GENERATED_CELL[output]
        if answer_size > LARGEST_ANSWER:
            raise TooLargeError
    if output == "vertical":
        return reply(parameters, "".join(f"{row}\n" for row in rows))
    return reply(parameters, [_row_as_json(row) for row in rows])


def _row_as_json(row: str) -> list[dict[str, str]]:
    """Return an object for each form in a row of `generate`, which has three cells a form."""
    cells = row.split("\t")
    triples = zip(cells[::3], cells[1::3], cells[2::3], strict=False)
    return [{"form": form, "lemma": lemma, "tag": tag} for form, lemma, tag in triples]
