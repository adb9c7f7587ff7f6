"""The one entry object of the library."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from functools import partial

from morphcfg.errors import InflectionError
from morphcfg.loading import UserFiles, load_language, read_user_files
from morphcfg.tagging.result import Token
from morphcfg.tags.features import read_request, value_of
from morphcfg.tags.patterns import matcher
from morphcfg.text.cleaning import clean_word, tidy
from morphcfg.text.decoding import Fragment
from morphcfg.words.generation import Lexeme, Rewriting, forms_of, rows_of, steering
from morphcfg.words.language import Analysis
from morphcfg.words.reading import Reading, reading_of

_Path = str | os.PathLike[str]


class Morphology:
    """Analyses and generates Czech words.

    `lexicons` are files of the user's own words, and `paradigms` are folders of the user's own
    paradigms. They are read once, here. One object may serve many threads, and its pickle holds
    only the text of those files.

    >>> czech = Morphology()
    >>> czech.lemmatize("matce")
    'matka'
    """

    def __init__(
        self, *, lexicons: _Path | Iterable[_Path] = (), paradigms: _Path | Iterable[_Path] = ()
    ) -> None:
        self._files = read_user_files(lexicons, paradigms)
        self._language = load_language(self._files)

    def __getstate__(self) -> list[list[tuple[str, str]]]:
        return [[(text, name) for text, name in sources] for sources in self._files]

    def __setstate__(self, state: list[list[tuple[str, str]]]) -> None:
        self._files = UserFiles(*map(tuple, state))
        self._language = load_language(self._files)

    def analyze(
        self, word: str, *, guess: bool = False, ignore_diacritics: bool = False
    ) -> list[Reading]:
        """Every reading of a word, the likeliest first.

        An unknown word is its own lemma, with the tag X@-------------. With `guess` it gets
        guessed readings instead. With `ignore_diacritics`, medveda finds medvěd.
        """
        found = self._language.analyze(
            clean_word(word), guess=guess, ignore_diacritics=ignore_diacritics
        )
        return [_reading(word, analysis) for analysis in found]

    def analyze_many(
        self, words: Iterable[str], *, guess: bool = False, ignore_diacritics: bool = False
    ) -> Iterator[list[Reading]]:
        """The readings of each word in turn. A word is read only when its turn comes."""
        if isinstance(words, str):
            raise TypeError("analyze_many takes many words; for one, use analyze")
        return map(partial(self.analyze, guess=guess, ignore_diacritics=ignore_diacritics), words)

    def analyze_rows(
        self, words: Iterable[str], *, guess: bool = False, ignore_diacritics: bool = False
    ) -> list[str]:
        """For each word, its readings as lines of `lemma<TAB>tag`. It is the quickest way.

        >>> Morphology().analyze_rows(["matek"])
        ['matka\\tNNFP2-----A----']
        """
        if isinstance(words, str):
            raise TypeError("analyze_rows takes many words; for one, use analyze")
        return self._language.rows(words, guess=guess, ignore_diacritics=ignore_diacritics)

    def lemmatize(self, word: str, *, guess: bool = False, ignore_diacritics: bool = False) -> str:
        """The likeliest lemma of a word, seen without its context."""
        found = self._language.analyze(
            clean_word(word), guess=guess, ignore_diacritics=ignore_diacritics
        )
        return _reading(word, found[0]).lemma

    def generate(
        self, lemma: str, tag: str = "", *, guess: bool = False, **features: str | int
    ) -> list[Reading]:
        """The forms of a lemma that a tag pattern or features select, the usual one first.

        The list is empty if there are none. With `guess`, an unknown lemma inflects by analogy.

        >>> [reading.form for reading in Morphology().generate("matka", case="Loc")]
        ['matce', 'matkách']
        """
        lemma, pattern = clean_word(lemma), read_request(tag, features)
        selects = matcher(pattern)
        words, guessed = self._language.words_for(lemma, pattern, guess=guess)
        found = [reading_of(*form, guessed=guessed) for form in forms_of(words, pattern)]
        shapes = [shape.skeleton.tag for shape in self._language.shapes(lemma)]
        return found + [Reading(lemma, lemma, t, morphs=(lemma,)) for t in filter(selects, shapes)]

    def generate_rows(self, lemma: str, tag: str = "", *, guess: bool = False) -> list[str]:
        """What `generate` finds, as `form<TAB>lemma<TAB>tag`, in a third of the time."""
        lemma, pattern = clean_word(lemma), read_request(tag)
        selects = matcher(pattern)
        words, _ = self._language.words_for(lemma, pattern, guess=guess)
        shapes = [shape.skeleton.tag for shape in self._language.shapes(lemma)]
        return rows_of(words, pattern) + [f"{lemma}\t{lemma}\t{t}" for t in filter(selects, shapes)]

    def homonyms(self, lemma: str, tag: str = "", *, guess: bool = False) -> list[list[Reading]]:
        """All forms of each word that has this lemma, and the word class of this tag.

        >>> sorted(forms[0].tag.pos for forms in Morphology().homonyms("stát"))
        ['N', 'V', 'V']
        """
        pattern = read_request(tag)
        words, guessed = self._language.words_for(clean_word(lemma), pattern, guess=guess)
        return [
            [reading_of(*form, guessed=guessed) for form in forms_of([word], "")]
            for word in words
            if steering(pattern)(word.inflection)
        ]

    def lemmas(self, pattern: str = "*") -> Iterator[str]:
        """Each lemma once, lazily, in no set order. In the pattern, * is any letters and ? one."""
        from fnmatch import fnmatchcase

        return (lemma for lemma in self._language.lemmas() if fnmatchcase(lemma, pattern))

    def near_lemmas(self, word: str) -> list[str]:
        """A few lemmas that a mistyped or inflected word may have been meant for."""
        from morphcfg.words.near_lemmas import near_lemmas

        return near_lemmas(self._language, clean_word(word))

    def with_parser(
        self, algorithm: str = "chart", trace: Callable[[str], object] | None = None
    ) -> Morphology:
        """A slow twin that analyses by an algorithm of morphcfg.cfg, and can show its steps."""
        from morphcfg.words.algorithms import with_algorithm

        twin = copy(self)
        twin._language = with_algorithm(self._language, algorithm, trace)
        return twin

    def inflect(
        self, phrase: str, case: str | int, number: str | None = None, *, guess: bool = True
    ) -> str:
        """Decline a name or a simple noun phrase that is given in the nominative.

        Names are often unknown, so this guesses unless told not to. Raises InflectionError
        where the phrase has no such form.

        >>> Morphology().inflect("Jana Nováková", case=2)
        'Jany Novákové'
        """
        from morphcfg.phrases.declension import decline

        case, number = value_of("case", case), number and value_of("number", number)
        guessing = partial(self.analyze, guess=True)
        try:
            guess_name = self._guess_name if guess else None
            return decline(tidy(phrase), str(case), number, self.analyze, guessing, guess_name)
        except LookupError as error:
            raise InflectionError(str(error)) from None

    def tag(self, text: str | Iterable[str]) -> Iterator[list[Token]]:
        """The sentences of a text, or of its lines, lazily. Each token has one reading.

        >>> [token.lemma for token in next(Morphology().tag("Ráno jsem je hnal domů."))]
        ['ráno', 'být', 'on', 'hnát', 'domů', '.']
        """
        from morphcfg.tagging.tagger import tagger_of

        if isinstance(text, str):
            return tagger_of(self._language).tag_text([text])
        return tagger_of(self._language).tag_text(
            x if x.endswith("\n") or isinstance(x, Fragment) else x + "\n" for x in text
        )

    def tag_tokens(self, tokens: Iterable[str]) -> list[Token]:
        """Tag a sentence or more that is already cut into tokens. There is one result for each."""
        from morphcfg.tagging.tagger import tagger_of

        if isinstance(tokens, str):
            raise TypeError("tag_tokens takes the tokens of a sentence; for text, use tag")
        return tagger_of(self._language).tag_forms(tokens)

    def _guess_name(self, word: str, gender: str) -> list[Reading]:
        lemma = word.title() if word.isupper() else word
        found = self.generate(lemma, f"[NA]?{gender}S1", guess=True)
        return [reading for reading in found if reading.form == lemma]


def _reading(word: str, analysis: Analysis) -> Reading:
    _, stem, derivation, inflection, guessed = analysis
    tag, before, infixes = derivation.skeleton
    if not inflection:
        return Reading(word, stem, tag, guessed, None, (stem,))
    rewriting = Rewriting(before, derivation.ending, tag)
    return reading_of(Lexeme(stem, infixes, inflection), rewriting, word, guessed=guessed)
