"""The lookup: from a word to its ranked analyses. matce is mat + ce, a dative or a locative.

One walk from the end of the word marks where an ending can start. One walk from the front finds
the stems. Where a stem and an ending meet, the parse table says what the chart parser has made of
that ending (see morphcfg.dictionary.parses). The results are ranked as integers, and only then
turned into objects or into text. The lookup knows no Czech.

This is the hot loop of morphcfg. Cython compiles this same file, with the C types of lookup.pxd,
so a new attribute or method must be declared there too.
"""

from __future__ import annotations

import re
import sys
from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from operator import attrgetter

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.double_array import code_bits, letter_codes
from morphcfg.dictionary.inflection import NO_INFLECTION, Inflection
from morphcfg.dictionary.parses import AS_LEMMA
from morphcfg.dictionary.scores import (
    LISTED_NEGATIVE,
    OTHER_CASE,
    OTHER_DIACRITICS,
    RARE_TAG,
    SHAPE,
    USERS_WORD,
)
from morphcfg.tags.positions import NEGATED, NEGATION, POS, UNKNOWN, Tag
from morphcfg.text.cleaning import LONGEST_WORD, is_clean

by_score = attrgetter("score")
ALL_ROWS = sys.maxsize
_LEAST_USERS_SCORE = USERS_WORD + RARE_TAG
_LONGEST_WORD = LONGEST_WORD
_UNKNOWN_TAG = Tag(UNKNOWN)
_NONE = -1  # in place of a node or a number
_FIRST_CAPACITY = 64  # of a buffer, which doubles whenever it is full


class Lexeme:
    """One word of the language, with all its forms: the stem mat with the inflection Matka.

    An iterative has `infixes` after its stem: děl, áv. `weight` says how common the word is.
    """

    __slots__ = ("guessed", "infixes", "inflection", "lemma", "stem", "weight")

    def __init__(
        self,
        stem: str,
        inflection: Inflection = NO_INFLECTION,
        infixes: tuple[str, ...] = (),
        weight: float = 0,
        guessed: bool = False,
    ) -> None:
        self.stem = stem
        self.inflection = inflection
        self.infixes = infixes
        self.weight = weight
        self.guessed = guessed
        self.lemma = (stem + "".join(infixes) if infixes else stem) + inflection.citation

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Lexeme)
            and self.inflection is other.inflection
            and (self.stem, self.infixes) == (other.stem, other.infixes)
        )

    def __hash__(self) -> int:
        return hash((self.stem, self.infixes, self.inflection))

    def __repr__(self) -> str:
        return f"<{self.lemma} like {self.inflection.paradigm or 'nothing'}>"


class Analysis:
    """One form of a lexeme, cut into morphs, with its tag: ne + děl + á, VB-S---3P-NA---.

    The higher its `score`, the likelier it is. See morphcfg.dictionary.scores for the scale.
    """

    __slots__ = ("ending", "lexeme", "prefixes", "score", "tag")

    def __init__(
        self, lexeme: Lexeme, prefixes: tuple[str, ...], ending: str, tag: Tag, score: float = 0
    ) -> None:
        self.lexeme = lexeme
        self.prefixes = prefixes
        self.ending = ending
        self.tag = tag
        self.score = score

    def __repr__(self) -> str:
        return f"<{'|'.join(self.morphs())} {self.lexeme.lemma} {self.tag} {self.score:g}>"

    def morphs(self) -> tuple[str, ...]:
        """Return the pieces of the form, without an empty stem or ending."""
        if self.lexeme.stem and self.ending and not self.lexeme.infixes:
            return (*self.prefixes, self.lexeme.stem, self.ending)
        parts = (*self.prefixes, self.lexeme.stem, *self.lexeme.infixes, self.ending)
        return tuple(filter(None, parts))

    def form(self) -> str:
        lexeme = self.lexeme
        return "".join(self.prefixes) + lexeme.stem + "".join(lexeme.infixes) + self.ending


