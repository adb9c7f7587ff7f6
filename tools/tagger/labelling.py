"""The raw sentences that the teacher labels for the student, and the files of its labels."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from random import Random
from sys import intern

from morphcfg.sentences.splitter import Splitter
from morphcfg.sentences.words import Words
from morphcfg.tags.positions import NOUN, POS
from morphcfg.text.cleaning import fold_case_and_diacritics
from morphcfg.text.saving import write_atomically
from morphcfg.words.analysis import Analyzer
from tools.tagger.corpus import Sentence
from tools.tagger.examples import Reader
from tools.tagger.training import Prediction
from tools.tagger.trees import ANY_TAG
from tools.treebank import GoldToken, read_sentences, read_text

# The most tokens that are taken from each file of data/text
_TOKENS = {
    "news": 100_000,
    "commonvoice": 100_000,
    "naucse": 100_000,
    "klima": 250_000,
    "parliament": 900_000,
    "novels": 350_000,
    "laws": 30_000,
}
_LENGTHS = range(2, 51)  # of the sentences that are taken, in tokens
# A sentence that shares so many words in a row with a table of cases is left out.
_NGRAM_LENGTH = 6
_EVERYDAY = Path(__file__).with_name("everyday.txt")
_WORD = re.compile(r"[^\W\d_]+")
# Words that are common in a text are learned early, so a sentence is taken only if one of its
# words has been taken less often than this. That spends the teacher's time on varied sentences.
_COMMON_COUNT = 12
_CHARACTERS_PER_TOKEN = 7  # more than any text has, so a text that is taken whole is not sampled


def _ngrams(text: str) -> set[tuple[str, ...]]:
    """Return every six words in a row, folded. A shorter text gives all its words."""
    words = _WORD.findall(fold_case_and_diacritics(text))
    starts = range(max(1, len(words) - _NGRAM_LENGTH + 1))
    return {tuple(words[start : start + _NGRAM_LENGTH]) for start in starts}


def _ngrams_of_cases(folder: Path) -> set[tuple[str, ...]]:
    """Return the n-grams of the sentences of the tables that are only for measuring."""
    ngrams: set[tuple[str, ...]] = set()
    for path in folder.glob("*.tsv"):
        for cell in re.split(r"[\t\n]", read_text(path)):
            for sentence in re.split(r"(?<=[.!?]) ", cell):
                ngrams |= _ngrams(sentence) | _ngrams(cell)
    return ngrams


def _unlabelled(words: Words, forms: list[str]) -> Sentence:
    split = words.split(words.of_tokens(forms))
    return [GoldToken(word.form, "", "", ANY_TAG, "") for parts in split for word in parts]


def everyday_sentences(shared: Path, analyzer: Analyzer) -> list[Sentence]:
    """Return the sentences of everyday.txt, which a model wrote and which have no labels."""
    words = Words(analyzer, ignore_diacritics=False)
    splitter, measured = Splitter(words.candidates), _ngrams_of_cases(shared / "cases")
    lines = [line for line in read_text(_EVERYDAY).splitlines() if not line.startswith("#")]
    sentences = chain.from_iterable(splitter.sentences(f"{line}\n\n" for line in lines))
    all_forms = ([piece.form for piece in pieces] for pieces in sentences)
    return [
        _unlabelled(words, forms)
        for forms in all_forms
        if measured.isdisjoint(_ngrams(" ".join(forms)))
    ]


def raw_sentences(shared: Path, analyzer: Analyzer) -> Iterator[Sentence]:
    """Yield a sample of the raw texts' sentences, cut into words as at run time."""
    words = Words(analyzer, ignore_diacritics=False)
    splitter, measured = Splitter(words.candidates), _ngrams_of_cases(shared / "cases")
    counts: Counter[str] = Counter()
    for name, most_tokens in _TOKENS.items():
        lines = list(dict.fromkeys(read_text(shared / f"data/text/{name}.txt.xz").splitlines()))
        Random(0).shuffle(lines)
        token_count, is_sampled = 0, sum(map(len, lines)) > _CHARACTERS_PER_TOKEN * most_tokens
        for pieces in chain.from_iterable(splitter.sentences(f"{line}\n\n" for line in lines)):
            forms = [piece.form for piece in pieces if not piece.is_markup]
            if len(forms) not in _LENGTHS or not measured.isdisjoint(_ngrams(" ".join(forms))):
                continue
            if is_sampled and min(map(counts.__getitem__, forms)) >= _COMMON_COUNT:
                continue
            counts.update(forms)
            yield _unlabelled(words, forms)
            token_count += len(forms)
            if token_count >= most_tokens:
                break


def write_labels(predictions: Iterable[Prediction], reader: Reader, path: Path) -> None:
    """Write sentences as CoNLL-U, with what the teacher predicts. UPOS only marks the names."""
    lines = []
    for example, ranks, heads, relations in predictions:
        for place, token in enumerate(example.gold):
            chosen = reader.words[example.words[place]].candidates[ranks[place]]
            upos = "PROPN" if chosen.tag[POS] == NOUN and chosen.lemma.istitle() else "_"
            head = 0 if heads[place] == place else heads[place] + 1
            cells = (
                place + 1,
                token.form,
                chosen.lemma,
                upos,
                chosen.tag,
                "_",
                head,
                relations[place],
            )
            lines.append("\t".join(map(str, cells)) + "\t_\t_\n")
        lines.append("\n")
    write_atomically(path, "".join(lines).encode())


def read_labels(path: Path) -> Iterator[Sentence]:
    """Yield the sentences that `write_labels` wrote. Equal strings are shared, to save memory."""
    for sentence in read_sentences(path):
        yield [
            GoldToken(
                intern(form), intern(lemma), intern(upos), intern(tag), "", head, intern(relation)
            )
            for form, lemma, upos, tag, _, head, relation in sentence
        ]
