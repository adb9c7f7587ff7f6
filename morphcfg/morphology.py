"""The one entry object of the library."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from functools import partial
from typing import TYPE_CHECKING

from morphcfg.loading import UserFiles, load_language, read_user_files
from morphcfg.memo import Memo
from morphcfg.tagging.result import Token
from morphcfg.tags.features import read_request, value_of
from morphcfg.tags.tagsets import PDT, PDTC, check_tagset
from morphcfg.text.cleaning import clean_word, tidy
from morphcfg.text.decoding import Fragment
from morphcfg.words.generation import forms_of, rows_of, steering
from morphcfg.words.language import Language
from morphcfg.words.reading import Reading, analysed, as_pdtc, reading_of

if TYPE_CHECKING:
    from decimal import Decimal

    from morphcfg.cfg.tree import Tree
    from morphcfg.phrases.declension import Declined, PhraseRequest
    from morphcfg.phrases.requests import Phrases
    from morphcfg.tagging.tagger import Tagger

_OPTIONS = 8
_REMEMBERED_READINGS = 1 << 17
_REMEMBERED_LEMMAS = 1 << 18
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
        self._use(load_language(self._files))

    def _use(self, language: Language) -> None:
        """Results are immutable, so they are remembered for every caller, by the options."""
        self._language = language
        self._readings = Memo(partial(_readings_by, language), _OPTIONS)
        self._lemmas = Memo(partial(_lemmas_by, language), _OPTIONS)

    def __getstate__(self) -> list[list[tuple[str, str]]]:
        return [[(text, name) for text, name in sources] for sources in self._files]

    def __setstate__(self, state: list[list[tuple[str, str]]]) -> None:
        self._files = UserFiles(*map(tuple, state))
        self._use(load_language(self._files))

    def analyze(
        self, word: str, *, guess: bool = False, ignore_diacritics: bool = False, tagset: str = PDT
    ) -> list[Reading]:
        """Every reading of a word, the likeliest first.

        An unknown word is its own lemma, with the tag X@-------------. With `guess` it gets
        guessed readings instead. With `ignore_diacritics`, medveda finds medvěd. `tagset` is
        pdt or pdtc.
        """
        return [*self._readings[guess, ignore_diacritics, tagset][word]]

    def analyze_many(
        self,
        words: Iterable[str],
        *,
        guess: bool = False,
        ignore_diacritics: bool = False,
        tagset: str = PDT,
    ) -> Iterator[list[Reading]]:
        """The readings of each word in turn. A word is read only when its turn comes."""
        if isinstance(words, str):
            raise TypeError("analyze_many takes many words; for one, use analyze")
        return map(list, map(self._readings[guess, ignore_diacritics, tagset].__getitem__, words))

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
        return self._lemmas[guess, ignore_diacritics][word]

    def generate(
        self,
        lemma: str,
        tag: str = "",
        *,
        guess: bool = False,
        tagset: str = PDT,
        **features: str | int,
    ) -> list[Reading]:
        """The forms of a lemma that a tag pattern or features select, the usual one first.

        The list is empty if there are none. With `guess`, an unknown lemma inflects by analogy.
        `tagset` is that of the tags given back, and of a pattern that could be of either.

        >>> [reading.form for reading in Morphology().generate("matka", case="Loc")]
        ['matce', 'matkách']
        """
        from morphcfg.words.selection import selected

        check_tagset(tagset)
        found = selected(
            self._language, clean_word(lemma), tag, features, guess=guess, tagset=tagset
        )
        return list(map(as_pdtc, found)) if tagset == PDTC else found

    def generate_rows(self, lemma: str, tag: str = "", *, guess: bool = False) -> list[str]:
        """What `generate` finds, as `form<TAB>lemma<TAB>tag`. A whole table is quicker so."""
        if not tag and lemma.isalpha() and lemma.islower():
            words, _ = self._language.words_for(clean_word(lemma), "", guess=guess)
            if words:
                return rows_of(words, "")
        return [f"{r.form}\t{r.lemma}\t{r.tag!s}" for r in self.generate(lemma, tag, guess=guess)]

    def homonyms(self, lemma: str, tag: str = "", *, guess: bool = False) -> list[list[Reading]]:
        """All forms of each word that has this lemma, and the word class of this tag.

        >>> sorted(forms[0].tag.pos for forms in Morphology().homonyms("stát"))
        ['N', 'V', 'V']
        """
        pattern = read_request(tag)
        lemma = clean_word(lemma)
        if not self._language.lexemes(lemma):  # people look up my, which is a form of já
            lemma = next(
                (r.lemma for r in self.analyze(lemma) if re.match("P...[1X]", r.tag)), lemma
            )
        words, guessed = self._language.words_for(lemma, pattern, guess=guess)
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
        twin._use(with_algorithm(self._language, algorithm, trace))
        return twin

    def inflect(
        self,
        phrase: str,
        case: str | int,
        number: str | None = None,
        *,
        guess: bool = True,
        from_case: str | int | None = None,
        kind: str | None = None,
        preposition: str | None = None,
        warn: Callable[[str], object] | None = None,
    ) -> str:
        """Put a name or a noun phrase into a case.

        It may be given in any case: `from_case` says which, and untold a valid nominative wins.
        `kind` is man, woman, place or thing. A `preposition` is put before the result. Names are
        often unknown, so this guesses unless told not to. `warn` is told of each guess and close
        call. Raises InflectionError where the phrase has no such form.

        >>> Morphology().inflect("Jana Nováková", case=2)
        'Jany Novákové'
        """
        request = _request(case, number, from_case, kind, guess)
        return _answer(self._phrases.inflect(tidy(phrase), request, preposition), warn)

    def count(
        self,
        number: float | str | Decimal,
        phrase: str = "",
        case: str | int = 1,
        *,
        words: bool = False,
        guess: bool = True,
        kind: str | None = None,
        preposition: str | None = None,
        warn: Callable[[str], object] | None = None,
    ) -> str:
        """A number with what it counts, in digits or in words. The rest is as in `inflect`.

        >>> Morphology().count(5, "nová zpráva", case=7)
        '5 novými zprávami'
        """
        request, text = _request(case, None, None, kind, guess), tidy(phrase).strip()
        return _answer(self._phrases.count(number, text, request, preposition, words), warn)

    def phrase_tree(
        self,
        phrase: str,
        *,
        from_case: str | int | None = None,
        kind: str | None = None,
        guess: bool = True,
    ) -> Tree:
        """The parse by which `inflect` declines a phrase."""
        return self._phrases.decliner.tree(tidy(phrase), _request(2, None, from_case, kind, guess))

    def tag(
        self,
        text: str | Iterable[str],
        *,
        lines: bool = False,
        ignore_diacritics: bool = False,
        tagset: str = PDT,
    ) -> Iterator[list[Token]]:
        """The sentences of a text, or of its lines, lazily. Each token has one reading.

        With `lines`, each line is one sentence, and an empty line an empty one.

        >>> [token.lemma for token in next(Morphology().tag("Ráno jsem je hnal domů."))]
        ['ráno', 'být', 'on', 'hnát', 'domů', '.']
        """
        tagger = self._tagger(ignore_diacritics, tagset)
        if isinstance(text, str):
            text = [Fragment(text)]
        fragments = (x if x.endswith("\n") or isinstance(x, Fragment) else x + "\n" for x in text)
        return tagger.tag_lines(fragments) if lines else tagger.tag_text(fragments)

    def tag_tokens(
        self, tokens: Iterable[str], *, ignore_diacritics: bool = False, tagset: str = PDT
    ) -> list[Token]:
        """Tag a sentence or more that is already cut into tokens. There is one result for each."""
        if isinstance(tokens, str):
            raise TypeError("tag_tokens takes the tokens of a sentence; for text, use tag")
        return self._tagger(ignore_diacritics, tagset).tag_forms(tokens)

    def restore_diacritics(self, text: str) -> str:
        """The same text, with diacritics on the words that have none, chosen in context.

        >>> Morphology().restore_diacritics("Sel jsem s detmi do mesta.")
        'Šel jsem s dětmi do města.'
        """
        return "".join(self.restore_diacritics_lazily([text]))

    def restore_diacritics_lazily(self, parts: Iterable[str]) -> Iterator[str]:
        """The same for a text that comes in parts, such as the lines of an open file."""
        from morphcfg.tagging.accents import restored

        return restored(self._tagger(True, PDT), parts)

    def _tagger(self, ignore_diacritics: bool, tagset: str) -> Tagger:
        from morphcfg.tagging.tagger import tagger_of

        check_tagset(tagset)
        return tagger_of(self._language, ignore_diacritics, tagset)

    @property
    def _phrases(self) -> Phrases:
        from morphcfg.phrases.requests import phrases_of

        return phrases_of(self._language)


def _readings_by(
    language: Language, options: tuple[bool, bool, str]
) -> Memo[str, tuple[Reading, ...]]:
    guess, ignore_diacritics, tagset = options
    check_tagset(tagset)

    def readings(word: str) -> tuple[Reading, ...]:
        found = language.analyze(word, guess=guess, ignore_diacritics=ignore_diacritics)
        own = analysed(word, found)
        return tuple(map(as_pdtc, own) if tagset == PDTC else own)

    return Memo(readings, _REMEMBERED_READINGS)


def _lemmas_by(language: Language, options: tuple[bool, bool]) -> Memo[str, str]:
    guess, ignore_diacritics = options
    lemma = partial(language.lemma, guess=guess, ignore_diacritics=ignore_diacritics)
    return Memo(lemma, _REMEMBERED_LEMMAS)


def _request(
    case: str | int, number: str | None, from_case: str | int | None, kind: str | None, guess: bool
) -> PhraseRequest:
    from morphcfg.phrases.declension import PhraseRequest

    given = None if from_case is None else value_of("case", from_case)
    wanted = value_of("number", number) if number else None
    return PhraseRequest(value_of("case", case), wanted, given, kind, guess).checked()


def _answer(declined: Declined, warn: Callable[[str], object] | None) -> str:
    if warn:
        for doubt in declined.doubts:
            warn(doubt)
    return declined.text
