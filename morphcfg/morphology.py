"""The one entry object of the library."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import copy
from fnmatch import fnmatchcase
from functools import partial
from typing import TYPE_CHECKING, Any

from morphcfg.compiler.loading import UserFiles, read_user_files
from morphcfg.dictionary.lookup import Analysis, RowLayout
from morphcfg.forking import cached_property
from morphcfg.memo import Memo
from morphcfg.phrases.doubts import Doubt, deliver_reply
from morphcfg.phrases.literals import Kind, NameOrder, SalutationStyle
from morphcfg.school.requests import forms_for
from morphcfg.sentences.result import Token
from morphcfg.tags.requests import read_request
from morphcfg.tags.tagsets import PDT, check_tagset
from morphcfg.text.cleaning import clean_word, normalize_unicode, text_of
from morphcfg.text.decoding import Fragment, joined_if_at_hand
from morphcfg.words.analysis import Analyzer, load_analyzer
from morphcfg.words.forms import forms_of
from morphcfg.words.generation import Generator
from morphcfg.words.plain_generation import plain_lexemes
from morphcfg.words.reading import Reading, reading_of
from morphcfg.words.selection import selection_of
from morphcfg.words.typos import near_lemmas

if TYPE_CHECKING:
    import datetime
    from decimal import Decimal

    from morphcfg.cfg.tree import Tree
    from morphcfg.maintenance.listing import LexiconEntry
    from morphcfg.phrases.facade import Phrases
    from morphcfg.school.tables import WordTable
    from morphcfg.sentences.rewriting.rewriter import Rewriter
    from morphcfg.sentences.tagger import Tagger

_REMEMBERED_READINGS = 1 << 17
_REMEMBERED_LEMMAS = 1 << 18
# A phrase is parsed with regard to the case that it is to be put into. Where none is asked for,
# this one stands in: all cases except the nominative and the vocative give the same parse.
_ANY_OBLIQUE_CASE = 2
_Path = str | os.PathLike[str]


class Morphology:
    """Analyses and generates Czech words.

    `lexicons` are files of the user's own words, and `paradigms` are folders of the user's own
    paradigms. `grammar` is a folder of both that is used by itself, without Czech. They are read
    once, here. One object may serve many threads, and its pickle holds only the text of the files.

    >>> czech = Morphology()
    >>> czech.lemmatize("matce")
    'matka'
    """

    def __init__(
        self,
        *,
        lexicons: _Path | Iterable[_Path] = (),
        paradigms: _Path | Iterable[_Path] = (),
        grammar: _Path | None = None,
    ) -> None:
        self._files = read_user_files(lexicons, paradigms, grammar)
        self._use(load_analyzer(self._files))

    def _use(self, analyzer: Analyzer) -> None:
        """Answer by this analyser from here on, with nothing remembered."""
        self._analyzer, self._generator = analyzer, Generator(analyzer)
        self._lexicon = analyzer.lexicon
        # Text repeats its words, so their answers are remembered: a table for each set of options.
        self._readings = Memo(partial(_readings_by, analyzer))
        self._lemmas = Memo(partial(_lemmas_by, analyzer))

    def __getstate__(self) -> list[Any]:
        """Return the text and the name of each of the user's files, in plain lists and tuples.

        The name of the folder follows, if they are a grammar by itself.
        """
        lexicons, paradigms, grammar = self._files
        files = [[(text, name) for text, name in sources] for sources in (lexicons, paradigms)]
        return [*files, grammar] if grammar else files

    def __setstate__(self, state: list[Any]) -> None:
        lexicons, paradigms, *grammar = state
        self._files = UserFiles(tuple(lexicons), tuple(paradigms), *grammar)
        self._use(load_analyzer(self._files))

    def analyze(
        self, word: str, *, guess: bool = False, ignore_diacritics: bool = False, tagset: str = PDT
    ) -> list[Reading]:
        """Return every reading of a word, the likeliest first.

        An unknown word is its own lemma, with the tag X@-------------. With `guess` it gets
        guessed readings instead. With `ignore_diacritics`, medveda finds medvěd. `tagset` is
        pdt, the tags of the Prague Dependency Treebank 2.0, or pdtc, those of its later edition.
        """
        # The list is a new one, because the caller may change it.
        return [*self._readings[guess, ignore_diacritics, tagset][word]]

    def analyze_many(
        self,
        words: Iterable[str],
        *,
        guess: bool = False,
        ignore_diacritics: bool = False,
        tagset: str = PDT,
    ) -> Iterator[list[Reading]]:
        """Yield the readings of each word in turn. A word is read only when its turn comes."""
        if isinstance(words, str):
            raise TypeError("analyze_many takes many words; for one, use analyze")
        readings_by_word = self._readings[guess, ignore_diacritics, tagset]
        return map(list, map(readings_by_word.__getitem__, words))

    def analyze_rows(
        self, words: Iterable[str], *, guess: bool = False, ignore_diacritics: bool = False
    ) -> list[str]:
        """Return for each word its readings as lines of `lemma<TAB>tag`. It is the quickest way.

        >>> Morphology().analyze_rows(["matek"])
        ['matka\\tNNFP2-----A----']
        """
        if isinstance(words, str):
            raise TypeError("analyze_rows takes many words; for one, use analyze")
        layout = RowLayout(separator="\n")
        return self._analyzer.rows(
            list(words), layout, guess=guess, ignore_diacritics=ignore_diacritics
        )

    def lemmatize(
        self,
        word: str,
        *,
        guess: bool | None = None,
        ignore_diacritics: bool = False,
        keep_negation: bool = False,
    ) -> str:
        """Return the likeliest lemma of a word. In a text, replace each word by its lemma.

        The lemmas of a text are chosen in context. By default, unknown words are guessed at in a
        text but not as single words. `guess` turns guessing on or off for both. With
        `keep_negation`, nefunguje gives nefungovat and not fungovat.

        >>> Morphology().lemmatize("Šel jsem do města.")
        'jít být do město.'
        """
        lemmas = self._lemmas[guess, ignore_diacritics, keep_negation]
        if word in lemmas or not self._is_text(word):
            return lemmas[word]
        from morphcfg.sentences.lemmas import with_lemmas
        from morphcfg.text.structured import whole_section

        def lemmatize_each(texts: list[str]) -> list[str]:
            tagged = tagger_for(self, ignore_diacritics, PDT).tag_texts(texts)
            lemmatize = partial(with_lemmas, guess=guess is not False, keep_negation=keep_negation)
            return list(map(lemmatize, texts, tagged))

        section = whole_section(word)
        return section.changed(lemmatize_each) if section else lemmatize_each([word])[0]

    def _is_text(self, word: object) -> bool:
        """Tell a text from a word. What is no string counts as a word, for analysis to refuse."""
        return isinstance(word, str) and not word.isalpha() and self._analyzer.is_text(word)

    def search_terms(self, text: str) -> list[str]:
        """Return the terms by which to index a document, or to look a query up.

        A word gives its lemma and its place in its family, in small letters and without
        diacritics. All terms but lemmas end in 0, so that the two never meet.

        >>> Morphology().search_terms("Učitelkám")
        ['ucitelka', 'ucitel0', 'ucit0']
        """
        from morphcfg.words.search_terms import search_terms_of

        self._lexicon.require_czech("searching")
        return search_terms_of(self._analyzer).terms_of(text)

    def export_hunspell(
        self, folder: _Path, *, warn: Callable[[str], object] | None = None
    ) -> list[str]:
        """Write the lexicon into a folder as hunspell's two files, and return their paths.

        `warn` is told of each kind of word that is left out.
        """
        from morphcfg.maintenance.hunspell import save_hunspell

        return save_hunspell(self._lexicon, folder, warn)

    def generate(
        self,
        lemma: str,
        tag: str = "",
        *,
        guess: bool = False,
        tagset: str = PDT,
        standard: bool = False,
        **features: str | int,
    ) -> list[Reading]:
        """Return the forms of a lemma that a tag pattern or features select, the usual one first.

        The list is empty if there are none. With `guess`, an unknown lemma inflects by analogy.
        The tags come back in `tagset`, and a pattern that is valid in both tagsets is read in it.
        With `standard`, speech, archaisms and abbreviations are left out.

        >>> [reading.form for reading in Morphology().generate("matka", case="Loc")]
        ['matce', 'matkách']
        """
        analyses = self._generate(lemma, tag, features, guess, tagset, standard)
        shown_tagset = self._lexicon.tagset(tagset)
        return [reading_of(analysis.form(), analysis, shown_tagset) for analysis in analyses]

    def generate_rows(
        self, lemma: str, tag: str = "", *, guess: bool = False, standard: bool = False
    ) -> list[str]:
        """Return what `generate` finds as lines of `form<TAB>lemma<TAB>tag`, which is quicker."""
        if self._lexicon.declared_tagset:
            readings = self.generate(lemma, tag, guess=guess, standard=standard)
            return ["\t".join((reading.form, reading.lemma, reading.tag)) for reading in readings]
        analyses = self._generate(lemma, tag, {}, guess, PDT, standard)
        return [
            "\t".join((analysis.form(), analysis.lexeme.lemma, analysis.tag))
            for analysis in analyses
        ]

    def _generate(
        self,
        lemma: str,
        tag: str,
        features: Mapping[str, object],
        guess: bool,
        tagset: str,
        standard: bool,
    ) -> list[Analysis]:
        """Return the forms that `generate` finds, before they are made into readings."""
        selection = selection_of(tag, features, self._lexicon.tagset(tagset))
        if guess:
            self._lexicon.require_czech("guessing")
        return forms_for(
            self._generator, clean_word(lemma), selection, guess=guess, standard=standard
        )

    def _is_own_grammar(self, guess: bool) -> bool:
        """Tell whether this is a grammar by itself, which refuses to guess."""
        if guess:
            self._lexicon.require_czech("guessing")
        return bool(self._lexicon.own_grammar)

    def tables(
        self,
        word: str,
        tag: str = "",
        *,
        language: str = "en",
        guess: bool = False,
        standard: bool = False,
    ) -> list[WordTable]:
        """Return the table of each homonym as a school grammar shapes it, in dicts and lists.

        An inflected form leads to its lemma's. `tag` chooses the word class, and `language`, en or
        cs, is that of the titles. With `standard`, only the standard forms are there.

        >>> (table,) = Morphology().tables("tramvaj")
        >>> table["model"], table["sections"][0]["rows"][1]["cells"][0][0]["form"]
        ('píseň', 'tramvaje')
        """
        from morphcfg.school.homonyms import tables_for
        from morphcfg.school.plain_tables import plain_tables

        word, selection = clean_word(word), selection_of(tag, {}, self._lexicon.tagset())
        if self._is_own_grammar(guess):
            return plain_tables(self._analyzer, word, selection, language, standard=standard)
        return tables_for(
            self._generator, word, selection, language, guess=guess, standard=standard
        )

    def homonyms(self, lemma: str, tag: str = "", *, guess: bool = False) -> list[list[Reading]]:
        """Return all forms of each word that has this lemma, and the word class of this tag.

        >>> sorted(forms[0].tag.pos for forms in Morphology().homonyms("stát"))
        ['N', 'V', 'V']
        """
        lemma, tagset = clean_word(lemma), self._lexicon.tagset()
        if self._is_own_grammar(guess):
            lexemes = plain_lexemes(self._lexicon, lemma, selection_of(tag, {}, tagset))
        else:
            lexemes = self._generator.homonyms(lemma, read_request(tag), guess=guess)
        return [
            [reading_of(analysis.form(), analysis, tagset) for analysis in forms_of(lexeme)]
            for lexeme in lexemes
        ]

    def lemmas(self, pattern: str = "*") -> Iterator[str]:
        """Yield each lemma once, in no set order. In the pattern, * is any letters and ? is one.

        A word that the grammar derives but no text attests is left out.
        """
        return (lemma for lemma in self._lexicon.lemmas() if fnmatchcase(lemma, pattern))

    def entries(
        self,
        pattern: str = "*",
        *,
        tag: str = "",
        paradigm: str = "",
        model: str = "",
        sort: str | None = None,
    ) -> list[LexiconEntry]:
        """Return the words of `lemmas`, homonyms apart, with their tags, paradigms and frequency.

        `tag` selects by the lemma's tag. `paradigm` is one, or a word that follows it. `model` is
        the school's, which spans several paradigms. `sort` is czech or frequency.

        >>> Morphology().entries("ko*", paradigm="kuře", sort="frequency")[0]["lemma"]
        'kotě'
        """
        from morphcfg.maintenance.listing import entries_of

        selection = selection_of(tag, {}, self._lexicon.tagset())
        return entries_of(
            self._lexicon,
            pattern,
            selection,
            clean_word(paradigm),
            clean_word(model),
            sort,
        )

    def near_lemmas(self, word: str) -> list[str]:
        """Return a few lemmas that a mistyped or inflected word may have been meant for."""
        return near_lemmas(self._analyzer, clean_word(word))

    def bases(self, word: str) -> list[str]:
        """Return the words that a word, in any of its forms, is derived from, the nearest first.

        >>> Morphology().bases("učitelka")
        ['učitel', 'učit']
        """
        return self._analyzer.families.bases(self._analyzer.lemma_of(word))

    def related(self, word: str) -> dict[str, list[str]]:
        """Return a verb's aspect partners and the words derived from a word, by their relations.

        >>> Morphology().related("Novák")["feminine"]
        ['Nováková']
        """
        return self._analyzer.families.related(self._analyzer.lemma_of(word))

    def with_parser(
        self, algorithm: str = "chart", trace: Callable[[str], object] | None = None
    ) -> Morphology:
        """Return a slow copy of this object that analyses by an algorithm of morphcfg.cfg.

        `trace` is called with the text of each step that the parser takes.
        """
        from morphcfg.words.algorithms import with_algorithm

        slow_copy = copy(self)
        slow_copy._use(with_algorithm(self._lexicon, algorithm, trace))
        return slow_copy

    def inflect(
        self,
        phrase: str | datetime.date | datetime.time,
        case: str | int,
        number: str | None = None,
        *,
        guess: bool = True,
        from_case: str | int | None = None,
        kind: Kind | str | None = None,
        preposition: str | None = None,
        warn: Callable[[str], object] | None = None,
        language: str = "en",
    ) -> str:
        """Put a name, a noun phrase or a date into a case.

        The phrase may be given in any case. `from_case` says which; without it, a phrase that can
        be a nominative is taken for one. `kind` is man, woman, person, place or thing. A
        `preposition` is put before the result, and "v/na" or "do/na" chooses the one that suits it.
        Names are often unknown, so words are guessed at unless `guess` is false. Each doubt is
        passed to `warn`. Raises InflectionError if the phrase has no such form. Doubts and refusals
        are worded in `language`, en or cs.

        >>> Morphology().inflect("Jana Nováková", case=2)
        'Jany Novákové'
        """
        phrases = self._phrases
        request = phrases.inflect_request(
            case,
            number,
            guess=guess,
            from_case=from_case,
            kind=kind,
            preposition=preposition,
            language=language,
        )
        return deliver_reply(partial(phrases.inflect, phrase, request), warn, language)

    def count(
        self,
        number: float | str | Decimal | datetime.date | datetime.time,
        phrase: str = "",
        case: str | int = 1,
        *,
        words: bool = False,
        guess: bool = True,
        kind: Kind | str | None = None,
        preposition: str | None = None,
        warn: Callable[[str], object] | None = None,
        language: str = "en",
    ) -> str:
        """Return a number, in digits or in `words`, with the phrase in the form that it needs.

        A number given as text stays as it was typed: 1 250,50 or 2–3 or 1/2 or XIV. The symbol of
        a unit or a currency stays too, and in words it is the unit. A date or a time such as 14:30
        is written too. The other arguments are those of `inflect`.

        >>> Morphology().count(5, "nová zpráva", case=7)
        '5 novými zprávami'
        """
        phrases = self._phrases
        request = phrases.count_request(
            case, words=words, guess=guess, kind=kind, preposition=preposition, language=language
        )
        return deliver_reply(partial(phrases.count, number, phrase, request), warn, language)

    def agree(
        self,
        words: str,
        subject: str,
        *,
        kind: Kind | str | None = None,
        warn: Callable[[str], object] | None = None,
        language: str = "en",
    ) -> str:
        """Make a predicate agree with its subject. `kind` also tells who já, ty or vy is.

        >>> Morphology().agree("byl smazán", "5 souborů")
        'bylo smazáno'
        """
        from morphcfg.sentences.rewriting.predicates import predicates_of

        request = self._phrases.agree_request(kind=kind, language=language)
        agree = predicates_of(self._analyzer).agree
        return deliver_reply(partial(agree, words, subject, request), warn, language)

    def rewrite(
        self,
        text: str,
        *,
        speaker: str | None = None,
        addressee: str | None = None,
        address: str | None = None,
        replace: Mapping[str, str] | None = None,
        numbers: bool = False,
        warn: Callable[[str], object] | None = None,
        language: str = "en",
    ) -> str:
        """Change who speaks, who is addressed or a term, and make the rest of the text agree.

        `speaker` and `addressee` are man or woman, and `address` is ty or vy. `replace` maps old
        terms or names to new ones, both in the nominative. With `numbers`, numbers, units and
        abbreviations are written in words. Each doubt is passed to `warn`.

        >>> Morphology().rewrite("Nový soubor byl smazán.", replace={"soubor": "složka"})
        'Nová složka byla smazána.'
        """
        from morphcfg.sentences.rewriting.request import rewrite_request

        request = rewrite_request(
            speaker=speaker,
            addressee=addressee,
            address=address,
            replace=replace,
            numbers=numbers,
            language=language,
        )
        for role, sex in (("speaker", speaker), ("addressee", addressee)):
            if warn and sex is not None and not text_of(sex).strip():  # a table's empty cell
                warn(Doubt("empty-sex", role).worded(language))
        rewrite = rewriter_for(self).rewrite
        return deliver_reply(partial(rewrite, text_of(text), request), warn, language)

    def kind_of(
        self, name: str, *, warn: Callable[[str], object] | None = None, language: str = "en"
    ) -> str | None:
        """Return whether a name is that of a man, a woman, a place or a thing.

        If that is not known, return None and pass the reason to `warn`.

        >>> Morphology().kind_of("Nováková Jana")
        'woman'
        """
        return deliver_reply(partial(self._phrases.kind_of, name), warn, language) or None

    def salutation(
        self,
        name: str,
        *,
        style: SalutationStyle | str = "formal",
        kind: Kind | str | None = None,
        order: NameOrder | str | None = None,
        warn: Callable[[str], object] | None = None,
        language: str = "en",
    ) -> str:
        """Return how a letter greets a name.

        The style "given" is the given name alone (Jane), and "title" puts an office or a degree in
        place of the surname (Vážený pane doktore). `order` is that of the list which the name comes
        from, as `name_order` finds it. A firm gets the neutral Dobrý den. So does a name whose sex
        is in doubt, with a warning.

        >>> Morphology().salutation("Ing. Jan Novák, Ph.D.")
        'Vážený pane Nováku'
        """
        phrases = self._phrases
        request = phrases.salutation_request(style=style, kind=kind, order=order, language=language)
        return deliver_reply(partial(phrases.salutation, name, request), warn, language)

    def name_order(self, names: Iterable[str]) -> str | None:
        """Return the order that a list's clear names agree on, or None if they show none.

        >>> Morphology().name_order(["Novák Jan", "Pavel Petr", "Malá Eva"])
        'surname-first'
        """
        if isinstance(names, str):
            raise TypeError("name_order takes many names")
        return self._phrases.name_order(names)

    def phrase_probability(self, text: str) -> float:
        """Return roughly how likely it is that a text is one name or noun phrase.

        >>> Morphology().phrase_probability("Ústí nad Labem") > 0.9
        True
        """
        request = self._phrases.inflect_request(_ANY_OBLIQUE_CASE)
        return self._phrases.decliner.probability(normalize_unicode(text), request.phrase_request)

    def phrase_tree(
        self,
        phrase: str,
        *,
        from_case: str | int | None = None,
        kind: Kind | str | None = None,
        guess: bool = True,
    ) -> Tree:
        """Return the parse by which `inflect` declines a phrase."""
        request = self._phrases.inflect_request(
            _ANY_OBLIQUE_CASE, from_case=from_case, kind=kind, guess=guess
        )
        return self._phrases.parser.tree(normalize_unicode(phrase), request.phrase_request)

    def tag(
        self,
        text: str | Iterable[str],
        *,
        lines: bool = False,
        ignore_diacritics: bool = False,
        tagset: str = PDT,
    ) -> Iterator[list[Token]]:
        """Yield the sentences of a text, or of its lines, as tokens with a reading and a head each.

        With `lines`, each line is one sentence, and an empty line an empty one. A string, a list or
        a file is analysed many sentences at a time. An iterator is read only as far as is needed,
        which is slower.

        >>> [token.lemma for token in next(Morphology().tag("Ráno jsem je hnal domů."))]
        ['ráno', 'být', 'on', 'hnát', 'domů', '.']
        """
        tagger = tagger_for(self, ignore_diacritics, tagset)
        if isinstance(text, str):
            text = [Fragment(text)]
        fragments = joined_if_at_hand(text, map(_with_line_end, text))
        return tagger.tag_lines(fragments) if lines else tagger.tag_text(fragments)

    def tag_tokens(
        self, tokens: Iterable[str], *, ignore_diacritics: bool = False, tagset: str = PDT
    ) -> list[Token]:
        """Tag a sentence or more that is already cut into tokens. There is one result for each."""
        if isinstance(tokens, str):
            raise TypeError("tag_tokens takes the tokens of a sentence; for text, use tag")
        return tagger_for(self, ignore_diacritics, tagset).tag_forms([tokens])[0]

    def restore_diacritics(self, text: str) -> str:
        """Return the text with diacritics on the words that have none, chosen in context.

        >>> Morphology().restore_diacritics("Sel jsem s detmi do mesta.")
        'Šel jsem s dětmi do města.'
        """
        return "".join(self.restore_diacritics_lazily([text]))

    def restore_diacritics_lazily(self, parts: Iterable[str]) -> Iterator[str]:
        """Yield the text with its diacritics, for one that comes in parts, such as lines."""
        tagger = tagger_for(self, ignore_diacritics=True, tagset=PDT)
        return tagger.restore_diacritics(joined_if_at_hand(parts, parts))

    @cached_property
    def _phrases(self) -> Phrases:
        """The phrase grammar, which is imported at first use so that a start is quick."""
        from morphcfg.phrases.facade import phrases_of

        self._lexicon.require_czech("the grammar of phrases")
        return phrases_of(self._analyzer)


def analyzer_of(czech: Morphology) -> Analyzer:
    """Return the analyser behind a Morphology, for commands that need what is not public."""
    return czech._analyzer


def phrases_for(czech: Morphology) -> Phrases:
    """Return the phrase grammar behind a Morphology, for the filters that have no method."""
    return czech._phrases


def tagger_for(czech: Morphology, ignore_diacritics: bool, tagset: str) -> Tagger:
    """Return the tagger behind a Morphology. It and NumPy are imported only when it is needed."""
    from morphcfg.sentences.tagger import tagger_of

    czech._lexicon.require_czech("the analysis of sentences")
    check_tagset(tagset)
    return tagger_of(czech._analyzer, ignore_diacritics, tagset)


def rewriter_for(czech: Morphology) -> Rewriter:
    """Return the rewriter behind a Morphology. It and NumPy are imported only when it is needed."""
    from morphcfg.sentences.rewriting.rewriter import rewriter_of

    czech._lexicon.require_czech("rewriting")
    return rewriter_of(czech._analyzer)


def _with_line_end(line: str) -> str:
    """Return a line with its line end. A Fragment is only a part of a line, and gets none."""
    return line if line.endswith("\n") or isinstance(line, Fragment) else line + "\n"


def _readings_by(
    analyzer: Analyzer, options: tuple[bool, bool, str]
) -> Memo[str, tuple[Reading, ...]]:
    """Return a table that finds and remembers each word's readings, for one set of options."""
    guess, ignore_diacritics, tagset_name = options
    tagset = analyzer.lexicon.tagset(tagset_name)

    def readings(word: str) -> tuple[Reading, ...]:
        analyses = analyzer.analyze(word, guess=guess, ignore_diacritics=ignore_diacritics)
        return tuple([reading_of(word, analysis, tagset) for analysis in analyses])

    if analyzer.lexicon.declared_tagset:  # It does not show variants, so readings may look alike.
        return Memo(lambda word: tuple(dict.fromkeys(readings(word))), _REMEMBERED_READINGS)
    return Memo(readings, _REMEMBERED_READINGS)


def _lemmas_by(analyzer: Analyzer, options: tuple[bool | None, bool, bool]) -> Memo[str, str]:
    """Return a table that finds and remembers the likeliest lemma of each single word."""
    guess, ignore_diacritics, keep_negation = map(bool, options)

    def lemma(word: str) -> str:
        return analyzer.likeliest_lemma(word, guess=guess, ignore_diacritics=ignore_diacritics)

    if not keep_negation:
        return Memo(lemma, _REMEMBERED_LEMMAS)
    from morphcfg.sentences.lemmas import lemma_with_negation

    def negated_lemma(word: str) -> str:
        first = analyzer.analyze(word, guess=guess, ignore_diacritics=ignore_diacritics)[0]
        return lemma_with_negation(first.form(), first.lexeme.lemma, first.tag)

    return Memo(negated_lemma, _REMEMBERED_LEMMAS)