class RowLayout:
    """How a word's analyses are written as text. Each makes a row, `lemma<TAB>tag`.

    The word and a tab stand before each of the first `rows_with_word` rows. `separator` stands
    between the rows, and `end` after the last. Rows beyond `most_rows` are left out.
    """

    def __init__(
        self, separator: str, end: str = "", rows_with_word: int = 0, most_rows: int = ALL_ROWS
    ) -> None:
        self.separator = separator
        self.end = end
        self.rows_with_word = rows_with_word
        self.most_rows = most_rows


class DoubleArray:
    """A trie in an array of integers, as morphcfg.dictionary.double_array lays it out.

    A node is given by its base.
    """

    def __init__(self, units: memoryview, alphabet: str) -> None:
        self._units = units
        self._codes = letter_codes(alphabet)
        self._code_point_limit = len(self._codes)
        self._code_bits = code_bits(alphabet)
        self._code_mask = (1 << self._code_bits) - 1
        self.root = units[0] >> self._code_bits

    def child(self, node: int, letter: str) -> int:
        """Return the node that a letter leads to, or _NONE."""
        code_point = ord(letter)
        if code_point >= self._code_point_limit:
            return _NONE
        code = self._codes[code_point]
        unit = self._units[node + code]
        return unit >> self._code_bits if unit & self._code_mask == code else _NONE

    def value(self, node: int) -> int:
        """Return the value of the key that ends at a node, or _NONE."""
        unit = self._units[node]
        return _NONE if unit & self._code_mask else unit >> self._code_bits

    def keys_like(self, text: str, variants: dict[str, str]) -> list[tuple[str, int]]:
        """Return each key that the start of a text may stand for, with its value.

        `variants` has the letters that each letter of the text may stand for: a for a, á and A.
        """
        keys = []
        pending = [("", self.root)]
        while pending:
            key, node = pending.pop()
            if self.value(node) != _NONE:
                keys.append((key, self.value(node)))
            if len(key) < len(text):
                for letter in variants.get(text[len(key)], ""):
                    child = self.child(node, letter)
                    if child != _NONE:
                        pending.append((key + letter, child))
        return keys


class _Match:
    """A lexeme that fits a word. In `spelling`, its stem lies from `stem_start` to `stem_end`.

    Any letters between the stem and `ending_start` are repeats of `infix`. `tags` gives the tag of
    each derivation. An analysis that was made elsewhere is a match with only `lemma`, its one tag,
    its prefixes as `spelling`, and itself as `analysis`.
    """

    __slots__ = (
        "analysis", "ending_start", "finder", "infix", "inflection_number", "lemma", "lexeme",
        "spelling", "stem_end", "stem_start", "tags", "weight",
    )  # fmt: skip
    analysis: Analysis
    ending_start: int
    finder: Finder | None
    infix: str
    inflection_number: int
    lemma: str
    lexeme: Lexeme | None  # it is made when an Analysis first needs it
    spelling: str
    stem_end: int
    stem_start: int
    tags: list[Tag]
    weight: int


