"""Rewriting a text sentence by sentence, with a warning wherever another analysis would differ."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import chain
from operator import itemgetter
from typing import TYPE_CHECKING, NamedTuple

from morphcfg.forking import cached_property
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.sentences.editing import EditedText, Passage
from morphcfg.sentences.rewriting.antecedents import Mention
from morphcfg.sentences.rewriting.changes import SECOND, VOCATIVE, Change
from morphcfg.sentences.rewriting.drafts import Causes, Draft
from morphcfg.sentences.rewriting.forms import Forms
from morphcfg.sentences.rewriting.nouns import Nouns
from morphcfg.sentences.rewriting.participants import (
    Quotations,
    is_vocative,
    may_show_participant,
    participant_changes,
    quotations_in,
)
from morphcfg.sentences.rewriting.request import GENDER_OF_SEX, RewriteRequest
from morphcfg.sentences.rewriting.tree import Node, Tree, trees_of
from morphcfg.sentences.rivals import Rival
from morphcfg.sentences.tagger import tagger_of
from morphcfg.sentences.tokenizer import Piece
from morphcfg.tags.positions import CASE, POS
from morphcfg.tags.tagsets import PDT
from morphcfg.text.cleaning import capitalised_like
from morphcfg.text.edits import Edit
from morphcfg.text.structured import Section, recognise
from morphcfg.words.analysis import Analyzer

if TYPE_CHECKING:
    from morphcfg.phrases.facade import Phrases
    from morphcfg.sentences.numbers.writer import NumberWriter
    from morphcfg.sentences.rewriting.terms import Occurrence, Replacement

_REMEMBERED_REQUESTS = 1 << 6
_NEVER_AGREEING = ("Z", "D", "T")  # the parts of speech: punctuation, adverbs and particles


class Outcome(NamedTuple):
    """What becomes of one tree."""

    tokens: dict[int, str]  # the new text of each token that changes, by its place
    doubts: list[Doubt]
    mentions: list[Mention]  # for the next sentence, if something in this one has changed


class Rewriter:
    """Rewrites texts by one lexicon."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self.tagger = tagger_of(analyzer, False, PDT)  # it takes diacritics as they are typed
        self.forms, self._nouns = Forms(analyzer), Nouns(analyzer)
        self._replacements = lru_cache(_REMEMBERED_REQUESTS)(self._build_replacements)

    @cached_property
    def phrases(self) -> Phrases:
        """The phrase grammar, which is slow to load, and which many requests do not need."""
        from morphcfg.phrases.facade import phrases_of

        return phrases_of(self._analyzer)

    @cached_property
    def _number_writer(self) -> NumberWriter:
        from morphcfg.sentences.numbers.writer import NumberWriter

        return NumberWriter(self.tagger, self.phrases)

    def pieces_of(self, text: str) -> list[Piece]:
        """Return the tokens of a short text, as if it were one sentence."""
        sentences = chain.from_iterable(self.tagger.splitter.sentences([text]))
        return list(chain.from_iterable(sentences))

    def _build_replacements(self, pairs: tuple[tuple[str, str], ...]) -> list[Replacement]:
        """Return a Replacement for each pair of terms, the longest old term first."""
        from morphcfg.sentences.rewriting.terms import Replacement, terms_of

        def tokenize(text: str) -> list[str]:
            return [piece.form for piece in self.pieces_of(text)]

        readings_of = self.tagger.words.candidates
        terms = [terms_of(old, new, self.phrases, readings_of) for old, new in pairs]
        replacements = [Replacement(old, new, tokenize, readings_of) for old, new in terms]
        return sorted(replacements, key=len, reverse=True)

    def _occurrences(self, words: list[Node], request: RewriteRequest) -> Iterable[Occurrence]:
        if not request.replacements:
            return ()
        from morphcfg.sentences.rewriting.terms import occurrences

        return occurrences(words, self._replacements(request.replacements))

    def _causes(self, request: RewriteRequest, previous: Quotations, words: list[Node]) -> Causes:
        """Return what a request changes directly: terms, their titles, and the two persons."""
        texts: dict[Node, str] = {}
        word_changes: dict[Node, Change] = {}
        doubts: list[Doubt] = []
        for found in self._occurrences(words, request):
            doubts += found.doubts
            if found.text is not None:
                texts.update(_texts_by_word(found.text, found.words))
            if not found.change:
                continue
            if found.case == VOCATIVE and found.change.new.gender in GENDER_OF_SEX.values():
                gender = request.addressee_gender or found.change.new.gender  # Jano, přišla jsi?
                request = request._replace(addressee_gender=gender)
            top_words = [word for word in found.words if word.head not in found.words]
            word_changes.update(dict.fromkeys([found.head, *top_words[:1]], found.change))
            for word in self._nouns.before_name(words, found.words[0], found.change):
                if title := self._nouns.title(word, found.change, found.case):
                    texts[word], word_changes[word] = (
                        capitalised_like(word.form, title),
                        found.change,
                    )
                elif word not in texts:
                    doubts += self._nouns.doubt(word, found.change)
        person_changes = participant_changes(request, words)
        if (addressee := person_changes.get(SECOND)) and not addressee.is_withheld:
            for word in filter(is_vocative, words):
                is_alone = not any(dependent.is_noun for dependent in word.dependents)
                if is_alone and (title := self._nouns.title(word, addressee, word.tag[CASE])):
                    texts[word], word_changes[word] = capitalised_like(word.form, title), addressee
        if not person_changes:
            return Causes(texts, word_changes, person_changes, doubts)
        quoted = quotations_in(words, previous).words
        return Causes(texts, word_changes, person_changes, doubts, quoted)

    def _tokens(self, tree: Tree, draft: Draft, causes: Causes) -> dict[int, str]:
        """Return the tokens that a draft changes, with their capitals and their prepositions."""
        tokens = draft.tokens()
        for preposition, following in draft.prepositions():
            plain = capitalised_like(preposition.form, preposition.lemma)
            phrase = self.phrases.prepositions.put_before(plain, following, preposition.tag[CASE])
            tokens[preposition.token] = phrase.split()[0]
        # A replaced term has its capitals already, and so has a word that only gains an auxiliary.
        already_capitalised = {word.token for word in causes.texts}
        already_capitalised |= {
            place
            for place, text in tokens.items()
            if text.startswith(f"{tree.pieces[place].form} ")
        }
        written = {
            place: text
            if place in already_capitalised
            else capitalised_like(tree.pieces[place].form, text)
            for place, text in sorted(tokens.items())
        }
        return {place: text for place, text in written.items() if text != tree.pieces[place].form}

    def outcome(
        self, tree: Tree, causes_of: Callable[[list[Node]], Causes], earlier: Sequence[Mention] = ()
    ) -> Outcome:
        """Rewrite a tree, and add a doubt for each rival analysis that would give another text."""
        causes = causes_of(tree.words)
        if not any(causes) and not earlier:
            return Outcome({}, [], [])
        draft = Draft(self.forms, tree.words, causes, earlier)
        tokens = self._tokens(tree, draft, causes)
        doubts = draft.doubts + self._nouns.doubts(tree.words, draft.agreement, set(draft.texts))
        mentions = draft.agreement.mentions(len(tree.words))
        for rival in filter(partial(_may_matter, tree, causes), tree.rivals):
            with tree.with_rival(rival):
                rival_causes = causes_of(tree.words)
                rival_draft = Draft(self.forms, tree.words, rival_causes, earlier)
                rival_tokens = self._tokens(tree, rival_draft, rival_causes)
            if rival_tokens != tokens:
                doubts.append(_difference(tree.pieces, tokens, rival_tokens))
        has_changed_mention = any(mention.change for mention in mentions)
        return Outcome(tokens, doubts, mentions if has_changed_mention else [])

    def _passages(
        self,
        request: RewriteRequest,
        text: EditedText,
        batches: Iterable[list[tuple[list[Piece], list[Tree]]]],
    ) -> Iterator[Passage]:
        """Yield a passage for each batch of sentences with their trees, and then the rest."""
        earlier: list[Mention] = []
        start, quotations = 0, Quotations()
        only_terms = RewriteRequest(replacements=request.replacements)
        for batch in filter(None, batches):
            edits: list[Edit] = []
            doubts: list[tuple[int, Doubt]] = []
            for pieces, trees in batch:
                for tree in trees:
                    # Most sentences of a text need no work for their persons, and it is slow.
                    asked = request if may_show_participant(tree) else only_terms
                    tokens, found, earlier = self.outcome(
                        tree, partial(self._causes, asked, quotations), earlier
                    )
                    quotations = quotations_in(tree.words, quotations)
                    for edit in edits_of(pieces, tokens):
                        if text.is_in_name(edit.start, edit.end):
                            found.append(Doubt("in-name", text.typed(edit.start, edit.end)))
                        else:
                            edits.append(edit)
                    if found:
                        line = text.typed(start, pieces[0].start or 0).count("\n")
                        doubts += [(line, doubt) for doubt in dict.fromkeys(found)]
                if "\n" in pieces[-1].spaces_after:  # in a list of lines, each stands by itself
                    earlier, quotations = [], Quotations()
            last_piece = batch[-1][0][-1]
            start = (last_piece.end or 0) + len(last_piece.spaces_after)
            yield Passage(text.release(edits, start), doubts)
        yield Passage(text.release([]), [])

    def rewrite_lazily(
        self, fragments: Iterable[str], request: RewriteRequest
    ) -> Iterator[Passage]:
        """Yield a rewritten text in passages, each as soon as its sentences have ended.

        In JSON, a catalogue or subtitles, only the text for people changes.
        """
        sections, fragments = recognise(fragments)
        if sections:
            return (self.rewrite_section(section, request) for section in sections)
        return self.rewrite_plain(fragments, request)

    def rewrite_section(self, section: Section, request: RewriteRequest) -> Passage:
        """Rewrite the prose in a section of structured text."""
        replies: list[Reply] = []

        def new_texts(texts: list[str]) -> list[str]:
            replies.extend(self.rewrite_each(texts, request))
            return [reply.text for reply in replies[-len(texts) :]]

        text = section.changed(new_texts)
        doubts = [
            (section.source.count("\n", 0, prose.span(0, 1)[0]), doubt)
            for prose, reply in zip(section.prose(), replies, strict=True)
            for doubt in dict.fromkeys(reply.doubts)
        ]
        return Passage(text, doubts)

    def rewrite_plain(self, fragments: Iterable[str], request: RewriteRequest) -> Iterator[Passage]:
        """Yield a rewritten text in passages, taking all of it for prose.

        Numbers are written last, so that they agree with a noun that has been replaced.
        """
        if request.writes_numbers:
            others = request._replace(writes_numbers=False)
            if not any(others):
                return self._number_writer.passages(fragments)
            return _chained(self.rewrite_plain(fragments, others), self._number_writer.passages)
        text = EditedText()
        batches = (
            list(zip(sentences, trees_of(self.tagger, sentences), strict=True))
            for sentences in self.tagger.splitter.sentences(text.read(fragments))
        )
        return self._passages(request, text, batches)

    def rewrite(self, text: str, request: RewriteRequest) -> Reply:
        """Return a rewritten text with its doubts."""
        return _joined(self.rewrite_lazily([text], request))

    def rewrite_each(self, texts: Sequence[str], request: RewriteRequest) -> list[Reply]:
        """Rewrite some short texts, such as a table's cells, which are analysed together."""
        if request.writes_numbers:
            return [_joined(self.rewrite_plain([text], request)) for text in texts]
        edited_texts = [EditedText() for _ in texts]
        by_text = [
            list(chain.from_iterable(self.tagger.splitter.sentences(edited_text.read([text]))))
            for edited_text, text in zip(edited_texts, texts, strict=True)
        ]
        trees = iter(trees_of(self.tagger, list(chain.from_iterable(by_text))))
        return [
            _joined(
                self._passages(
                    request, edited_text, [[(pieces, next(trees)) for pieces in sentences]]
                )
            )
            for edited_text, sentences in zip(edited_texts, by_text, strict=True)
        ]


