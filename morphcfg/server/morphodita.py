"""The methods of MorphoDiTa's REST service."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby, starmap
from typing import Any, NamedTuple, TypeAlias
from xml.sax.saxutils import escape

from morphcfg.errors import InputError, TagError
from morphcfg.formats.trees import DERIVATIONS, with_derivation
from morphcfg.morphology import Morphology
from morphcfg.server.parameters import (
    DEFAULT_MODEL,
    LARGEST_ANSWER,
    MODELS,
    Parameters,
    TooLargeError,
    lines_in,
    reply,
)
from morphcfg.tagging.result import Token
from morphcfg.tags.positions import KIND, UNKNOWN
from morphcfg.text.cleaning import LONGEST_WORD

_CONLL2009 = (
    "POS",
    "SubPOS",
    "Gen",
    "Num",
    "Cas",
    "PGe",
    "PNu",
    "Per",
    "Ten",
    "Gra",
    "Neg",
    "Voi",
    "",
    "",
    "Var",
)
_CONVERTERS = ("pdt_to_conll2009", "strip_lemma_comment", "strip_lemma_id")  # our lemmas are bare
_BYTES_AN_ANALYSIS = {"vertical": 4, "json": 26, "xml": 31}  # beside its lemma and its tag
_LemmaAndTag: TypeAlias = dict[str, str]


class _SpacedToken(NamedTuple):
    """A token as it was sent, with the spaces before it."""

    before: str  # what stands between it and the last
    text: str
    token: Token


@dataclass(frozen=True)
class _Call:
    """One call of a method of MorphoDiTa's service."""

    czech: Morphology
    parameters: Parameters

    def __post_init__(self) -> None:
        if (name := self.parameters.get("derivation", "none")) not in DERIVATIONS:
            raise InputError(f"Unknown derivation formatter '{name}'.")
        if (name := self.parameters.get("convert_tagset", _CONVERTERS[-1])) not in _CONVERTERS:
            raise InputError(f"Unknown tag set converter '{name}'.")

    @cached_property
    def settings(self) -> dict[str, Any]:
        is_bare = "no_dia" in self.parameters.get("model", "")
        return {"tagset": MODELS[self.parameters.model], "ignore_diacritics": is_bare}

    @cached_property
    def guess(self) -> bool:
        return self.parameters.choice("guesser", "yes", "no") == "yes"

    def analysis(self, lemma: str, tag: str) -> _LemmaAndTag:
        if "pos_only" in self.parameters.get("model", ""):
            tag = tag[KIND]
        if self.parameters.get("convert_tagset") == "pdt_to_conll2009":
            pairs = zip(_CONLL2009, tag, strict=False)
            tag = "|".join(f"{name}={value}" for name, value in pairs if name and value != "-")
        return {"lemma": lemma, "tag": tag}

    @cached_property
    def derived(self) -> Callable[[str], str]:
        derivation = self.parameters.get("derivation", "none")
        return cache(lambda lemma: with_derivation(self.czech, lemma, derivation))

    def sentences(self) -> tuple[list[list[_SpacedToken]], str]:
        """And what follows the last word."""
        data, found, at = unicodedata.normalize("NFC", self.parameters.required("data")), [], 0
        if self.parameters.choice("input", "untokenized", "vertical") == "vertical":
            runs = (
                list(run)
                for is_word, run in groupby(lines_in(data), lambda x: bool(x.strip()))
                if is_word
            )
            tagged = (self.czech.tag_tokens(run, **self.settings) for run in runs)
        else:
            tagged = (tokens for tokens in self.czech.tag(data, **self.settings))
        for tokens in tagged:
            words = []
            for token in tokens:
                start = data.index(token.form, at) if token.start is None else token.start
                end = token.end or start + len(token.form)
                words.append(_SpacedToken(data[at:start], data[start:end], token))
                at = end
            found.append(words)
        return found, data[at:]

    def written(
        self, analyses: Callable[[_SpacedToken], list[_LemmaAndTag]], *, is_list: bool = False
    ) -> dict[str, object]:
        output, _ = self.parameters.output("xml"), self.guess
        sentences, rest = self.sentences()
        write = {"xml": _xml, "json": _json, "vertical": _vertical}[output]
        found: _Sentences = []
        size, each = 0, _BYTES_AN_ANALYSIS[output]
        for sentence in sentences:
            found.append([(word, analyses(word)) for word in sentence])
            size += sum(len(a["lemma"] + a["tag"]) + each for _, own in found[-1] for a in own)
            if size > LARGEST_ANSWER:
                raise TooLargeError
        return reply(self.parameters, write(found, rest, is_list))


_Sentences: TypeAlias = list[list[tuple[_SpacedToken, list[_LemmaAndTag]]]]


