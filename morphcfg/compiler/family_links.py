"""Choosing the links of word families. Each word gets one base at most, so a family is a tree.

A word's base is the first that these sources offer:

1. the exceptions in lexicon/families/,
2. the paradigm that derived the word (otcův from otec),
3. the aspect pairs in lexicon/families/,
4. the rules of morphcfg.compiler.formation, the cheapest match first.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.counts import Counts
from morphcfg.compiler.entries import REMOVED, read_rows
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.compiler.formation import PREFIX, Derivative, DerivativeFinder, FamilyWord
from morphcfg.compiler.formation_rules import FormationRules, read_formation_rules
from morphcfg.dictionary.families import ASPECT, BASE, DERIVED, PARTNER, Link, pack_links
from morphcfg.errors import SourceError
from morphcfg.text.cleaning import without_diacritics

_CERTAIN = 0  # the cost of a base that a list or a paradigm names
_HIGHEST_COST = 20  # A match that costs more is likelier to be chance than a real base.
_SHARED_LETTERS = 2  # An aspect pair that shares fewer first letters is of two roots: brát, vzít.


class FamilyLists(NamedTuple):
    """The rows of the files in lexicon/families/, which overrule the rules of word formation."""

    exceptions: Sequence[Sequence[str]] = ()  # a word, its base or `none`, and their relation
    pairs: Sequence[Sequence[str]] = ()  # an imperfective and a perfective; either may be `none`


def read_family_lists(folder: Path, lemmas: set[str]) -> FamilyLists:
    """Read lexicon/families/. Raise SourceError for a word that is not among `lemmas`."""
    known_words = lemmas | {REMOVED}

    def read_checked(path: Path, column_count: int) -> list[list[str]]:
        rows = list(read_rows(path, column_count))
        for first_word, second_word, *_relation in rows:
            for word in (first_word, second_word):
                if word not in known_words:
                    raise SourceError(f"{path}: the lexicon lacks {word!r}")
        return rows

    return FamilyLists(
        exceptions=read_checked(folder / "exceptions.tsv", column_count=3),
        pairs=read_checked(folder / "aspects.tsv", column_count=2),
    )


def family_sections(
    words: Sequence[ExpandedEntry], counts: Counts | None, listed: FamilyLists
) -> dict[str, bytes]:
    """Return a dictionary's sections with the family links among these words.

    Without counts, as for a user's words, all words are attested and equally common.
    """
    rules = read_formation_rules()
    attested = _attested_words(words, counts)
    frequencies: dict[str, int] = {}  # of each lemma's commonest homonym
    for word in attested:
        frequencies[word.lemma] = max(word.frequency, frequencies.get(word.lemma, 0))

    by_rules = DerivativeFinder(rules, attested).derivatives()
    candidates = [
        *_from_exceptions(listed),
        *_from_paradigms(_commonest_homonyms(words, attested, frequencies), rules, frequencies),
        *_from_aspect_pairs(listed),
        *sorted(derivative for derivative in by_rules if derivative.cost <= _HIGHEST_COST),
    ]
    roots = {word for word, base, _relation in listed.exceptions if base == REMOVED}
    chosen = _choose_bases(candidates, roots)
    return pack_links(_links(chosen, _aspect_partners(chosen, listed), frequencies))


def _attested_words(words: Sequence[ExpandedEntry], counts: Counts | None) -> list[FamilyWord]:
    """Return the words that the rules may link: those in real use, and no mere supplements."""
    attested = []
    for word in words:
        is_supplement = not word.inflection.lemma_tag
        if not is_supplement and (counts is None or counts.is_attested(word)):
            frequency = counts.frequency(word) if counts else 0
            attested.append(FamilyWord(word.entry.lemma, word.inflection, frequency))
    return attested


def _commonest_homonyms(
    words: Sequence[ExpandedEntry], attested: Sequence[FamilyWord], frequencies: Mapping[str, int]
) -> Iterator[ExpandedEntry]:
    """Yield the words, leaving out each that has a commoner homonym.

    Links join lemmas, so a rare derived word would give its base to the common one. The
    preposition podle must not get the base podlý from the adverb podle.
    """
    commonest = {
        word.lemma: word.inflection
        for word in attested
        if word.frequency == frequencies[word.lemma]
    }
    for word in words:
        if commonest.get(word.entry.lemma, word.inflection) is word.inflection:
            yield word


def _from_exceptions(listed: FamilyLists) -> Iterator[Derivative]:
    """Yield each word of exceptions.tsv that is listed with a base."""
    for word, base, relation in listed.exceptions:
        if base != REMOVED:
            yield Derivative(_CERTAIN, word, base, relation)


def _from_paradigms(
    words: Iterable[ExpandedEntry], rules: FormationRules, frequencies: Mapping[str, int]
) -> Iterator[Derivative]:
    """Yield each word that a paradigm derived, if it is attested or its relation is regular."""
    for word in words:
        if origin := word.origin:
            relation = rules.relation_of(origin.deriving_rule)
            is_attested = origin.lemma in frequencies
            if is_attested or relation in rules.regular_relations:
                yield Derivative(_CERTAIN, origin.lemma, origin.base, relation)


def _from_aspect_pairs(listed: FamilyLists) -> Iterator[Derivative]:
    """Yield the derived verb of each listed pair.

    A prefix makes the perfective (psát, napsat), and a suffix the imperfective (dát, dávat).
    """
    for imperfective, perfective in listed.pairs:
        if REMOVED in (imperfective, perfective):
            continue
        # Diacritics are ignored, since the vowel's length may change.
        bare_imperfective, bare_perfective = (
            without_diacritics(imperfective),
            without_diacritics(perfective),
        )
        if bare_perfective.endswith(bare_imperfective):
            yield Derivative(_CERTAIN, perfective, imperfective, PREFIX)
        elif bare_imperfective[:_SHARED_LETTERS] == bare_perfective[:_SHARED_LETTERS]:
            yield Derivative(_CERTAIN, imperfective, perfective, ASPECT)


def _choose_bases(candidates: Sequence[Derivative], roots: set[str]) -> list[Derivative]:
    """Return, for each word not in `roots`, the first of its candidates that makes no cycle."""
    chosen: dict[str, Derivative] = {}
    for candidate in candidates:
        if candidate.word in chosen or candidate.word in roots:
            continue
        # The word has no base yet, so a cycle would have it at the top of its base's tree.
        top = candidate.base
        while top in chosen:
            top = chosen[top].base
        if top != candidate.word:
            chosen[candidate.word] = candidate
    return list(chosen.values())


def _both_ways(pairs: Iterable[Sequence[str]]) -> Iterator[tuple[str, str]]:
    """Yield each pair of verbs in both orders, unless one side of it is `none`."""
    for first, second in pairs:
        if REMOVED not in (first, second):
            yield first, second
            yield second, first


def _aspect_partners(chosen: Sequence[Derivative], listed: FamilyLists) -> dict[str, list[str]]:
    """Return each verb's partners of the other aspect.

    A verb in aspects.tsv has the partners listed there and no others. Any other verb has those
    that it is linked to by the relation ASPECT.
    """
    partners = defaultdict(list)
    for verb, partner in _both_ways(listed.pairs):
        partners[verb].append(partner)
    listed_verbs = {verb for pair in listed.pairs for verb in pair}
    derived_pairs = [
        (derivative.word, derivative.base)
        for derivative in chosen
        if derivative.relation == ASPECT and derivative.word not in listed_verbs
    ]
    for verb, partner in _both_ways(derived_pairs):
        if verb not in listed_verbs:
            partners[verb].append(partner)
    return partners


def _links(
    chosen: Sequence[Derivative], partners: Mapping[str, list[str]], frequencies: Mapping[str, int]
) -> dict[str, list[Link]]:
    """Return each lemma's links: to its base, its derived words and its aspect partners."""

    def commonest_first(derivative: Derivative) -> tuple[int, str]:
        return -frequencies.get(derivative.word, 0), derivative.word

    links: dict[str, list[Link]] = defaultdict(list)
    for derivative in sorted(chosen, key=commonest_first):
        links[derivative.word].append(Link(BASE, derivative.relation, derivative.base))
        links[derivative.base].append(Link(DERIVED, derivative.relation, derivative.word))
    for verb, verb_partners in partners.items():
        links[verb] += [Link(PARTNER, ASPECT, partner) for partner in verb_partners]
    return links
