"""What `lexicon suggest` and `lexicon add` do with a word, and what they tell the user."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias

from morphcfg.compiler.entries import REMOVED
from morphcfg.compiler.loading import UserFiles
from morphcfg.compiler.sources import read_source
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InflectionError
from morphcfg.maintenance.addition import append_entries, entries_in
from morphcfg.maintenance.check import HOMONYM, known_word, shadowed
from morphcfg.maintenance.suggestion import (
    SURE,
    Adviser,
    Suggestion,
    answers,
    best_question,
    telling_tags,
)
from morphcfg.maintenance.word_lists import DOUBTFUL, entries_for
from morphcfg.tags.features import read_request
from morphcfg.tags.meanings import summary
from morphcfg.tags.positions import word_class_in
from morphcfg.text.cleaning import clean_word
from morphcfg.words.analysis import load_analyzer
from morphcfg.words.forms import steering

_SHOWN = 5
_WORTH_SHOWING = 1e-5
# From a question and some forms to the number of the right one, or None if nobody can be asked.
Ask: TypeAlias = Callable[[str, list[str | None]], int | None]


class NewWord(NamedTuple):
    """What the user knows of a word: blafka has the form blafek, and is a noun."""

    lemma: str
    forms: list[str]
    pattern: str
    aspect: str | None
    like: Lexeme | None

    @classmethod
    def of(
        cls, word: str, forms: Sequence[str], tag: str, like: str | None, aspect: str | None = None
    ) -> NewWord:
        pattern, model = read_request(tag or ("V" if aspect else "")), None
        if like:
            model = _model(clean_word(like), clean_word(word), pattern)
            pattern = word_class_in(model.inflection.lemma_tag)
        return cls(clean_word(word), list(map(clean_word, forms)), pattern, aspect, model)


def _model(like: str, word: str, pattern: str) -> Lexeme:
    """Of homonyms, the commonest in the word class."""
    for own in load_analyzer(UserFiles()).lexicon.lexemes(like):
        if own.inflection.lemma_tag and steering(pattern)(own.inflection):
            return own
    raise InflectionError(f"{word!r} cannot be like {like!r}: the lexicon has no such lemma")


def suggestions(adviser: Adviser, word: NewWord, ask: Ask) -> list[Suggestion]:
    """Ask for the most telling form, until one paradigm is all but sure."""
    found = adviser.suggest(word.lemma, word.forms, word.pattern, word.like)
    while found[0].probability < SURE and (tag := best_question(found)):
        choices = answers(found, tag)
        if (chosen := ask(f"{word.lemma} as {summary(tag)}", list(choices))) is None:
            break
        found = list(choices.values())[chosen]
    return found


def comparison(found: Sequence[Suggestion]) -> list[list[str]]:
    """A table of the best suggestions, with the forms that tell them apart."""
    shown = [own for own in found[:_SHOWN] if own.probability > _WORTH_SHOWING]
    tags = telling_tags(shown)
    rows = [["", "paradigm", "labels", *(tag.rstrip("-") for tag in tags)]]
    for own in shown:
        forms = (own.table.get(tag, "-") for tag in tags)
        rows.append([f"{own.probability:4.0%}", own.entry.paradigm, own.entry.extra, *forms])
    return rows


def _doubt(found: list[Suggestion]) -> Iterator[str]:
    if found[0].probability < SURE and (telling := best_question(found)):
        choices = " or ".join(list(filter(None, answers(found, telling)))[:3])
        yield (
            "this choice is doubtful; if the forms are wrong, delete the line and add the word"
            f" again with --form ({summary(telling)}: {choices}?)"
        )


def add_word(adviser: Adviser, word: NewWord, target: Path, ask: Ask) -> Iterator[str]:
    """Append a word to a lexicon file, unless it is known already. Yields what to tell the user."""
    lemma, builtin = word.lemma, load_analyzer(UserFiles())
    entries = entries_in(target, adviser.expander)
    removed = {entry.lemma for entry in entries if entry.paradigm == REMOVED}
    present = [entry for entry in entries if entry.lemma == lemma and entry.paradigm != REMOVED]
    for entry in present:
        if adviser.agrees(entry, word.forms, word.pattern):
            yield f"{entry.file}:{entry.line} already has {lemma!r} like {entry.paradigm}"
            return
    if known := known_word(builtin, lemma, word.forms, word.pattern, removed):
        is_lemma = known.lemma == lemma
        what = f"like {known.inflection.paradigm}" if is_lemma else f"as a form of {known.lemma!r}"
        yield (
            f"{lemma!r} is already known, {what}, so nothing is added;"
            " for another word that is spelt so, give its --form or --tag"
        )
        return
    best, *others = suggestions(adviser, word, ask)
    if word.aspect:
        best = adviser.with_aspect(best, word.aspect)
    hidden = shadowed(builtin, adviser.expander.expand(best.entry), removed)
    append_entries(
        target, [best.entry._replace(remark=HOMONYM if hidden else "")], adviser.expander
    )
    sample = ", ".join(list(dict.fromkeys(best.table.values()))[:10])
    how = f"like {best.entry.paradigm} ({best.probability:.0%})"
    yield f"added {lemma!r} to {target} {how}: {sample}"
    if hidden:
        yield f"it now ranks before the built-in {hidden.lemma!r}"
    yield from _doubt([best, *others])
    for entry in present:
        yield f"{entry.file}:{entry.line} has it like {entry.paradigm} too; delete the wrong one"


def add_list(adviser: Adviser, words: Iterable[str], target: Path, own: UserFiles) -> Iterator[str]:
    """The same for the unknown words of a list. Those of the file and of `own` are known."""
    entries_in(target, adviser.expander)  # one that is no lexicon fails at once
    files = own._replace(lexicons=(*own.lexicons, read_source(target))) if target.exists() else own
    entries, left = entries_for(load_analyzer(files), adviser, words)
    append_entries(target, entries, adviser.expander)
    doubtful = sum(entry.remark.startswith(DOUBTFUL) for entry in entries)
    yield f"words added to {target}: {len(entries)}; check the {doubtful} marked `# {DOUBTFUL}`"
    if left:
        yield f"no paradigm was found for: {', '.join(left)}"
