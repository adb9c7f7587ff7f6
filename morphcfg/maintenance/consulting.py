"""What the user tells us of a new word, and the questions that settle how it inflects.

Nothing here prints or reads the terminal. Questions go to a callback.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from morphcfg.compiler.loading import UserFiles
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InflectionError
from morphcfg.maintenance.questions import distinguishing_tags, group_by_form, most_informative_tag
from morphcfg.maintenance.ranking import SURE_PROBABILITY, Suggestion
from morphcfg.maintenance.suggestion import Adviser
from morphcfg.tags.meanings import summary
from morphcfg.tags.positions import word_class_in
from morphcfg.tags.requests import read_request
from morphcfg.text.cleaning import clean_word
from morphcfg.words.analysis import load_analyzer
from morphcfg.words.forms import word_class_test

_MAX_SHOWN_SUGGESTIONS = 5
_MIN_SHOWN_PROBABILITY = 1e-5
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


def tag_to_ask_about(ranked: Sequence[Suggestion]) -> str | None:
    """Return the tag whose form would settle most, or None if the best suggestion is sure."""
    if ranked[0].probability >= SURE_PROBABILITY:
        return None
    return most_informative_tag(ranked)


def suggest_interactively(adviser: Adviser, word: NewWord, ask: Ask) -> list[Suggestion]:
    """Return the ranked ways to inflect a word, narrowed by asking the user for its forms.

    The questions stop when one suggestion is nearly sure, or when nobody answers.
    """
    ranked = adviser.suggest(word.lemma, word.forms, word.tag_pattern, word.like)
    while tag := tag_to_ask_about(ranked):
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
