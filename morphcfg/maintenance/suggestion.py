"""Choosing the paradigm for a new word, from its ending and the forms that the user knows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import log
from typing import Any

from morphcfg.compiler.build import user_book
from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded, Expander
from morphcfg.compiler.loading import UserFiles, builtin_dictionary
from morphcfg.dictionary.analogies import COMMON, NAME, Analogies, is_open_class
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InflectionError
from morphcfg.tags.positions import BASIC, VARIANT, WITHOUT_VARIANT, is_standard, word_class_in
from morphcfg.tags.traits import ASPECTS
from morphcfg.text.cleaning import bare
from morphcfg.words.forms import steering

SURE = 0.95
_UNHEARD_OF = 1e-18  # the probability of a paradigm that no similar word has
_USERS_PARADIGM = 1e-3
_LEAST_LIKENESS, _NEARLY = 0.8, 0.22  # shares of the forms
_AS_VARIANT = 0.05  # a form that the user names is likelier the usual one than a variant


@dataclass(frozen=True)
class Suggestion:
    """One way that a new word could inflect: blafka like matka, with its forms."""

    entry: Entry
    probability: float
    table: dict[str, str]  # tag → the basic form
    forms: frozenset[str]
    standard: frozenset[tuple[str, str]]  # each standard form, after its tag without the variant


@dataclass(frozen=True)
class Adviser:
    """Ranks the paradigms for a new word by those of the words that end as it does."""

    expander: Expander
    analogies: Analogies
    own_paradigms: Sequence[str] = ()

    @classmethod
    def of(cls, files: UserFiles) -> Adviser:
        book, own = user_book(files.paradigms)
        return cls(Expander(book), Analogies(builtin_dictionary()), own)

    def _entries(self, lemma: str) -> Iterator[tuple[Entry, float]]:
        """Entries that similar words have, and then every paradigm, bare and with each label."""
        for kind, odds in {NAME: 1, COMMON: 0.01}.items() if lemma[0].isupper() else [(COMMON, 1)]:
            for analogy in self.analogies.of(lemma, kind, is_lemma=True, precision=0):
                particulars = self.analogies.particulars[analogy.inflection]
                yield Entry(lemma, analogy.inflection.paradigm, particulars), analogy.share * odds
        for name in self.expander.book.paradigms:
            is_for_names = name[0].isupper()
            if (lemma[0].isupper() or not is_for_names) and self.expander.fit(Entry(lemma, name)):
                odds = _USERS_PARADIGM if name in self.own_paradigms else _UNHEARD_OF
                yield Entry(lemma, name), odds
                for label in self.expander.labels(name):
                    yield Entry(lemma, name, label), odds / 10

    def options(self, lemma: str, pattern: str = "") -> list[Suggestion]:
        """Each distinct way that a lemma could inflect, the likeliest first."""
        allowed = steering(pattern)
        found: dict[object, Suggestion] = {}
        for entry, probability in self._entries(lemma):
            word = self.expander.fit(entry)
            if word and allowed(word.inflection) and (pattern or is_open_class(word.inflection)):
                table = basic_forms(word)
                key = frozenset(table.items())
                first = found.get(key) or _suggestion(word, table)
                found[key] = replace(first, probability=first.probability + probability)
        return _ranked(list(found.values()))

    def suggest(
        self, lemma: str, forms: Sequence[str], pattern: str, like: Lexeme | None = None
    ) -> list[Suggestion]:
        """The options that give all these forms. Raises InflectionError if there is none."""
        if " " in lemma or not lemma[:1].isalnum() or any(mark in lemma for mark in ';,"'):
            raise InflectionError(f"{lemma!r} is not one word")
        options = self.options(lemma, pattern)
        if like and options:
            options = _most_like(options, like)
        if found := having_forms(options, forms):
            return _ranked(list(map(self._as_one, _merged(found))))
        strays = [form for form in forms if not having_forms(options, [form])]
        wanted = f"the form {', '.join(strays)}" if strays else f"all of {', '.join(forms)}"
        raise InflectionError(
            f"no paradigm gives {lemma!r} {wanted if options else 'that tag'}. Check that"
            " the word is a lemma, or write its irregular forms into the lexicon, as in P2=trav"
        )

    def _as_one(self, group: list[Suggestion]) -> Suggestion:
        """A verb's aspect is left open unless it is all but sure."""
        first = replace(group[0], probability=sum(own.probability for own in group))
        aspect = ASPECTS.keys() & first.entry.extra.split()
        share = sum(own.probability for own in group if aspect <= set(own.entry.extra.split()))
        return first if share >= SURE * first.probability else self.with_aspect(first, None)

    def with_aspect(self, suggestion: Suggestion, aspect: str | None) -> Suggestion:
        """The same with this aspect in place of the one that similar verbs have."""
        labels = [label for label in suggestion.entry.extra.split() if label not in ASPECTS]
        labels += [label for label, value in ASPECTS.items() if value == aspect]
        word = self.expander.expand(suggestion.entry._replace(extra=" ".join(labels)))
        if aspect and word.kind != "Vf":
            raise InflectionError(
                f"{word.entry.lemma!r} is not entered as a verb, so it has no aspect"
            )
        return replace(suggestion, entry=word.entry, table=basic_forms(word))

    def agrees(self, entry: Entry, forms: Sequence[str], pattern: str) -> bool:
        word = self.expander.expand(entry)
        return bool(steering(pattern)(word.inflection)) and set(forms) <= dict(word.forms()).keys()