class _Results:
    """Reusable buffers for what is found of one word.

    A result is a match, a derivation and a score, at one index in three buffers. The buffer
    `_order` lists the indexes of the `count` results, and only it changes when they are ranked.
    """

    def __init__(self) -> None:
        self.count = 0
        self.matches: list[_Match] = []
        self.has_repeated_lemma = False
        # The length of an ending → its number, if the word ends in one so long, or else _NONE.
        # It is valid up to `longest_ending`.
        self.ending_of_length = array("i", [0]) * (_LONGEST_WORD + 1)
        self.longest_ending = 0
        self._capacity = _FIRST_CAPACITY
        self._order = array("i", [0]) * _FIRST_CAPACITY
        self._match_of = array("i", [0]) * _FIRST_CAPACITY
        self._derivation_of = array("i", [0]) * _FIRST_CAPACITY
        self._score_of = array("d", [0]) * _FIRST_CAPACITY

    def _double_capacity(self) -> None:
        """Make each buffer twice as long. Its first half stays as it is."""
        self._capacity *= 2
        self._order = array("i", self._order) * 2
        self._match_of = array("i", self._match_of) * 2
        self._derivation_of = array("i", self._derivation_of) * 2
        self._score_of = array("d", self._score_of) * 2

    def ending(self, length: int) -> int:
        """Return the number of the ending that is the word's last `length` letters, or _NONE."""
        return self.ending_of_length[length] if length <= self.longest_ending else _NONE

    def clear(self) -> None:
        self.count = 0
        self.matches.clear()
        self.has_repeated_lemma = False

    def add_match(self, match: _Match) -> None:
        for earlier in self.matches:
            if earlier.lemma == match.lemma:
                self.has_repeated_lemma = True
        self.matches.append(match)

    def add(self, derivation: int, score: float) -> None:
        """Add a result of the last match."""
        index = self.count
        if index == self._capacity:
            self._double_capacity()
        self._order[index] = index
        self._match_of[index] = len(self.matches) - 1
        self._derivation_of[index] = derivation
        self._score_of[index] = score
        self.count = index + 1

    def add_analyses(self, analyses: list[Analysis]) -> None:
        """Add analyses that were not looked up, so that they are ranked with the others."""
        for analysis in analyses:
            match = _Match()
            match.finder, match.analysis = None, analysis
            match.lemma, match.tags = analysis.lexeme.lemma, [analysis.tag]
            match.spelling = "".join(analysis.prefixes)
            match.stem_start = len(match.spelling)
            self.add_match(match)
            self.add(0, analysis.score)

    def _match(self, index: int) -> _Match:
        return self.matches[self._match_of[index]]

    def tag(self, index: int) -> Tag:
        return self._match(index).tags[self._derivation_of[index]]

    def penalise(self, start: int, penalty: float) -> None:
        """Add a penalty to the score of each result from `start` on."""
        for index in range(start, self.count):
            self._score_of[index] += penalty

    def demote_negations(self, start: int) -> None:
        """Lower each result from `start` on that negates a word whose negative is listed itself.

        So nezbytný is a form of the lemma nezbytný before it is one of zbytný.
        """
        for index in range(start, self.count):
            match = self._match(index)
            if match.stem_start and self.tag(index)[NEGATION] == NEGATED:
                for other in range(start, self.count):
                    rival = self._match(other)
                    negation = match.spelling[rival.stem_start : match.stem_start]
                    is_listed_negative = negation and rival.lemma == negation + match.lemma
                    if is_listed_negative and self.tag(other)[POS] == self.tag(index)[POS]:
                        self._score_of[index] += LISTED_NEGATIVE
                        break

    def put_first(self, start: int, lemma: str, tag: str) -> None:
        """Lift the result with this lemma and tag above the built-in ones from `start` on."""
        scores = [self._score_of[index] for index in range(start, self.count)]
        best = max([score for score in scores if score < _LEAST_USERS_SCORE], default=0)
        for index in range(start, self.count):
            if self._match(index).lemma == lemma and self.tag(index) == tag:
                self._score_of[index] = max(self._score_of[index], best + 1)

    def rank(self) -> None:
        """Sort the results by falling score, and keep only the first with each lemma and tag.

        Insertion sort suits them, since they are few, and those of one match come in order.
        """
        for index in range(1, self.count):
            place = index
            while place and self._score_of[self._order[place - 1]] < self._score_of[index]:
                self._order[place] = self._order[place - 1]
                place -= 1
            self._order[place] = index
        if self.has_repeated_lemma:
            seen: set[tuple[str, Tag]] = set()
            for place in range(self.count):
                index = self._order[place]
                self._order[len(seen)] = index  # the next result overwrites it if it is a repeat
                seen.add((self._match(index).lemma, self.tag(index)))
            self.count = len(seen)

    def as_analyses(self) -> list[Analysis]:
        """Return the results as objects."""
        analyses = []
        for place in range(self.count):
            index = self._order[place]
            match = self._match(index)
            if match.finder is None:
                analysis = match.analysis
            else:
                analysis = match.finder.analysis_of(match, self._derivation_of[index])
            analysis.score = self._score_of[index]
            analyses.append(analysis)
        return analyses

    def as_text(self, word: str, layout: RowLayout) -> str:
        """Return the results of a word as rows of text."""
        parts: list[str] = []
        for place in range(min(self.count, layout.most_rows)):
            index = self._order[place]
            match = self._match(index)
            if place:
                parts.append(layout.separator)
            if place < layout.rows_with_word:
                parts.append(word)
                parts.append("\t")
            parts.append(match.lemma)
            parts.append("\t")
            parts.append(match.tags[self._derivation_of[index]])
        parts.append(layout.end)
        return "".join(parts)

    def first_lemma(self) -> str:
        return self._match(self._order[0]).lemma


