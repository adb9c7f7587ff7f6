"""The sentences that the tagger learns from, as they are and as people type them."""

from __future__ import annotations

import random
import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.tagging.contexts import contexts
from morphcfg.tagging.model import templates
from morphcfg.tagging.options import OUTSIDE, Ambiguity, Option, ambiguity
from morphcfg.tags.positions import (
    CASE,
    DETAILED_POS,
    NUMBER,
    TAG_LENGTH,
    WITHOUT_VARIANT,
    distance,
    overlay,
)
from morphcfg.text.cleaning import without_diacritics
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon
from tools.treebank import LEARNABLE_FILES, GoldToken, read_sentences, read_text

SENTENCES = Path(__file__).with_name("sentences.txt")
# How often a sentence of each treebank is seen in a pass. Legal text and verse are less typical.
SHARES = dict(zip(LEARNABLE_FILES, (1, 1, 0.5, 0.6), strict=True))
RAW = "../data/text"
# So many sentences of each raw text. The news is held back, to try the diacritics on.
RAW_SENTENCES = {"klima": 6000, "parliament": 7000, "commonvoice": 4000, "naucse": 2000}
OWN_SENTENCES = 4  # times in a pass
BARE_SHARE = 0.4  # of the sentences, which are also seen without their diacritics
SMALL_SHARE = 0.3  # of the sentences with a name, which are also seen in small letters
STRANGE_SHARE = 0.35  # of the sentences, whose names are guessed at, as those of the news must be
# Where CAC and the newer treebanks differ: a lemma and the start of its tag, and what they become.
NEWER = {
    ("druhý", "AA"): ("druhý", "Cr.......--"),
    ("včetně", "Db"): ("včetně", "RR..2"),
    ("stále", "Dg"): ("stále", "Db.......--"),
    ("dále", "Dg"): ("dále", "Db.......--"),
    ("více", "Dg"): ("hodně", ""),
}
# The numbers that may stand before a word of this number and case.
NUMBERS = {
    "P2": ["12"] * 6 + ["3"],
    "P1": ["3"] * 3 + ["1975"],
    "P4": ["3"] * 5 + ["1975"],
    "P": ["3", "12"],
    "S2": ["2,5"] * 3 + ["1", "1975"],
    "S": ["1", "1975", "12"],
    "": ["1", "3", "12", "12", "2,5", "1975"],
}
PLAIN, STRANGE, SMALL, BARE = "plain", "strange names", "small letters", "no diacritics"
OWN, _HELD_OWN = "sentences.txt", 4
_RUN, _HELD_RUNS = 100, 10  # of so many runs of sentences, one is held back


class Example(NamedTuple):
    """A sentence, with the options of each token that count as right."""

    tokens: list[Ambiguity]
    contexts: list[Sequence[int]]  # the features of each; a token without a choice has none
    right: list[Sequence[Option]]
    share: float
    style: str
    is_held: bool


def relabelled(gold: GoldToken) -> GoldToken:
    if len(gold.tag) == TAG_LENGTH and (newer := NEWER.get((gold.lemma, gold.tag[DETAILED_POS]))):
        lemma, fragment = newer
        return gold._replace(lemma=lemma, tag=overlay(gold.tag, fragment.ljust(TAG_LENGTH, ".")))
    return gold


@cache
def _distance(one: str, other: str) -> int:
    return distance(one[WITHOUT_VARIANT] + "---", other[WITHOUT_VARIANT] + "---")


def right_options(token: Ambiguity, gold: GoldToken) -> Sequence[Option]:
    """The options nearest the gold. If none is near, the gold is in doubt and all will do."""
    if len(gold.tag) != TAG_LENGTH or len(token.options) == 1:
        return token.options

    def fault(option: Option) -> tuple[int, bool, bool]:
        far = _distance(gold.tag, option.tag)
        return (
            far,
            option.tag[WITHOUT_VARIANT] != gold.tag[WITHOUT_VARIANT],
            option.lemma != gold.lemma,
        )

    least = min(faults := list(map(fault, token.options)))
    return [o for o, own in zip(token.options, faults, strict=True) if least[0] > 2 or own == least]


def labelled_options(token: Ambiguity, label: str) -> Sequence[Option]:
    pattern = f"....{label}" if label.isdigit() else re.escape(label).replace(r"\.", ".")
    found = [o for o in token.options if re.match(pattern, o.tag) or label == f"={o.lemma}"]
    if not found:
        raise SystemExit(f"{SENTENCES.name}: no reading of {token.word!r} fits the label {label}")
    return found