def _may_matter(tree: Tree, causes: Causes, rival: Rival) -> bool:
    """Tell whether a rival is worth trying. Most only move a word that takes no part in agreement.

    Those are marks, adverbs, particles, and nouns after a preposition that are not replaced.
    """
    word = tree.words[rival.place]
    if word.readings[rival.rank] is not word.reading or word in causes.texts:
        return True
    if word.is_predicate or word.kind:
        return True
    if word.is_noun:
        return not word.preposition or not word.head
    return word.tag[POS] not in _NEVER_AGREEING


def _chained(
    passages: Iterable[Passage], rewrite: Callable[[Iterable[str]], Iterator[Passage]]
) -> Iterator[Passage]:
    """Yield what a second rewriting makes of some passages, with the doubts of both."""
    waiting: list[tuple[int, Doubt]] = []  # their lines count from the start of the whole text

    def texts() -> Iterator[str]:
        first_line = 0
        for passage in passages:
            waiting.extend((first_line + line, doubt) for line, doubt in passage.doubts)
            first_line += passage.text.count("\n")
            yield passage.text

    first_line = 0
    for text, doubts in rewrite(texts()):
        earlier = [(line - first_line, doubt) for line, doubt in waiting]
        waiting.clear()
        yield Passage(text, sorted(earlier + doubts, key=itemgetter(0)))
        first_line += text.count("\n")


