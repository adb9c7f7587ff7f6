"""The work of `morphcfg lexicon add`: which lines go into the file, and what the user is told.

Each function yields its messages, and does its work only as they are read.
`other_files` are the user's files apart from the `target`, to which the lines are added.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.lexicon_files import LexiconFile
from morphcfg.compiler.loading import UserFiles
from morphcfg.compiler.sources import read_source
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InflectionError
from morphcfg.maintenance.addition import append_entries, read_existing_entries
from morphcfg.maintenance.consulting import Ask, NewWord, suggest_interactively, tag_to_ask_about
from morphcfg.maintenance.extra_forms import (
    ExtraForm,
    FormRequest,
    entry_for,
    evident_places,
    place_form,
)
from morphcfg.maintenance.known_words import HOMONYM_REMARK, KnownWords, find_shadowed_word
from morphcfg.maintenance.questions import group_by_form
from morphcfg.maintenance.ranking import SURE_PROBABILITY, Suggestion, rank, total_probability
from morphcfg.maintenance.suggestion import Adviser
from morphcfg.maintenance.word_lists import DOUBT_MARK, propose_entries
from morphcfg.tags.meanings import summary
from morphcfg.tags.positions import BASIC, word_class_in
from morphcfg.words.analysis import load_analyzer

_MAX_SAMPLE_FORMS = 10  # in the message that a word was added
_MAX_RIVAL_FORMS = 3  # in the warning that a choice is doubtful


def _known_words(expander: Expander, target: Path, other_files: UserFiles) -> KnownWords:
    """Return the built-in words, and those of the target file and of the user's other files."""
    entries = read_existing_entries(target, expander)
    for text, name in other_files.lexicons:
        lines = LexiconFile(text, name, expander).entries_or_faults()
        entries += [line for line in lines if isinstance(line, Entry)]
    return KnownWords(entries, expander)


def add_word(
    adviser: Adviser, word: NewWord, target: Path, other_files: UserFiles, ask: Ask
) -> Iterator[str]:
    """Append a word to the lexicon file `target`, unless it is known.

    A known word that lacks some of the given forms gets them as extra forms. It never gets a rival
    of its own word class and aspect.
    """
    known = _known_words(adviser.expander, target, other_files)
    namesakes = known.with_lemma(word.lemma, word.tag_pattern, word.aspect)
    for namesake in namesakes:
        if known.spellings(namesake).issuperset(word.forms):
            yield _already_known_message(word.lemma, namesake, known.users_entry(namesake))
            return
    if namesakes and (extras := _as_extra_forms(adviser, word, namesakes, known)):
        yield from _append_extra_forms(adviser.expander, extras, target, known)
        if entry := known.users_entry(extras[0].word):
            yield f"if the paradigm in {entry.file}:{entry.line} is wrong, correct that instead"
        return
    for owner in known.with_form(word.lemma, word.tag_pattern, word.aspect):
        if _explains(known.spellings(owner), word, adviser):
            yield _already_known_message(word.lemma, owner, None)
            return

    best, *others = suggest_interactively(adviser, word, ask)
    if word.aspect:
        best = adviser.with_aspect(best, word.aspect)
    new_word = adviser.expander.expand(best.entry)
    shadowed = find_shadowed_word(known.builtin, new_word, known.removed_lemmas)
    # The remark keeps `lexicon check` from reporting the shadowing, of which we warn below.
    new_entry = best.entry._replace(remark=HOMONYM_REMARK if shadowed else "")
    append_entries(target, [new_entry], adviser.expander)

    yield _added_message(word.lemma, best, target)
    if shadowed:
        yield f"it now ranks before the built-in {shadowed.lemma!r}"
    if namesakes:
        yield "if you meant a form of the known word, delete the line and use --extra-form"
    if warning := _doubt_message([best, *others]):
        yield warning
    for entry in filter(None, map(known.users_entry, known.with_lemma(word.lemma, "", None))):
        yield f"{entry.file}:{entry.line} has it like {entry.paradigm} too; delete the wrong one"


def _suggestions_if_any(adviser: Adviser, word: NewWord) -> list[Suggestion]:
    """Return the ranked ways to inflect a word, or an empty list if no paradigm has its forms."""
    try:
        return adviser.suggest(word.lemma, word.forms, word.tag_pattern, word.like)
    except InflectionError:
        return []


def _explains(spellings: set[str], word: NewWord, adviser: Adviser) -> bool:
    """Return whether a new word is only a part of a known word, which has these spellings.

    The lemma hrady with the form hradů is only the plural of hrad. But slin with slinu is not a
    part of slina, because it would also have slinem.
    """
    if not spellings.issuperset(word.forms):
        return False
    if set(word.forms) <= {word.lemma}:
        return True
    ranked = _suggestions_if_any(adviser, word)
    return not ranked or spellings.issuperset(ranked[0].table.values())


