"""Word families: each word gets one base at most, so that a family is a tree."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from morphcfg.compiler.counts import Counts, rows_of, word_key
from morphcfg.compiler.entries import REMOVED
from morphcfg.compiler.expansion import Expanded
from morphcfg.compiler.formation import FILE, PREFIX, Derivative, FamilyWord, Formation
from morphcfg.dictionary.families import ASPECT, BASE, DERIVED, PARTNER, Link, pack_links
from morphcfg.dictionary.scores import UNCOUNTED
from morphcfg.errors import SourceError
from morphcfg.shipped import shipped_table
from morphcfg.text.cleaning import bare

_DEAREST = 20  # a base that costs more is likelier to be chance
_SHARED_LETTERS = 2  # an aspect pair with fewer is of two families: brát, vzít


class Listed(NamedTuple):
    """The files of lexicon/families/."""

    exceptions: Sequence[Sequence[str]] = ()  # a word, its base or `none`, the relation
    pairs: Sequence[Sequence[str]] = ()  # an imperfective and a perfective; either may be `none`


def read_listed(folder: Path, lemmas: set[str]) -> Listed:
    """Raises SourceError for a word that the lexicon lacks."""
    found, known = [], lemmas | {REMOVED}
    for name, width in (("exceptions.tsv", 3), ("aspects.tsv", 2)):
        found.append(rows := list(rows_of(folder / name, width)))
        if unknown := [word for row in rows for word in row[:2] if word not in known]:
            raise SourceError(f"{folder / name}: the lexicon lacks {unknown[0]!r}")
    return Listed(*found)


def _by_paradigms(words: Sequence[Expanded], stated: Mapping[str, Any]) -> Iterator[Derivative]:
    """A user's paradigm may name its own relation."""
    for word in words:
        if origin := word.origin:
            names = stated["derivations"].items()
            relations = (own for name, own in names if origin.derivation.startswith(name))
            yield Derivative(0, origin.lemma, origin.base, next(relations, origin.derivation))


def _by_pairs(pairs: Sequence[Sequence[str]]) -> Iterator[Derivative]:
    """A prefix makes the perfective, and a suffix the imperfective."""
    for imperfective, perfective in (pair for pair in pairs if REMOVED not in pair):
        if bare(perfective).endswith(bare(imperfective)):
            yield Derivative(0, perfective, imperfective, PREFIX)
        elif bare(imperfective)[:_SHARED_LETTERS] == bare(perfective)[:_SHARED_LETTERS]:
            yield Derivative(0, imperfective, perfective, ASPECT)


def _trees(derivatives: Sequence[Derivative], roots: set[str]) -> dict[str, Derivative]:
    """The first base of each word that closes no circle."""
    chosen: dict[str, Derivative] = {}
    for own in derivatives:
        if own.word not in chosen and own.word not in roots:
            above = own.base
            while above != own.word and above in chosen:
                above = chosen[above].base
            if above != own.word:
                chosen[own.word] = own
    return chosen


def _partners(chosen: Mapping[str, Derivative], listed: Listed) -> dict[str, list[str]]:
    """The list decides for the verbs that it names, and the rules for the others."""
    named = {verb for pair in listed.pairs for verb in pair}
    ruled = [own for own in chosen.values() if own.relation == ASPECT]
    pairs = [*listed.pairs, *((own.word, own.base) for own in ruled if own.word not in named)]
    found = defaultdict(list)
    for at, (first, second) in enumerate(pairs):
        for verb, partner in ((first, second), (second, first)):
            if REMOVED not in (verb, partner) and (at < len(listed.pairs) or verb not in named):
                found[verb].append(partner)
    return found


def family_sections(
    words: Sequence[Expanded], counts: Counts | None, listed: Listed
) -> dict[str, bytes]:
    """Without counts, as for a user's words, all are attested and equally common."""
    stated, points = shipped_table(FILE), dict[str, int]()
    attested = []
    for word in words:
        if word.kind and (not counts or counts.is_attested(word)):
            key = word_key(lemma := word.entry.lemma, word.inflection)
            frequency = counts.lemmas.get(key, UNCOUNTED) if counts else 0
            attested.append(FamilyWord(lemma, word.inflection, frequency))
            points[lemma] = max(frequency, points.get(lemma, 0))
    # Of homonyms, only the commonest may have a base: the noun stání, but not the adverb daně.
    commonest = {own.lemma: own.inflection for own in attested if own.points == points[own.lemma]}
    derived = [w for w in words if commonest.get(w.entry.lemma, w.inflection) is w.inflection]
    regular = stated["regular"].split()
    ruled = Formation(stated, attested).derivatives()
    derivatives = [
        *(Derivative(0, *row) for row in listed.exceptions if row[1] != REMOVED),
        *(d for d in _by_paradigms(derived, stated) if d.word in points or d.relation in regular),
        *_by_pairs(listed.pairs),
        *sorted(own for own in ruled if own.cost <= _DEAREST),
    ]
    chosen = _trees(derivatives, {word for word, base, _ in listed.exceptions if base == REMOVED})
    links: dict[str, list[Link]] = defaultdict(list)
    for own in sorted(chosen.values(), key=lambda own: (-points.get(own.word, 0), own.word)):
        links[own.word].append(Link(BASE, own.relation, own.base))
        links[own.base].append(Link(DERIVED, own.relation, own.word))
    for verb, partners in _partners(chosen, listed).items():
        links[verb] += [Link(PARTNER, ASPECT, partner) for partner in partners]
    return pack_links(links)