def _escaped(text: str) -> str:
    return escape(text, {'"': "&quot;", "\f": "\n", "\v": "\n"})  # XML has no form feed


def _xml(sentences: _Sentences, rest: str, is_list: bool) -> str:
    parts = []
    for sentence in sentences:
        for at, (word, analyses) in enumerate(sentence):
            each = [
                "".join(f' {key}="{_escaped(value)}"' for key, value in a.items()) for a in analyses
            ]
            opening = (
                "<token>" + "".join(f"<analysis{own}/>" for own in each)
                if is_list
                else f"<token{''.join(each)}>"
            )
            parts += [
                _escaped(word.before),
                "" if at else "<sentence>",
                opening,
                _escaped(word.text),
                "</token>",
            ]
        parts.append("</sentence>")
    return "".join(parts) + _escaped(rest)


def _json(sentences: _Sentences, rest: str, is_list: bool) -> object:
    found: list[list[dict[str, object]]] = []
    last: dict[str, object] = {}
    for sentence in sentences:
        found.append([])
        for word, analyses in sentence:
            if word.before:
                last["space"] = word.before
            last = {"token": word.text}
            last.update({"analyses": analyses} if is_list else next(iter(analyses), {}))
            found[-1].append(last)
    if rest:
        last["space"] = last["spaces"] = rest
    return found


def _vertical(sentences: _Sentences, _rest: str, _is_list: bool) -> str:
    def line(word: _SpacedToken, analyses: list[_LemmaAndTag]) -> str:
        return (
            "\t".join([word.token.form, *(value for own in analyses for value in own.values())])
            + "\n"
        )

    return "".join("".join(starmap(line, sentence)) + "\n" for sentence in sentences)


def models(_czech: Morphology, _parameters: Parameters) -> dict[str, object]:
    methods = ["tag", "analyze", "generate", "tokenize"]
    return {"models": dict.fromkeys(MODELS, methods), "default_model": DEFAULT_MODEL}


def tokenize(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    return _Call(czech, parameters).written(lambda _: [])


def tag(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    request = _Call(czech, parameters)

    def chosen(word: _SpacedToken) -> list[_LemmaAndTag]:
        token = word.token
        is_unknown = token.guessed and not request.guess
        return [
            request.analysis(token.form, UNKNOWN)
            if is_unknown
            else request.analysis(request.derived(token.lemma), token.tag)
        ]

    return request.written(chosen)


def analyze(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    request = _Call(czech, parameters)

    @cache  # so that a repeated word takes no more memory
    def of_form(form: str) -> list[_LemmaAndTag]:
        found = czech.analyze(form, guess=request.guess, **request.settings)
        analyses = (request.analysis(request.derived(own.lemma), own.tag) for own in found)
        return list({tuple(own.values()): own for own in analyses}.values())

    def every(word: _SpacedToken) -> list[_LemmaAndTag]:
        token = word.token
        is_number = token.tag.startswith("C=")  # 10 000
        if (
            len(token.form) > LONGEST_WORD
            or is_number
            or (token.tag, token.upos) == (UNKNOWN, "SYM")
        ):
            return [request.analysis(token.lemma, token.tag)]
        return of_form(token.form)

    return request.written(every, is_list=True)


def generate(czech: Morphology, parameters: Parameters) -> dict[str, object]:
    request, output = _Call(czech, parameters), parameters.output("vertical")
    if output == "xml":
        raise InputError("The output 'xml' is not supported for 'generate' method.")
    settings = {"guess": request.guess, "tagset": request.settings["tagset"]}

    @cache
    def row_for(line: str) -> str:
        """A bad line has no forms, as in the service."""
        lemma, _, pattern = line.partition("\t")
        try:
            forms = czech.generate(lemma, pattern.strip(), **settings) if lemma.strip() else []
        except (TagError, InputError):
            forms = []
        cells = ((own.form, *request.analysis(own.lemma, own.tag).values()) for own in forms)
        return "\t".join(cell for own in dict.fromkeys(cells) for cell in own)

    rows, size = [], 0
    for line in lines_in(parameters.required("data")):
        rows.append(row := row_for(line))
        size += len(row) + row.count("\t") * (12 if output == "json" else 1)
        if size > LARGEST_ANSWER:
            raise TooLargeError
    if output == "vertical":
        return reply(parameters, "".join(f"{row}\n" for row in rows))
    return reply(parameters, [_described(row.split("\t")) for row in rows])


def _described(cells: list[str]) -> list[dict[str, str]]:
    triples = zip(cells[::3], cells[1::3], cells[2::3], strict=False)
    return [{"form": form, "lemma": lemma, "tag": tag} for form, lemma, tag in triples]