def basic_forms(word: Expanded) -> dict[str, str]:
    table: dict[str, str] = {}
    for cell in word.inflection.cells:
        if cell.tag[VARIANT] == BASIC:
            table.setdefault(cell.tag, word.stem + cell.ending)
    return table


def _suggestion(word: Expanded, table: dict[str, str]) -> Suggestion:
    forms = list(word.forms())
    standard = frozenset((tag[WITHOUT_VARIANT], form) for form, tag in forms if is_standard(tag))
    return Suggestion(word.entry, 0, table, frozenset(dict(forms)), standard)


def _ranked(found: list[Suggestion]) -> list[Suggestion]:
    total = sum(s.probability for s in found)
    scaled = [replace(s, probability=s.probability / total) for s in found]
    return sorted(scaled, key=lambda s: -s.probability)


def _is_same(one: Suggestion, other: Suggestion) -> bool:
    """Each allows the usual forms of the other, though only one may have a passive."""
    shared = one.table.keys() & other.table.keys()
    return 2 * len(shared) > min(len(one.table), len(other.table)) and all(
        (tag[WITHOUT_VARIANT], a.table[tag]) in b.standard
        for tag in shared
        for a, b in ((one, other), (other, one))
    )


def _merged(found: list[Suggestion]) -> Iterator[list[Suggestion]]:
    """In groups of the same, the likeliest of each first."""
    while found:
        group = [own for own in found if own is found[0] or _is_same(found[0], own)]
        yield group
        found = [own for own in found if not any(own is other for other in group)]


def _most_like(found: list[Suggestion], model: Lexeme) -> list[Suggestion]:
    """Those whose forms end about as the model's do: blafka like žena still has blafek."""
    cells = [cell for cell in model.inflection.cells if cell.tag[VARIANT] == BASIC]
    theirs = {cell.tag: bare(model.stem + cell.ending) for cell in cells[::-1]}

    def likeness(own: Suggestion) -> float:
        """The share of the forms that have the same last letter."""
        tags = own.table.keys() & theirs.keys()
        return sum(bare(own.table[tag][-1]) == theirs[tag][-1] for tag in tags) / (len(tags) or 1)

    same_kind = [own for own in found if model.inflection.lemma_tag in own.table]
    best = max([_LEAST_LIKENESS, *map(likeness, same_kind)])
    chosen = [own for own in same_kind if likeness(own) >= best - _NEARLY]
    if found[0].entry.lemma.endswith(model.lemma):  # skorokůň has its irregular forms too
        chosen = [own for own in found if own.entry.paradigm == model.inflection.paradigm] or chosen
    if not chosen:
        raise InflectionError(f"{found[0].entry.lemma!r} cannot inflect like {model.lemma!r}")
    return _ranked(chosen)


def having_forms(found: list[Suggestion], forms: Sequence[str]) -> list[Suggestion]:
    """The suggestions that give all these forms, ranked again."""
    return _ranked(
        [
            replace(s, probability=s.probability * _AS_VARIANT**variants)
            for s in found
            if s.forms.issuperset(forms)
            for variants in [len(set(forms) - set(s.table.values()))]
        ]
    )


def answers(found: list[Suggestion], tag: str) -> dict[str | None, list[Suggestion]]:
    """The suggestions by the form they give for a tag, the likeliest form first."""
    groups: dict[str | None, list[Suggestion]] = defaultdict(list)
    for suggestion in found:
        groups[suggestion.table.get(tag)].append(suggestion)
    ordered = sorted(groups, key=lambda form: -sum(s.probability for s in groups[form]))
    return {form: _ranked(groups[form]) for form in ordered}


def best_question(found: list[Suggestion]) -> str | None:
    """The tag whose form would tell most: the one with the greatest entropy."""

    def entropy(tag: str) -> float:
        shares: dict[str | None, float] = defaultdict(float)
        for suggestion in found:
            shares[suggestion.table.get(tag)] += suggestion.probability
        return round(-sum(share * log(share) for share in shares.values()), 9)

    tags = dict.fromkeys(tag for suggestion in found for tag in suggestion.table)
    return max(tags, key=entropy) if len(found) > 1 and tags else None


def telling_tags(found: list[Suggestion]) -> list[str]:
    """A few tags whose forms, together, tell all these suggestions apart."""
    chosen, groups = [], [found]
    while groups:
        if tag := best_question(_ranked(groups[0])):
            chosen.append(tag)
            groups = [part for group in groups for part in answers(group, tag).values()]
        groups = [group for group in groups if len(group) > 1]
    return chosen


_FORMS = 4


def paradigm_rows(
    expander: Expander, entries: Iterable[Mapping[str, Any]]
) -> Iterator[tuple[str, str, str, str, str]]:
    """One that no word follows, and that is not named for a word, is only there to be extended."""
    following = defaultdict(list)
    for entry in sorted(entries, key=lambda own: -own["frequency"]):
        following[entry["paradigm"]].append((entry["lemma"], entry["tag"]))
    for name in expander.book.paradigms:
        model = expander.fit(Entry(name, name))
        if model and model.kind:
            tag, example = model.inflection.lemma_tag, [name, *basic_forms(model).values()]
        elif following[name]:
            tag, example = following[name][0][1], [following[name][0][0]]
        else:
            continue
        forms = ", ".join(list(dict.fromkeys(example))[:_FORMS])
        labels = " ".join(expander.labels(name))
        yield name, word_class_in(tag), str(len(following[name])), forms, labels