class Reader:
    """Turns the words of a sentence into its tokens, in each way that it may be typed."""

    def __init__(self) -> None:
        lexicon = Lexicon(builtin_dictionary())
        nameless = Analyzer(
            lexicon, [lambda word: lexicon.builtin.analyses(word) if word.islower() else []]
        )
        self._known = cache(partial(ambiguity, Analyzer(lexicon)))
        self._nameless = cache(partial(ambiguity, nameless))

    def tokens(self, forms: list[str], style: str, hidden: Iterable[str] = ()) -> list[Ambiguity]:
        """The names that are `hidden` are guessed at."""
        is_small, is_bare = "".join(forms).islower(), style == BARE
        return [
            (self._nameless if form in hidden else self._known)(
                without_diacritics(form) if is_bare else form,
                has_capitals=not is_small,
                ignore_diacritics=is_bare,
            )
            for form in forms
        ]


def _spelt(token: Ambiguity, form: str) -> Ambiguity:
    """With only the options that are spelt right."""
    return token._replace(
        options=tuple(o for o in token.options if o.form == form) or token.options
    )


def _example(
    tokens: list[Ambiguity],
    right: Iterable[Sequence[Option]],
    share: float,
    style: str,
    is_held: bool = False,
) -> Example:
    around: list[Sequence[int]] = [
        array("I", templates()[own.position].features(own) if own else ())
        for own in (*contexts(tokens), None)
    ]
    return Example([*tokens, OUTSIDE], around, [*right, OUTSIDE.options], share, style, is_held)


def _own_examples(reader: Reader) -> Iterator[Example]:
    for number, line in enumerate(SENTENCES.read_text(encoding="utf-8").splitlines()):
        if line and not line.startswith("#"):
            words = [word.partition("/") for word in line.split()]
            forms, labels = [form for form, _, _ in words], [label for _, _, label in words]
            tokens = reader.tokens(forms, PLAIN)
            right = map(labelled_options, tokens, labels)
            is_held = number % _HELD_OWN == 0
            yield from [_example(tokens, right, 1, OWN, is_held)] * OWN_SENTENCES
            tokens = reader.tokens(forms, BARE)
            yield _example(
                tokens, [t.options for t in map(_spelt, tokens, forms)], 1, BARE, is_held
            )


def _raw_examples(reader: Reader, folder: Path, chance: random.Random) -> Iterator[Example]:
    """Raw text has no tags, but it says which spellings are right."""
    for name, most in RAW_SENTENCES.items():
        found = re.split(r"\n|(?<=\w{4}[.!?]) ", read_text(folder / f"{name}.txt.xz"))
        for sentence in chance.sample(found, min(most, len(found))):
            if 2 < len(forms := re.findall(r"\w+|\S", sentence)) < 40:
                forms = list(map(str.lower, forms)) if chance.random() < SMALL_SHARE else forms
                tokens = reader.tokens(forms, BARE)
                yield _example(tokens, [t.options for t in map(_spelt, tokens, forms)], 1, BARE)


def _styles(
    forms: list[str], names: list[str], chance: random.Random
) -> Iterator[tuple[str, list[str], list[str]]]:
    """Each way in which a sentence is seen, with its words and the names to hide."""
    hidden = names if chance.random() < STRANGE_SHARE else []
    yield STRANGE if hidden else PLAIN, forms, hidden
    small = [form.lower() for form in forms]
    if chance.random() < SMALL_SHARE * (2 if names else 0.5):
        # A telephone gives the first word its capital.
        typed = small if chance.random() < 0.85 else [forms[0], *small[1:]]
        yield SMALL, typed, [name.lower() for name in hidden if chance.random() < 0.5]
    if chance.random() < BARE_SHARE:
        yield BARE, small if chance.random() < SMALL_SHARE else forms, []


def _written_out(sentence: list[GoldToken], chance: random.Random) -> list[str]:
    """CAC has # in place of a number, and * for text that was left out."""
    forms = []
    for gold, following in zip(sentence, [*sentence[1:], sentence[-1]], strict=True):
        counted = following.tag[NUMBER : CASE + 1]
        numbers = NUMBERS.get(counted) or NUMBERS.get(counted[:1]) or NUMBERS[""]
        forms.append(chance.choice(numbers) if gold.form == "#" else gold.form.replace("*", "%"))
    return forms


def examples(folder: Path) -> Iterator[Example]:
    reader, chance = Reader(), random.Random(0)
    yield from _own_examples(reader)
    yield from _raw_examples(reader, folder / RAW, random.Random(0))
    for name, share in SHARES.items():
        for number, sentence in enumerate(read_sentences(folder / name)):
            is_held = name.startswith("cac") and number // _RUN % _HELD_RUNS == 0
            forms = _written_out(sentence, chance)
            sentence = [relabelled(gold) for gold in sentence]
            names = [gold.form for gold in sentence if gold.upos == "PROPN"]
            for style, typed, hidden in _styles(forms, names, chance):
                tokens = reader.tokens(typed, style, hidden)
                spelt = map(_spelt, tokens, typed) if style == BARE else tokens
                yield _example(tokens, map(right_options, spelt, sentence), share, style, is_held)
