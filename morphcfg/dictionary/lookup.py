"""The lookup: from a word to its ranked analyses. matce is mat + ce, a dative or a locative.

It finds the stems that a word begins with in the trie, and looks up in tables of integers what
the chart parser has made of the rest (see morphcfg.dictionary.parses). It knows no Czech.

This is the hot loop of morphcfg. Cython compiles this same file, with the C types of lookup.pxd,
so a new attribute or method must be declared there too.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import NO_INFLECTION, Inflection
from morphcfg.dictionary.parses import AS_LEMMA
from morphcfg.dictionary.parsing import Derivation
from morphcfg.dictionary.scores import OTHER_CASE, OTHER_DIACRITICS, RARE_TAG, SHAPE, USERS_WORD
from morphcfg.tags.positions import Tag

by_score = attrgetter("score")
_LEAST_USERS_SCORE = USERS_WORD + RARE_TAG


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
        parts = (*self.prefixes, self.lexeme.stem, *self.lexeme.infixes, self.ending)
        return tuple(filter(None, parts))

    def form(self) -> str:
        lexeme = self.lexeme
        return "".join(self.prefixes) + lexeme.stem + "".join(lexeme.infixes) + self.ending


def analysis_of(lexeme: Lexeme, ending: str, derivation: Derivation) -> Analysis:
    """The analysis that a tree of the parser gives."""
    score = lexeme.weight + derivation.weight
    return Analysis(lexeme, derivation.prefixes, ending, derivation.tag, score)


class Finder:
    """Finds the forms and the lemmas of one dictionary, but for the lemmas that are `removed`."""

    def __init__(self, dictionary: Dictionary, removed: frozenset[str] = frozenset()) -> None:
        stems, parses = dictionary.stems, dictionary.parses
        self.dictionary = dictionary
        self.removed = removed
        self._stems_in = stems.trie.iter_prefixes_with_ids
        self._first_lexeme = stems.first_lexeme
        self._inflection_of = stems.inflection_of
        self._weight_of = stems.weight_of
        self._inflections = dictionary.inflections
        self._endings = dictionary.endings
        self._prefixes = dictionary.prefixes_by_initial
        self._infixes = dictionary.infixes
        self._first_row = parses.first_row
        self._offset_of = parses.offset_of
        self._row_in = parses.row_in
        self._parse_in = parses.parse_in
        self._first_derivation = parses.first_derivation
        self._tag_of = parses.tag_of
        self._chain_of = parses.chain_of
        self._tag_weights = parses.tag_weights
        self._tags = parses.tags
        self._chains = parses.chains

    def analyses(self, word: str) -> list[Analysis]:
        """Every analysis of a word just as it is spelt, lexeme by lexeme."""
        found: list[Analysis] = []
        self._scan(found, "", word)
        for prefix, start in self._prefixes.get(word[:1], ()):
            if word.startswith(start):
                self._scan(found, prefix, word[len(prefix) :])
        return found

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """The lexemes that have this lemma, or have it as a variant: moct finds moci."""
        found: list[Analysis] = []
        self._scan(found, AS_LEMMA, lemma)
        return [analysis.lexeme for analysis in found]

    def analyses_of(
        self, lexeme: Lexeme, inflection_number: int, prefix: str, ending: str
    ) -> list[Analysis]:
        """The analyses of a lexeme that the trie lacks, such as a guess, with this ending."""
        found: list[Analysis] = []
        if ending in self._endings:
            row = self._first_row[prefix] + self._endings[ending]
            slot = self._offset_of[row] + inflection_number
            if self._row_in[slot] == row:
                self._add(found, lexeme, ending, self._parse_in[slot])
        return found

    def _scan(self, found: list[Analysis], prefix: str, text: str) -> None:
        """Analyse the text that follows a prefix: each stem in it, with the rest as an ending."""
        first_row, has_infix = self._first_row[prefix], False
        for infix in self._infixes:
            has_infix = has_infix or infix in text
        for stem, stem_number in self._stems_in(text):
            rest = text[len(stem) :]
            if rest in self._endings:
                row = first_row + self._endings[rest]
                offset = self._offset_of[row]
                # Each lexeme of the stem has an inflection, which is a column of the parse table.
                for at in range(
                    self._first_lexeme[stem_number], self._first_lexeme[stem_number + 1]
                ):
                    slot = offset + self._inflection_of[at]
                    if self._row_in[slot] == row:  # rows share slots, and this row has filled it
                        inflection = self._inflections[self._inflection_of[at]]
                        lexeme = Lexeme(stem, inflection, (), self._weight_of[at])
                        if not self.removed or lexeme.lemma not in self.removed:
                            self._add(found, lexeme, rest, self._parse_in[slot])
            if has_infix and rest.startswith(self._infixes):
                self._add_infixed(found, prefix, stem, stem_number, rest)

    def _add(self, found: list[Analysis], lexeme: Lexeme, ending: str, parse: int) -> None:
        """An analysis scores the weight of its lexeme plus that of its tag."""
        for at in range(self._first_derivation[parse], self._first_derivation[parse + 1]):
            tag, prefixes = self._tag_of[at], self._chains[self._chain_of[at]]
            score = lexeme.weight + self._tag_weights[tag]
            found.append(Analysis(lexeme, prefixes, ending, self._tags[tag], score))

    def _add_infixed(
        self, found: list[Analysis], prefix: str, stem: str, stem_number: int, rest: str
    ) -> None:
        """An infix may repeat without end (děl-áv-áv-á), so no table holds it: the parser runs."""
        for at in range(self._first_lexeme[stem_number], self._first_lexeme[stem_number + 1]):
            inflection = self._inflections[self._inflection_of[at]]
            if inflection.infixes and stem + inflection.citation not in self.removed:
                for derivation in self.dictionary.parse_infixed(prefix, inflection, rest):
                    lexeme = Lexeme(stem, inflection, derivation.infixes, self._weight_of[at])
                    ending = rest.removeprefix("".join(derivation.infixes))
                    found.append(analysis_of(lexeme, ending, derivation))


class Ranker:
    """Puts together what is known of a word, the likeliest first.

    Each of the `finders` gives a spelling's analyses in one dictionary. `shapes` are the patterns
    of tokens such as numbers, with their tags. `favourites` has, for some forms, the lemma and
    the tag that go first.
    """

    def __init__(
        self,
        finders: Sequence[Callable[[str], list[Analysis]]],
        shapes: Sequence[tuple[str, Tag]],
        favourites: Mapping[str, Sequence[str]],
    ) -> None:
        self._finders = list(finders)
        self._shapes = list(shapes)
        self._favourites = dict(favourites)
        self.has_shape = re.compile("|".join([f"(?:{shape})" for shape, _ in shapes])).fullmatch

    def spelt(self, spelling: str) -> list[Analysis]:
        """A spelling's analyses in all dictionaries: lexeme by lexeme, each one's in order."""
        found: list[Analysis] = []
        for finder in self._finders:
            found += finder(spelling)
        return found

    def shaped(self, word: str) -> list[Analysis]:
        """The analyses of a token that is known by its shape: 12, XIV, a comma."""
        if not self.has_shape(word):
            return []
        fitting = [tag for shape, tag in self._shapes if re.fullmatch(shape, word)]
        return [Analysis(Lexeme(word), (), "", tag, SHAPE) for tag in fitting]

    def analyses(self, word: str, spellings: Sequence[str]) -> list[Analysis]:
        """The ranked analyses of a word that the lexicon may have in any of these spellings."""
        found = self.shaped(word)
        has_shape = bool(found)
        for spelling in spellings:
            analyses = self.spelt(spelling)
            if analyses and spelling != word:
                penalty = _penalty(word, spelling, has_shape)
                for analysis in analyses:
                    analysis.score += penalty
            if spelling in self._favourites:
                _put_first(analyses, self._favourites[spelling])
            found += analyses
        return ranked(found)


def _penalty(word: str, spelling: str, has_shape: bool) -> int:
    """What an analysis loses because the word is not written as the lexicon has it."""
    is_other_case = spelling[:1].islower() != word[:1].islower()
    if has_shape and word.isupper() and not spelling.isupper():
        is_other_case = True  # IV is a numeral before it is a form of Iva
    has_other_marks = spelling.lower() != word.lower()
    return OTHER_CASE * is_other_case + OTHER_DIACRITICS * has_other_marks


def _put_first(found: list[Analysis], favourite: Sequence[str]) -> None:
    """Lift the analysis with this lemma and tag above the other built-in ones of its spelling."""
    lemma, tag = favourite
    best = max([other.score for other in found if other.score < _LEAST_USERS_SCORE], default=0)
    for analysis in found:
        if analysis.lexeme.lemma == lemma and analysis.tag == tag:
            analysis.score = max(analysis.score, best + 1)
    if found and found[0].lexeme is found[-1].lexeme:  # which `ranked` takes to be in order
        found.sort(key=by_score, reverse=True)


def ranked(found: list[Analysis]) -> list[Analysis]:
    """Sort by score, and drop the repeats. One lexeme's analyses are in order already."""
    if len(found) < 2:
        return found
    first, last = found[0], found[-1]
    if first.lexeme is last.lexeme:
        return found
    found.sort(key=by_score, reverse=True)
    return distinct(found)


def distinct(found: list[Analysis]) -> list[Analysis]:
    """The first analysis with each lemma and tag."""
    first: dict[tuple[str, Tag], Analysis] = {}
    for analysis in found:
        first.setdefault((analysis.lexeme.lemma, analysis.tag), analysis)
    return list(first.values())


def lemmas_and_tags(found: list[Analysis]) -> str:
    """A line of `lemma<TAB>tag` for each analysis."""
    parts: list[str] = []
    for analysis in found:
        parts.extend((analysis.lexeme.lemma, "\t", analysis.tag, "\n"))
    parts.pop()
    return "".join(parts)