# Buffers that nobody is using. A caller takes one and gives it back, so threads never share one.
_idle_results: list[_Results] = []


def _borrow_results() -> _Results:
    try:
        results = _idle_results.pop()
    except IndexError:
        return _Results()
    results.clear()
    return results


class Finder:
    """Finds the forms and the lemmas of one dictionary, except the lemmas that are `removed`."""

    def __init__(self, dictionary: Dictionary, removed: frozenset[str] = frozenset()) -> None:
        stems, parses = dictionary.stems, dictionary.parses
        self.dictionary = dictionary
        self.removed = removed
        self.stem_index = DoubleArray(stems.index, dictionary.index_alphabet)
        self.ending_index = DoubleArray(parses.ending_index, dictionary.index_alphabet)
        self._records = stems.records  # see morphcfg.dictionary.stems
        self._inflections = dictionary.inflections
        self._citations = dictionary.citations
        self._prefixes = dictionary.prefixes_by_initial
        self._prefix_initials = "".join(self._prefixes)
        self._infixes = list(dictionary.inflections_by_infix)
        self._infix_initials = "".join([infix[:1] for infix in self._infixes])
        self._first_row = parses.first_row
        self._offset_of = parses.offset_of
        self._slots = parses.slots
        self._first_derivation = parses.first_derivation
        self._tags = parses.tag_of
        self._tag_weight_of = parses.tag_weight_of
        self._chain_of = parses.chain_of
        self._chains = parses.chains

    def analyses(self, word: str) -> list[Analysis]:
        """Return every analysis of a word just as it is spelt, lexeme by lexeme and unranked."""
        results = _borrow_results()
        self.scan(results, word)
        analyses = results.as_analyses()
        _idle_results.append(results)
        return analyses

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """Return the lexemes that have this lemma, or have it as a variant: moct finds moci."""
        results = _borrow_results()
        self._mark_endings(results, lemma)
        self._walk_stems(results, lemma, 0, self._first_row[AS_LEMMA])
        analyses = results.as_analyses()
        _idle_results.append(results)
        return [analysis.lexeme for analysis in analyses]

    def analyses_of(
        self, lexeme: Lexeme, inflection_number: int, prefix: str, ending: str
    ) -> list[Analysis]:
        """Return the analyses of a lexeme that the trie lacks, such as a guess, with an ending."""
        analyses: list[Analysis] = []
        ending_number = self.dictionary.endings.get(ending)
        if ending_number is None:
            return analyses
        parse = self._parse_at(self._first_row[prefix] + ending_number, inflection_number)
        if parse == _NONE:
            return analyses
        for derivation in range(self._first_derivation[parse], self._first_derivation[parse + 1]):
            prefixes, tag = self._chains[self._chain_of[derivation]], self._tags[derivation]
            score = lexeme.weight + self._tag_weight_of[derivation]
            analyses.append(Analysis(lexeme, prefixes, ending, tag, score))
        return analyses

    def takes_ending(self, record: int, prefix: str, ending_number: int) -> bool:
        """Tell whether any lexeme in a stem's record has a form with this prefix and ending."""
        row = self._first_row[prefix] + ending_number
        for place in range(record + 1, record + 2 * self._records[record], 2):
            if self._parse_at(row, self._records[place]) != _NONE:
                return True
        return False

    def _parse_at(self, row: int, inflection_number: int) -> int:
        """Return the parse in a row and a column of the parse table, or _NONE if there is none."""
        place = 2 * (self._offset_of[row] + inflection_number)
        return self._slots[place + 1] if self._slots[place] == row else _NONE  # rows share slots

    def scan(self, results: _Results, word: str) -> None:
        """Add the results for a word just as it is spelt, with or without a prefix."""
        self._mark_endings(results, word)
        self._walk_stems(results, word, 0, 0)
        if word and word[0] in self._prefix_initials:
            for prefix, word_start in self._prefixes[word[0]]:
                if word.startswith(word_start):
                    self._walk_stems(results, word, len(prefix), self._first_row[prefix])

    def _mark_endings(self, results: _Results, word: str) -> None:
        """Walk from the end of a word, and note each ending that the walk passes."""
        endings = self.ending_index
        node, length = endings.root, 0
        while node != _NONE:
            results.ending_of_length[length] = endings.value(node)
            results.longest_ending = length
            length += 1
            node = endings.child(node, word[-length]) if length <= len(word) else _NONE

    def _walk_stems(self, results: _Results, word: str, start: int, first_row: int) -> None:
        """Walk from `start`, and add the results of each stem that an ending follows.

        `first_row` is the parse table's first row for what stands before `start`.
        """
        stems, length = self.stem_index, len(word)
        node, end = stems.root, start
        while node != _NONE:
            is_at_ending = results.ending(length - end) != _NONE
            may_be_at_infix = end < length and word[end] in self._infix_initials
            record = stems.value(node) if is_at_ending or may_be_at_infix else _NONE
            if record != _NONE:
                if is_at_ending:
                    self._add_matches(results, word, start, end, end, "", record, first_row)
                if may_be_at_infix:
                    self._add_infixed(results, word, start, end, record, first_row)
            node = stems.child(node, word[end]) if end < length else _NONE
            end += 1

    def _add_infixed(
        self, results: _Results, word: str, start: int, end: int, record: int, first_row: int
    ) -> None:
        """Add the results in which an infix follows the stem, once or more: děl-áv-áv-á."""
        for infix in self._infixes:
            place = end
            while word.startswith(infix, place):
                place += len(infix)
                if results.ending(len(word) - place) != _NONE:
                    self._add_matches(results, word, start, end, place, infix, record, first_row)

    def _add_matches(
        self,
        results: _Results,
        word: str,
        stem_start: int,
        stem_end: int,
        ending_start: int,
        infix: str,
        record: int,
        first_row: int,
    ) -> None:
        """Add a match for each lexeme of a record that takes the ending, and a result for each tag.

        A result scores the weight of its lexeme plus that of its tag.
        """
        row = first_row + results.ending(len(word) - ending_start)
        for place in range(record + 1, record + 2 * self._records[record], 2):
            inflection_number = self._records[place]
            parse = self._parse_at(row, inflection_number)
            if parse == _NONE:
                continue
            if infix and inflection_number not in self.dictionary.inflections_by_infix[infix]:
                continue
            citation = self._citations[inflection_number]
            if self.removed and word[stem_start:stem_end] + citation in self.removed:
                continue
            match = _Match()
            match.finder, match.tags, match.lexeme = self, self._tags, None
            match.lemma = word[stem_start:ending_start] + citation
            match.spelling, match.infix, match.ending_start = word, infix, ending_start
            match.stem_start, match.stem_end = stem_start, stem_end
            match.inflection_number, match.weight = inflection_number, self._records[place + 1]
            results.add_match(match)
            for derivation in range(
                self._first_derivation[parse], self._first_derivation[parse + 1]
            ):
                results.add(derivation, match.weight + self._tag_weight_of[derivation])

    def analysis_of(self, match: _Match, derivation: int) -> Analysis:
        """Return one of this finder's results as an object, which is yet to get its score."""
        if match.lexeme is None:
            repeats = (match.ending_start - match.stem_end) // max(len(match.infix), 1)
            match.lexeme = Lexeme(
                match.spelling[match.stem_start : match.stem_end],
                self._inflections[match.inflection_number],
                (match.infix,) * repeats,
                match.weight,
            )
        prefixes = self._chains[self._chain_of[derivation]]
        ending = match.spelling[match.ending_start :]
        return Analysis(match.lexeme, prefixes, ending, self._tags[derivation])