def _joined(passages: Iterable[Passage]) -> Reply:
    passages = list(passages)
    doubts = tuple(doubt for passage in passages for _, doubt in passage.doubts)
    return Reply("".join(passage.text for passage in passages), doubts)


def _texts_by_word(text: str, words: list[Node]) -> dict[Node, str]:
    """Give each old word one word of the new term, so that markup between them stays.

    If their numbers differ, the first old word gets the whole term.
    """
    parts = text.split(" ")
    if len(parts) != len(words) or not all(word.form[0].isalnum() for word in words):
        parts = [text] + [""] * (len(words) - 1)
    return dict(zip(words, parts, strict=True))


def _difference(pieces: list[Piece], tokens: dict[int, str], rival: dict[int, str]) -> Doubt:
    """Return the doubt about the first token in which two results differ."""
    differing = [place for place in {*tokens, *rival} if tokens.get(place) != rival.get(place)]
    place = min(differing)
    typed = pieces[place].form
    return Doubt("rival-word", tokens.get(place) or typed, repr(rival.get(place) or typed))


def edits_of(pieces: list[Piece], tokens: dict[int, str]) -> Iterator[Edit]:
    """Yield the edit for each changed token. A deleted one takes the spaces before it along."""
    for place, text in tokens.items():
        start, end = pieces[place].start or 0, pieces[place].end or 0
        spaces = pieces[place - 1].spaces_after if place and not text else ""
        if not text and (not spaces or "\n" in spaces):  # Then the spaces after it go instead.
            spaces, end = "", end + len(pieces[place].spaces_after.partition("\n")[0].rstrip("\r"))
        yield Edit(start - len(spaces), end, text)


@lru_cache(maxsize=8)
def rewriter_of(analyzer: Analyzer) -> Rewriter:
    """Return an analyser's Rewriter. It is shared, since it remembers forms and terms."""
    return Rewriter(analyzer)