def _as_extra_forms(
    adviser: Adviser, word: NewWord, namesakes: Sequence[Lexeme], known: KnownWords
) -> list[ExtraForm]:
    """Return the given forms as extra forms of a known word, or none if they show a homonym.

    `namesakes` are the known words of that lemma, each of which lacks some of the forms. Raises
    InflectionError if it is not evident to which word and cell the forms belong.
    """
    ranked = _suggestions_if_any(adviser, word)
    classes = {word_class_in(namesake.inflection.lemma_tag) for namesake in namesakes}
    of_known_class = [suggestion for suggestion in ranked if suggestion.word_class in classes]
    if ranked and total_probability(of_known_class) <= 1 - SURE_PROBABILITY:
        return []
    best_class = ranked[0].word_class if ranked else None
    owners = [
        namesake
        for namesake in namesakes
        if word_class_in(namesake.inflection.lemma_tag) == best_class
    ]
    owner = (owners or namesakes)[0]
    new_forms = [form for form in word.forms if form not in known.spellings(owner)]
    if len(owners) == 1:
        alike = rank([suggestion for suggestion in ranked if suggestion.word_class == best_class])
        places = [evident_places(form, owner, alike) for form in new_forms]
        if all(places):
            return [place for places_of_form in places for place in places_of_form]
    raise InflectionError(
        f"{word.lemma!r} is already known, like {owner.inflection.paradigm}, without"
        f" {', '.join(new_forms)}. To give it that form, use --extra-form TAG={new_forms[0]};"
        " for a word of another gender or aspect, give its --tag or --aspect"
    )


def add_extra_forms(
    expander: Expander,
    word: NewWord,
    requests: Sequence[FormRequest],
    target: Path,
    other_files: UserFiles,
) -> Iterator[str]:
    """Append extra forms of a known word to `target`. If one of them is refused, none is added."""
    known = _known_words(expander, target, other_files)
    namesakes = known.with_lemma(word.lemma, word.tag_pattern, word.aspect)
    if not namesakes:
        owners = known.with_form(word.lemma, word.tag_pattern, word.aspect)
        advice = f"it is a form of {owners[0].lemma!r}" if owners else "add the word first"
        condition = " with that tag or aspect" if word.tag_pattern else ""
        raise InflectionError(
            f"--extra-form needs a known lemma, and {word.lemma!r} is none{condition}; {advice}"
        )
    extras = [place_form(request, namesakes) for request in requests]
    yield from _append_extra_forms(expander, extras, target, known)


def _append_extra_forms(
    expander: Expander, extras: Sequence[ExtraForm], target: Path, known: KnownWords
) -> Iterator[str]:
    """Append an entry for each of the forms that its word does not have yet."""
    entries, messages = [], []
    for extra in extras:
        lemma, meaning = extra.word.lemma, summary(extra.cell + BASIC)
        if entry := entry_for(extra, known.supplements(extra.word), expander):
            entries.append(entry)
            supplement = expander.expand(entry)
            known.add(supplement)
            tag = supplement.inflection.cells[0].tag
            messages.append(
                f"added {extra.form!r} to {target} as an extra form of {lemma!r}: {tag}, {meaning}"
            )
        else:
            messages.append(f"{lemma!r} already has {extra.form!r} as {meaning}")
    if entries:
        append_entries(target, entries, expander)
    yield from messages


def _already_known_message(lemma: str, known: Lexeme, users_entry: Entry | None) -> str:
    """Return the message that a lemma is not added, because it is a form of the word `known`."""
    if users_entry:
        place = f"{users_entry.file}:{users_entry.line}"
        return f"{place} already has {lemma!r} like {users_entry.paradigm}"
    if known.lemma == lemma:
        known_as = f"like {known.inflection.paradigm}"
    else:
        known_as = f"as a form of {known.lemma!r}"
    return (
        f"{lemma!r} is already known, {known_as}, so nothing is added;"
        " for another word that is spelt so, give its --form or --tag"
    )


def _added_message(lemma: str, chosen: Suggestion, target: Path) -> str:
    """Return the message that a lemma was added, with some of its forms for the user to check."""
    distinct_forms = list(dict.fromkeys([lemma, *chosen.table.values()]))
    sample = ", ".join(distinct_forms[:_MAX_SAMPLE_FORMS])
    choice = f"like {chosen.entry.paradigm} ({chosen.probability:.0%})"
    return f"added {lemma!r} to {target} {choice}: {sample}"


def _doubt_message(ranked: Sequence[Suggestion]) -> str | None:
    """Return a warning that names the form in doubt, or None if the best suggestion is sure."""
    tag = tag_to_ask_about(ranked)
    if tag is None:
        return None
    rival_forms = [form for form in group_by_form(ranked, tag) if form]
    choices = " or ".join(rival_forms[:_MAX_RIVAL_FORMS])
    return (
        "this choice is doubtful; if the forms are wrong, delete the line and add the word"
        f" again with --form ({summary(tag)}: {choices}?)"
    )


def add_list(
    adviser: Adviser, words: Iterable[str], target: Path, other_files: UserFiles
) -> Iterator[str]:
    """Append entries for a list's unknown words to `target`."""
    # Reading the target first reports a file that is no lexicon before the slow work begins.
    known = KnownWords(read_existing_entries(target, adviser.expander), adviser.expander)
    user_files = other_files
    if target.exists():
        user_files = other_files._replace(lexicons=(*other_files.lexicons, read_source(target)))
    proposal = propose_entries(load_analyzer(user_files), adviser, words, known)
    append_entries(target, proposal.entries, adviser.expander)
    doubtful_entries = [entry for entry in proposal.entries if entry.remark.startswith(DOUBT_MARK)]
    yield (
        f"words added to {target}: {len(proposal.entries)};"
        f" check the {len(doubtful_entries)} marked `# {DOUBT_MARK}`"
    )
    if proposal.shadowing_words:
        named = ", ".join(f"{word} ({lemma})" for word, lemma in proposal.shadowing_words.items())
        yield (
            f"left out, as their lemmas would rank before known words: {named};"
            " add them one by one, with --form or --extra-form"
        )
    if proposal.uncovered_words:
        yield f"no paradigm was found for: {', '.join(proposal.uncovered_words)}"