class Ranker:
    """Puts together what is known of a word, the likeliest first.

    Each of the `sources` analyses a spelling in one dictionary: it is a Finder, or a function that
    stands in for one. `shapes` are the patterns of tokens such as numbers, with their tags.
    `favourites` has, for some forms, the lemma and the tag that go first. Without
    `words_have_shapes`, no shape fits letters whose last is small, which saves testing most words.
    """

    def __init__(
        self,
        sources: Sequence[Finder | Callable[[str], list[Analysis]]],
        shapes: Sequence[tuple[str, Tag]],
        favourites: Mapping[str, Sequence[str]],
        words_have_shapes: bool,
    ) -> None:
        self._words_have_shapes = words_have_shapes
        self._sources = list(sources)
        self._shapes = list(shapes)
        self._favourites = dict(favourites)
        self.has_shape = re.compile("|".join([f"(?:{shape})" for shape, _ in shapes])).fullmatch

    def _scan(self, results: _Results, spelling: str) -> None:
        for source in self._sources:
            if isinstance(source, Finder):
                finder = source
                finder.scan(results, spelling)
            else:
                results.add_analyses(source(spelling))

    def analyses_as_spelt(self, spelling: str) -> list[Analysis]:
        """Return a spelling's analyses in all dictionaries, lexeme by lexeme and unranked."""
        results = _borrow_results()
        self._scan(results, spelling)
        analyses = results.as_analyses()
        _idle_results.append(results)
        return analyses

    def tags(self, spelling: str) -> list[Tag]:
        """Return the tags of `analyses_as_spelt`. It is quicker, since no analysis is made."""
        results = _borrow_results()
        self._scan(results, spelling)
        tags = [results.tag(index) for index in range(results.count)]
        _idle_results.append(results)
        return tags

    def analyses_by_shape(self, word: str) -> list[Analysis]:
        """Return the analyses of a token that is known by its shape: 12, XIV, a comma."""
        fitting = [tag for shape, tag in self._shapes if re.fullmatch(shape, word)]
        return [Analysis(Lexeme(word), (), "", tag, SHAPE) for tag in fitting]

    def _add_spelling(self, results: _Results, word: str, spelling: str, has_shape: bool) -> None:
        """Add the results for one of the ways in which the lexicon may spell a word."""
        start = results.count
        self._scan(results, spelling)
        if results.count == start:
            return
        if spelling != word:
            results.penalise(start, _penalty(word, spelling, has_shape))
        if len(results.matches) > 1:
            results.demote_negations(start)
        if results.count > start + 1 and spelling in self._favourites:
            lemma, tag = self._favourites[spelling]
            results.put_first(start, lemma, tag)

    def _find(self, results: _Results, word: str, spellings: Sequence[str] | None) -> None:
        """Fill the buffers with a word's ranked results. The arguments are those of `analyses`."""
        if spellings is None and not self._words_have_shapes and _is_lower_case(word):
            self._add_spelling(results, word, word, False)
            results.rank()
            return
        may_have_shape = self._words_have_shapes or not (is_plain(word) and word[-1].islower())
        has_shape = may_have_shape and self.has_shape(word) is not None
        if has_shape:
            results.add_analyses(self.analyses_by_shape(word))
        if spellings is not None:
            for spelling in spellings:
                self._add_spelling(results, word, spelling, has_shape)
        else:
            self._add_spelling(results, word, word, has_shape)
            lower = word.lower()
            if lower != word:
                self._add_spelling(results, word, lower, has_shape)
                capitalised = word[0] + lower[1:]
                if capitalised != word and capitalised != lower:
                    self._add_spelling(results, word, capitalised, has_shape)
        results.rank()

    def analyses(self, word: str, spellings: Sequence[str] | None = None) -> list[Analysis]:
        """Return the ranked analyses of a word that the lexicon may have in any of `spellings`.

        By default those are its capitalisations: PRAHA may be praha or Praha.
        """
        results = _borrow_results()
        self._find(results, word, spellings)
        analyses = results.as_analyses()
        _idle_results.append(results)
        return analyses

    def likeliest_lemma(self, word: str) -> str | None:
        """Return the lemma of the first of `analyses(word)`, or None if it has none."""
        results = _borrow_results()
        self._find(results, word, None)
        lemma = results.first_lemma() if results.count else None
        _idle_results.append(results)
        return lemma

    def rows(
        self,
        words: Iterable[str],
        layout: RowLayout,
        analyze_unlisted: Callable[[str], list[Analysis]],
    ) -> list[str]:
        """Return the ranked analyses of each word as rows of text.

        `analyze_unlisted` is asked about a word that has none. A word that is not `is_plain` gets
        an empty text, since it may need cleaning first.
        """
        texts = []
        results = _borrow_results()
        for word in words:
            if not is_plain(word):
                texts.append("")
                continue
            results.clear()
            self._find(results, word, None)
            if not results.count:
                results.add_analyses(analyze_unlisted(word) or as_unknown(word))
            texts.append(results.as_text(word, layout))
        _idle_results.append(results)
        return texts


