"""Choosing the paradigm for a new word, from its last letters and the forms that the user knows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from morphcfg.compiler.build import user_book
from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.loading import UserFiles, builtin_dictionary
from morphcfg.dictionary.analogies import COMMON, NAME, Analogies, is_open_class
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InflectionError
from morphcfg.maintenance.imitation import imitate
from morphcfg.maintenance.ranking import (
    SURE_PROBABILITY,
    Suggestion,
    basic_forms,
    group_equivalents,
    rank,
    select_having_forms,
    select_resembling,
    total_probability,
)
from morphcfg.tags.patterns import word_class_of
from morphcfg.tags.positions import ANY, Tag
from morphcfg.tags.traits import ASPECTS
from morphcfg.words.forms import word_class_test

# How much the analogies with names and with common words count, by the lemma's first letter.
_ODDS_IF_CAPITALISED = {NAME: 1.0, COMMON: 0.01}
_ODDS_IF_LOWER_CASE = {COMMON: 1.0}
# The odds of a paradigm that fits the lemma, whether or not a similar word has it. A built-in one
# is to win only when the known forms rule out all analogies. A user's paradigm gets more, because
# the analogies come from the built-in words and so can never speak for it.
_BUILTIN_PARADIGM_ODDS = 1e-18
_USERS_PARADIGM_ODDS = 1e-3
_LABEL_RARITY = 10  # a paradigm is this many times less likely with a label than without
# A word in capitals is an acronym, unless its forms rule that out. Of the paradigms for acronyms,
# the first leaves the gender open, and each later one is so many times less likely.
_ACRONYM_ODDS = 1e18
_NEXT_ACRONYM_RARITY = 100
# The example's own paradigm is kept if it has this probability among the resembling ones.
_PLAUSIBLE_PROBABILITY = 0.2

_CSV_MARKS = ';,"'  # in a lemma, these would break the columns of a lexicon file
_INFINITIVE = "Vf"  # how the tag of a verb's lemma begins


@dataclass(frozen=True)
class Adviser:
    """Ranks the paradigms for a new word by the paradigms of known words that end alike.

    A suggested entry may also have labels. They are the words among its `particulars`,
    which adjust the paradigm or state a trait: perfective.
    """

    expander: Expander
    analogies: Analogies
    users_paradigms: Sequence[str] = ()

    @classmethod
    def of(cls, files: UserFiles) -> Adviser:
        """Return an adviser that knows the built-in paradigms and those in the user's files."""
        book, users_paradigms = user_book(files.paradigms)
        return cls(Expander(book), Analogies(builtin_dictionary()), users_paradigms)

    def suggest(
        self, lemma: str, forms: Sequence[str], tag_pattern: str, like: Lexeme | None = None
    ) -> list[Suggestion]:
        """Return the ranked ways to inflect a lemma that produce all the given forms.

        The tag pattern limits the word class, and `like` is a known word that inflects alike.
        Ways that differ only in their variants are merged. Raises InflectionError if none is left.
        """
        if " " in lemma or not lemma[:1].isalnum() or any(mark in lemma for mark in _CSV_MARKS):
            raise InflectionError(f"{lemma!r} is not one word")
        options = self.options(lemma, tag_pattern)
        if like:
            options = self._options_like(like, lemma, forms, options)
        fitting = select_having_forms(options, forms)
        if not fitting:
            raise _no_paradigm_error(lemma, forms, options)
        return rank([self._merge(group) for group in group_equivalents(fitting)])

    def options(self, lemma: str, tag_pattern: str = "") -> list[Suggestion]:
        """Return a ranked suggestion for each distinct table of forms that the lemma could have.

        The word class is that of the tag pattern. Without a pattern, it is any class that takes
        new words: nouns, adjectives, verbs, and adverbs that have degrees.
        """
        has_word_class = word_class_test(tag_pattern) if tag_pattern else is_open_class
        suggestions_by_table: dict[frozenset[tuple[str, str]], Suggestion] = {}
        entries = chain(
            self._acronym_entries(lemma, tag_pattern),
            self._entries_by_analogy(lemma),
            self._all_fitting_entries(lemma),
        )
        for entry, odds in entries:
            word = self.expander.expand_if_fits(entry)
            if not word or not has_word_class(word.inflection):
                continue
            # Entries with the same forms add their odds up, and the first one stands for all.
            # An acronym has no basic form, so the lemma's tag is counted too.
            table = frozenset({(word.inflection.lemma_tag, lemma), *basic_forms(word).items()})
            if first := suggestions_by_table.get(table):
                suggestions_by_table[table] = replace(first, probability=first.probability + odds)
            else:
                suggestions_by_table[table] = Suggestion.of(word, odds)
        return rank(list(suggestions_by_table.values()))

    def with_aspect(self, suggestion: Suggestion, aspect: str | None) -> Suggestion:
        """Return the suggestion with this aspect, or with none, in place of the guessed aspect.

        Raises InflectionError if an aspect is given for a word that is not a verb.
        """
        labels = [label for label in suggestion.entry.particulars.split() if label not in ASPECTS]
        labels += [label for label, labels_aspect in ASPECTS.items() if labels_aspect == aspect]
        word = self.expander.expand(suggestion.entry._replace(particulars=" ".join(labels)))
        if aspect and word.detailed_pos != _INFINITIVE:
            raise InflectionError(
                f"{word.entry.lemma!r} is not entered as a verb, so it has no aspect"
            )
        return replace(suggestion, entry=word.entry, table=basic_forms(word))

    def _options_like(
        self, example: Lexeme, lemma: str, forms: Sequence[str], options: list[Suggestion]
    ) -> list[Suggestion]:
        """Return the one way to inflect exactly as the example does, or else the resembling ways.

        The exact way must fit the lemma and produce the forms. It also gives way to a paradigm
        for a shape of lemma that the example does not have, and so says nothing about: žena
        cannot show that blafka has blafek.
        """
        imitation = imitate(lemma, example, self.expander)
        exact = select_having_forms([Suggestion.of(imitation, 1)], forms) if imitation else []
        if not options or (exact and lemma.lower().endswith(example.lemma.lower())):
            return exact
        try:
            resembling = select_resembling(options, example)
        except InflectionError:
            if exact:
                return exact
            raise
        paradigm = example.inflection.paradigm
        same_paradigm = [option for option in resembling if option.entry.paradigm == paradigm]
        is_plausible = total_probability(same_paradigm) >= _PLAUSIBLE_PROBABILITY
        rival_entry = Entry(example.lemma, resembling[0].entry.paradigm)
        if exact and (is_plausible or self.expander.expand_if_fits(rival_entry)):
            return exact
        return resembling

    def _acronym_entries(self, lemma: str, tag_pattern: str) -> Iterator[tuple[Entry, float]]:
        """Yield entries with their odds for a lemma in capitals, by the paradigms named so: ČR.

        An open gender fits every pattern, so it is left out if the pattern names a gender.
        """
        if not lemma.isupper():
            return
        _pos, gender = word_class_of(tag_pattern)
        for index, paradigm in enumerate(filter(str.isupper, self.expander.book.paradigms)):
            word = self.expander.expand_if_fits(Entry(lemma, paradigm))
            if word and (gender in ("?", ANY) or Tag(word.inflection.lemma_tag).gender != ANY):
                yield word.entry, _ACRONYM_ODDS / _NEXT_ACRONYM_RARITY**index

    def _entries_by_analogy(self, lemma: str) -> Iterator[tuple[Entry, float]]:
        """Yield entries with the paradigms and labels of words that end alike, with their odds."""
        odds_by_group = _ODDS_IF_CAPITALISED if lemma[0].isupper() else _ODDS_IF_LOWER_CASE
        for group, odds in odds_by_group.items():
            # With a precision of 0, even the rarest analogies are included.
            for analogy in self.analogies.for_word(lemma, group, is_lemma=True, precision=0):
                labels = self.analogies.particulars[analogy.inflection]
                yield Entry(lemma, analogy.inflection.paradigm, labels), analogy.share * odds

    def _all_fitting_entries(self, lemma: str) -> Iterator[tuple[Entry, float]]:
        """Yield entries with their odds for each paradigm that fits, bare and with each label."""
        for paradigm in self.expander.book.paradigms:
            is_for_names = paradigm[0].isupper()
            if is_for_names and not lemma[0].isupper():
                continue
            if not self.expander.expand_if_fits(Entry(lemma, paradigm)):
                continue
            is_users = paradigm in self.users_paradigms
            odds = _USERS_PARADIGM_ODDS if is_users else _BUILTIN_PARADIGM_ODDS
            yield Entry(lemma, paradigm), odds
            for label in self.expander.labels(paradigm):
                yield Entry(lemma, paradigm, label), odds / _LABEL_RARITY

    def _merge(self, equivalents: list[Suggestion]) -> Suggestion:
        """Return the first of some equivalent suggestions, with the probability of them all.

        A verb's aspect is dropped from the entry unless nearly the whole group agrees on it.
        """
        merged = replace(equivalents[0], probability=total_probability(equivalents))
        aspect_labels = ASPECTS.keys() & merged.entry.particulars.split()
        with_same_aspect = [
            suggestion
            for suggestion in equivalents
            if aspect_labels.issubset(suggestion.entry.particulars.split())
        ]
        if total_probability(with_same_aspect) >= SURE_PROBABILITY * merged.probability:
            return merged
        return self.with_aspect(merged, None)


def _no_paradigm_error(
    lemma: str, forms: Sequence[str], options: Sequence[Suggestion]
) -> InflectionError:
    """Return the error that says why none of the options produces all the given forms."""
    impossible_forms = [form for form in forms if not select_having_forms(options, [form])]
    if not options:
        missing = "that tag"
    elif impossible_forms:
        missing = f"the form {', '.join(impossible_forms)}"
    else:
        missing = f"all of {', '.join(forms)}"
    return InflectionError(
        f"no paradigm gives {lemma!r} {missing}. Check that"
        " the word is a lemma, or write its irregular forms into the lexicon, as in P2=trav"
    )
