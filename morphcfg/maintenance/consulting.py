"""The work of `morphcfg lexicon suggest` and `morphcfg lexicon add`, and what they tell the user.

Nothing here prints or reads the terminal. Messages are yielded, and questions go to a callback.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias

from morphcfg.compiler.entries import REMOVED
from morphcfg.compiler.loading import UserFiles
from morphcfg.compiler.sources import read_source
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InflectionError
from morphcfg.maintenance.addition import append_entries, read_existing_entries
from morphcfg.maintenance.known_words import HOMONYM_REMARK, find_known_word, find_shadowed_word
from morphcfg.maintenance.questions import distinguishing_tags, group_by_form, most_informative_tag
from morphcfg.maintenance.ranking import SURE_PROBABILITY, Suggestion
from morphcfg.maintenance.suggestion import Adviser
from morphcfg.maintenance.word_lists import DOUBT_MARK, propose_entries
from morphcfg.tags.meanings import summary
from morphcfg.tags.positions import word_class_in
from morphcfg.tags.requests import read_request
from morphcfg.text.cleaning import clean_word
from morphcfg.words.analysis import load_analyzer
from morphcfg.words.forms import word_class_test

_MAX_SHOWN_SUGGESTIONS = 5
_MIN_SHOWN_PROBABILITY = 1e-5
_MAX_SAMPLE_FORMS = 10  # in the message that a word was added
_MAX_RIVAL_FORMS = 3  # in the warning that a choice is doubtful
_VERB = "V"  # as a tag pattern

# A callback that puts a question to the user. It gets the question and the forms to choose from,
# among which None means "the word has no such form". It returns the index of the chosen form, or
# None if there is nobody to ask.
Ask: TypeAlias = Callable[[str, list[str | None]], int | None]


class NewWord(NamedTuple):
    """What the user has told us about a word: blafka is a noun, and has the form blafek."""

    lemma: str
    forms: list[str]
    tag_pattern: str  # limits the word class; may be empty
    aspect: str | None
    like: Lexeme | None  # a known word that inflects in the same way

    @classmethod
    def of(
        cls, word: str, forms: Sequence[str], tag: str, like: str | None, aspect: str | None = None
    ) -> NewWord:
        """Return the word that the command's arguments describe.

        `tag` is a tag pattern or features, such as Gender=Fem. Without it, an aspect implies a
        verb. With `like`, the word class is that of the word named there.
        """
        lemma = clean_word(word)
        if aspect and not tag:
            tag = _VERB
        tag_pattern = read_request(tag)
        example = None
        if like:
            example = _find_example(clean_word(like), tag_pattern, new_lemma=lemma)
            tag_pattern = word_class_in(example.inflection.lemma_tag)
        return cls(lemma, [clean_word(form) for form in forms], tag_pattern, aspect, example)


def _find_example(lemma: str, tag_pattern: str, *, new_lemma: str) -> Lexeme:
    """Return the commonest built-in lexeme with this lemma in the pattern's word class.

    If there is none, raises InflectionError, which says that `new_lemma` cannot be like it.
    """
    has_word_class = word_class_test(tag_pattern)
    for lexeme in load_analyzer(UserFiles()).lexicon.lexemes(lemma):
        if lexeme.inflection.lemma_tag and has_word_class(lexeme.inflection):
            return lexeme
    raise InflectionError(f"{new_lemma!r} cannot be like {lemma!r}: the lexicon has no such lemma")


def _tag_to_ask_about(ranked: Sequence[Suggestion]) -> str | None:
    """Return the tag whose form would settle most, or None if the best suggestion is sure."""
    if ranked[0].probability >= SURE_PROBABILITY:
        return None
    return most_informative_tag(ranked)


def suggest_interactively(adviser: Adviser, word: NewWord, ask: Ask) -> list[Suggestion]:
    """Return the ranked ways to inflect a word, narrowed by asking the user for its forms.

    The questions stop when one suggestion is nearly sure, or when nobody answers.
    """
    ranked = adviser.suggest(word.lemma, word.forms, word.tag_pattern, word.like)
    while tag := _tag_to_ask_about(ranked):
        suggestions_by_form = group_by_form(ranked, tag)
        forms = list(suggestions_by_form)
        chosen_index = ask(f"{word.lemma} as {summary(tag)}", forms)
        if chosen_index is None:
            break
        ranked = suggestions_by_form[forms[chosen_index]]
    return ranked


def comparison_rows(ranked: Sequence[Suggestion]) -> list[list[str]]:
    """Return a header row, and a row for each of the best suggestions.

    A row has the probability, the paradigm, its labels, and the forms in which the rows differ.
    """
    best = [
        suggestion
        for suggestion in ranked[:_MAX_SHOWN_SUGGESTIONS]
        if suggestion.probability > _MIN_SHOWN_PROBABILITY
    ]
    tags = distinguishing_tags(best)
    rows = [["", "paradigm", "labels", *(tag.rstrip("-") for tag in tags)]]
    for suggestion in best:
        entry = suggestion.entry
        forms = [suggestion.table.get(tag, "-") for tag in tags]
        rows.append([f"{suggestion.probability:4.0%}", entry.paradigm, entry.particulars, *forms])
    return rows


def add_word(adviser: Adviser, word: NewWord, target: Path, ask: Ask) -> Iterator[str]:
    """Append a word to the lexicon file `target`, and yield the messages for the user.

    Nothing is added if that file or the built-in lexicon already has the word with the forms and
    the word class that the user has named. The work is done only as the messages are read.
    """
    builtin = load_analyzer(UserFiles())
    entries = read_existing_entries(target, adviser.expander)
    removed_lemmas = {entry.lemma for entry in entries if entry.paradigm == REMOVED}
    same_lemma_entries = [
        entry for entry in entries if entry.lemma == word.lemma and entry.paradigm != REMOVED
    ]
    for entry in same_lemma_entries:
        if adviser.entry_has_forms(entry, word.forms, word.tag_pattern):
            yield f"{entry.file}:{entry.line} already has {word.lemma!r} like {entry.paradigm}"
            return
    if known := find_known_word(builtin, word.lemma, word.forms, word.tag_pattern, removed_lemmas):
        yield _already_known_message(word.lemma, known)
        return

    best, *others = suggest_interactively(adviser, word, ask)
    if word.aspect:
        best = adviser.with_aspect(best, word.aspect)
    shadowed = find_shadowed_word(builtin, adviser.expander.expand(best.entry), removed_lemmas)
    # The remark keeps `lexicon check` from reporting the shadowing, of which we warn below.
    new_entry = best.entry._replace(remark=HOMONYM_REMARK if shadowed else "")
    append_entries(target, [new_entry], adviser.expander)

    yield _added_message(word.lemma, best, target)
    if shadowed:
        yield f"it now ranks before the built-in {shadowed.lemma!r}"
    if warning := _doubt_message([best, *others]):
        yield warning
    for entry in same_lemma_entries:
        yield f"{entry.file}:{entry.line} has it like {entry.paradigm} too; delete the wrong one"


def _already_known_message(lemma: str, known: Lexeme) -> str:
    """Return the message that a lemma is not added, because it is a form of the word `known`."""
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
    distinct_forms = list(dict.fromkeys(chosen.table.values()))
    sample = ", ".join(distinct_forms[:_MAX_SAMPLE_FORMS])
    choice = f"like {chosen.entry.paradigm} ({chosen.probability:.0%})"
    return f"added {lemma!r} to {target} {choice}: {sample}"


def _doubt_message(ranked: Sequence[Suggestion]) -> str | None:
    """Return a warning that names the form in doubt, or None if the best suggestion is sure."""
    tag = _tag_to_ask_about(ranked)
    if tag is None:
        return None
    rival_forms = [form for form in group_by_form(ranked, tag) if form]
    choices = " or ".join(rival_forms[:_MAX_RIVAL_FORMS])
    return (
        "this choice is doubtful; if the forms are wrong, delete the line and add the word"
        f" again with --form ({summary(tag)}: {choices}?)"
    )


def add_list(
    adviser: Adviser, words: Iterable[str], target: Path, user_files: UserFiles
) -> Iterator[str]:
    """Append entries for a list's unknown words to `target`, and yield the messages for the user.

    A word is known if the built-in lexicon, `user_files` or the target file itself has it. The
    work is done only as the messages are read.
    """
    # Reading the target first reports a file that is no lexicon before the slow work begins.
    read_existing_entries(target, adviser.expander)
    if target.exists():
        user_files = user_files._replace(lexicons=(*user_files.lexicons, read_source(target)))
    proposal = propose_entries(load_analyzer(user_files), adviser, words)
    append_entries(target, proposal.entries, adviser.expander)
    doubtful_entries = [entry for entry in proposal.entries if entry.remark.startswith(DOUBT_MARK)]
    yield (
        f"words added to {target}: {len(proposal.entries)};"
        f" check the {len(doubtful_entries)} marked `# {DOUBT_MARK}`"
    )
    if proposal.uncovered_words:
        yield f"no paradigm was found for: {', '.join(proposal.uncovered_words)}"