def is_plain(word: object) -> bool:
    """Tell whether something is a run of letters that can be looked up without any cleaning."""
    if type(word) is not str or not 0 < len(word) <= _LONGEST_WORD:
        return False
    text = word
    for letter in text:
        if letter >= "\u0300":  # Below the combining accents, cleaning changes no letter.
            return is_clean(text)
        if not ("a" <= letter <= "z" or letter.isalpha()):
            return False
    return True


def _is_lower_case(word: str) -> bool:
    """Tell whether a word is all small letters, so that it has no other capitalisation to try."""
    for letter in word:  # noqa: SIM110 (Cython compiles a loop, but not a generator)
        if not ("a" <= letter <= "z" or (letter.islower() and letter.isalpha())):
            return False
    return True


def as_unknown(word: str) -> list[Analysis]:
    """Return the stand-in for the analyses of an unknown word, which is its own lemma."""
    return [Analysis(Lexeme(word), (), "", _UNKNOWN_TAG)]


def _penalty(word: str, spelling: str, has_shape: bool) -> int:
    """Return what an analysis loses because the word is not written as the lexicon has it."""
    is_other_case = spelling[0].islower() != word[0].islower()
    if has_shape and word.isupper() and not spelling.isupper():
        is_other_case = True  # IV is a numeral before it is a form of Iva
    penalty = OTHER_CASE if is_other_case else 0
    return penalty if spelling.lower() == word.lower() else penalty + OTHER_DIACRITICS


def rank_analyses(analyses: list[Analysis]) -> list[Analysis]:
    """Return analyses by falling score, with only the first of each lemma and tag."""
    results = _borrow_results()
    results.add_analyses(analyses)
    results.rank()
    analyses = results.as_analyses()
    _idle_results.append(results)
    return analyses


def distinct_analyses(analyses: list[Analysis]) -> list[Analysis]:
    """Return the first analysis with each lemma and tag, in their order."""
    first: dict[tuple[str, Tag], Analysis] = {}
    for analysis in analyses:
        first.setdefault((analysis.lexeme.lemma, analysis.tag), analysis)
    return list(first.values())


def format_rows(word: str, analyses: list[Analysis], layout: RowLayout) -> str:
    """Return the analyses of a word as rows of text, in their order."""
    results = _borrow_results()
    results.add_analyses(analyses)
    text = results.as_text(word, layout)
    _idle_results.append(results)
    return text
