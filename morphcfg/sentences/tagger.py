"""From text or ready tokens to sentences of `Token`, each with its reading and its head."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import chain

from morphcfg.memo import Memo
from morphcfg.sentences.accents import restored
from morphcfg.sentences.candidates import Candidate, Offer
from morphcfg.sentences.choices import Choice, choose
from morphcfg.sentences.network import ROOT_RELATION
from morphcfg.sentences.result import Token
from morphcfg.sentences.splitter import Splitter
from morphcfg.sentences.tokenizer import Piece
from morphcfg.sentences.weights import shipped_weights
from morphcfg.sentences.words import Words
from morphcfg.tags.positions import UNKNOWN, Tag
from morphcfg.tags.tagsets import PDTC, to_pdtc
from morphcfg.tags.traits import aspect_of
from morphcfg.tags.universal import to_universal
from morphcfg.text.cleaning import without_invisible
from morphcfg.text.structured import recognise
from morphcfg.words.analysis import Analyzer

# The tokens that the network sees at once. Scoring their arcs takes the square of that in memory.
_LONGEST_RUN = 200
_REMEMBERED_READINGS = 1 << 14
_OF_LATER_RUN = "parataxis"  # the relation of a later run's root to the first one's
_OF_MARKUP = "dep"

# The places in a sentence of some tokens that the network analysed together, and its choices
_Run = tuple[list[int], list[Choice]]


def _output_tags(tagset: str, candidate: Candidate) -> tuple[str, Tag, str]:
    """Return the UPOS, the tag and the FEATS that the user sees for a reading."""
    upos, feats = to_universal(candidate.lemma, candidate.tag, candidate.traits)
    if tagset == PDTC:
        aspect = aspect_of(candidate.traits)
        return upos, to_pdtc(candidate.form, candidate.lemma, candidate.tag, aspect), feats
    return upos, candidate.tag, feats


def _markup_token(piece: Piece, head: int) -> Token:
    """Return the token for a tag or a placeholder. With the head 0, it is the root."""
    spacing = piece.spaces_before, piece.spaces_after, piece.start, piece.end
    relation = _OF_MARKUP if head else ROOT_RELATION
    return Token(
        piece.form, piece.form, "SYM", Tag(UNKNOWN), "_", False, (), *spacing, head, relation, 1.0
    )


def _visible(form: str) -> str:
    """Return a token without the invisible characters in it, unless it has no others."""
    return form if form.isalpha() else without_invisible(form) or form


def short_runs(forms: Sequence[str], start: int, end: int) -> Iterator[slice]:
    """Yield a sentence in runs that the network can take, cut after a comma if there is one."""
    while end - start > _LONGEST_RUN:
        cuts = range(start + _LONGEST_RUN, start + _LONGEST_RUN // 2, -1)
        cut = next((cut for cut in cuts if forms[cut - 1] in ",;"), cuts[0])
        yield slice(start, cut)
        start = cut
    if start < end:
        yield slice(start, end)


class Tagger:
    """Analyses sentences. The network gets all those that have arrived as one batch."""

    def __init__(self, analyzer: Analyzer, ignore_diacritics: bool, tagset: str) -> None:
        self.weights = shipped_weights()
        self.words = Words(analyzer, ignore_diacritics=ignore_diacritics)
        self.splitter = Splitter(self.words.candidates)
        self._output_tags = Memo(partial(_output_tags, tagset), _REMEMBERED_READINGS)

    def tag_text(self, fragments: Iterable[str]) -> Iterator[list[Token]]:
        """Yield the sentences of running text."""
        for sentences in self.splitter.sentences(fragments):
            yield from map(self._tokens, sentences, self._analyse(sentences, split_sentences=False))

    def tag_texts(self, texts: Iterable[str]) -> list[list[Token]]:
        """Return all the tokens of each of some short texts, such as a table's cells.

        A head is still counted within its own sentence.
        """
        by_text = self.sentences_of_each((text, False) for text in texts)
        return [list(chain.from_iterable(sentences)) for sentences in by_text]

    def sentences_of_each(self, texts: Iterable[tuple[str, bool]]) -> list[list[list[Token]]]:
        """Return the sentences of each text. With it comes whether it is known to be only one."""
        by_text = []
        for text, is_one_sentence in texts:
            sentences = list(chain.from_iterable(self.splitter.sentences([text])))
            is_joined = is_one_sentence and sentences
            by_text.append([list(chain.from_iterable(sentences))] if is_joined else sentences)
        sentences = list(chain.from_iterable(by_text))
        tagged = map(self._tokens, sentences, self._analyse(sentences, split_sentences=False))
        return [[next(tagged) for _ in of_text] for of_text in by_text]

    def tag_lines(self, fragments: Iterable[str]) -> Iterator[list[Token]]:
        """Yield each line of a text as one sentence."""
        for lines in self.splitter.lines(fragments):
            yield from map(self._tokens, lines, self._analyse(lines, split_sentences=True))

    def tag_forms(
        self, sentences: Iterable[Iterable[str]], *, one_root: bool = True
    ) -> list[list[Token]]:
        """Return the analysis of each list of ready tokens.

        A list may really be several sentences. Without `one_root`, each keeps a root of its own.
        """
        pieces = [[Piece(form, " ") for form in forms] for forms in sentences]
        tokens_of = partial(self._tokens, one_root=one_root)
        return list(map(tokens_of, pieces, self._analyse(pieces, split_sentences=True)))

    def restore_diacritics(self, fragments: Iterable[str]) -> Iterator[str]:
        """Yield a text with its diacritics, in parts. Of a structured one, only prose changes."""

        def restore_each(texts: list[str]) -> list[str]:
            return ["".join(restored([text], self._spellings)) for text in texts]

        sections, fragments = recognise(fragments)
        if sections:
            yield from (section.changed(restore_each) for section in sections)
        else:
            yield from restored(fragments, self._spellings)

    def _spellings(self, fragments: Iterable[str]) -> Iterator[list[tuple[Piece, str]]]:
        """Yield batches of a text's tokens, each with the spelling of its chosen reading."""
        for sentences in self.splitter.sentences(fragments):
            batch: list[tuple[Piece, str]] = []
            all_runs = self._analyse(sentences, split_sentences=False)
            for pieces, runs in zip(sentences, all_runs, strict=True):
                spellings = [piece.form for piece in pieces]
                for places, choices in runs:
                    for place, choice in zip(places, choices, strict=True):
                        if choice.word.offer is Offer.RESPELT:
                            spellings[place] = choice.candidate.form
                batch += zip(pieces, spellings, strict=True)
            yield batch

    def _analyse(self, sentences: list[list[Piece]], *, split_sentences: bool) -> list[list[_Run]]:
        """Return the runs of each sentence. Markup is in none, so that the words do not see it.

        With `split_sentences`, a sentence is also cut where it looks like several.
        """
        places_of_runs: list[list[list[int]]] = []
        forms_of_runs: list[list[str]] = []
        for pieces in sentences:
            places = [place for place, piece in enumerate(pieces) if not piece.is_markup]
            forms = [_visible(pieces[place].form) for place in places]
            spans = self.splitter.spans(forms) if split_sentences else [(0, len(forms))]
            runs = [run for start, end in spans for run in short_runs(forms, start, end)]
            places_of_runs.append([places[run] for run in runs])
            forms_of_runs += [forms[run] for run in runs]
        choices = iter(choose(self.weights, self.words, forms_of_runs))
        return [[(places, next(choices)) for places in runs] for runs in places_of_runs]

    def _tokens(self, pieces: list[Piece], runs: list[_Run], one_root: bool = True) -> list[Token]:
        """Return a sentence's tokens. Markup and later runs depend on the first run's root."""
        tokens: dict[int, Token] = {}
        root = 0  # its number, from 1, once it is known
        for places, choices in runs:
            head_of_root = root if one_root else 0
            for place, choice in zip(places, choices, strict=True):
                tokens[place] = self._token(pieces[place], choice, places, head_of_root)
                if not root and choice.relation == ROOT_RELATION:
                    root = place + 1
        if len(tokens) == len(pieces):
            return list(tokens.values())
        # If there is only markup, its first token is the root.
        return [
            tokens.get(place) or _markup_token(piece, root or min(place, 1))
            for place, piece in enumerate(pieces)
        ]

    def _token(self, piece: Piece, choice: Choice, places: list[int], head_of_root: int) -> Token:
        """Return the token for a choice. `head_of_root` is the head of its run's root, or 0."""
        _, candidate, confidence, head, relation, parts = choice
        head = places[head] + 1
        if relation == ROOT_RELATION:
            head, relation = head_of_root, _OF_LATER_RUN if head_of_root else relation
        words: tuple[Token, ...] = ()
        if parts:
            words = tuple(
                self._token(Piece(part.word.form, ""), part, places, head_of_root) for part in parts
            )
        upos, tag, feats = self._output_tags[candidate]
        return Token(
            *(piece.form, candidate.lemma, upos, tag, feats, candidate.guessed, words),
            *(piece.spaces_before, piece.spaces_after, piece.start, piece.end),
            *(head, relation, round(confidence, 2)),
        )


@lru_cache(maxsize=8)
def tagger_of(analyzer: Analyzer, ignore_diacritics: bool, tagset: str) -> Tagger:
    """Return the tagger for these settings. It is shared, since it remembers words."""
    return Tagger(analyzer, ignore_diacritics, tagset)
