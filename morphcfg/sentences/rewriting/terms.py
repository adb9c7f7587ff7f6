"""Finding a term or a name in any case and number, and declining the one that replaces it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from morphcfg.errors import InflectionError
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.facade import Phrases
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.tables.kinds import MAN
from morphcfg.phrases.tables.reading import CASES, NOMINATIVE, NUMBERS
from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.rewriting.changes import SINGULAR, THIRD, Change, Features, features_of
from morphcfg.sentences.rewriting.request import GENDER_OF_SEX
from morphcfg.sentences.rewriting.rules import DECLINED, rules
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, DEGREE, GENDER, NEGATION, NUMBER, POS
from morphcfg.text.cleaning import capitalised_like

_LEAST_SINGULAR = 0.05  # the probability that a term is a singular, for it to count as one
_Cell = tuple[str, str]  # a case and a number


class Term:
    """A noun phrase as the caller gave it, in the nominative, with what the grammar says of it."""

    def __init__(self, text: str, phrases: Phrases, kind: str | None) -> None:
        self.text, self._phrases, self._kind = text, phrases, kind
        self.gender, self.number, self.head_text, self.head_lemma = "", NUMBERS[0], "", ""
        with suppress(InflectionError):
            subjects = phrases.subjects(text, kind)
            # A term is given in the singular if it can be: aplikace is not taken for a plural.
            likely = [subject for subject, share, _ in subjects if share > _LEAST_SINGULAR]
            singulars = (subject for subject in likely if subject.number == SINGULAR)
            subject = next(singulars, subjects[0].value)
            self.gender, self.number = subject.gender, subject.number
            # Declining it once, into any case, shows which word is its head.
            head = phrases.decliner.decline(
                text, PhraseRequest(CASES[1], None, NOMINATIVE, kind)
            ).head
            if head:
                self.head_text = head.text
                self.head_lemma = head.lexeme.lemma if head.lexeme else head.text

    def declined(self, case: str, number: str) -> Reply | None:
        """Return the term in a case and a number, or None if it has no such form."""
        if (case, number) == (NOMINATIVE, self.number):
            return Reply(self.text)
        # Some phrases, such as Petr a Jana, refuse to be told any number.
        for asked_number in (number, None) if number == self.number else (number,):
            with suppress(InflectionError):
                request = PhraseRequest(case, asked_number, NOMINATIVE, self._kind)
                declined = self._phrases.decliner.decline(self.text, request)
                return Reply(declined.text, declined.doubts)
        return None


def terms_of(
    old: str, new: str, phrases: Phrases, readings_of: Callable[[str], list[Candidate]]
) -> tuple[Term, Term]:
    """Return an old term and its new one. If one is a person's name, the other probably is too.

    So the Svoboda that replaces Svobodová is a man, and no feminine noun.
    """
    kinds = {text: phrases.kind_of(text).text for text in (old, new) if text[0].isupper()}
    are_people = not GENDER_OF_SEX.keys().isdisjoint(kinds.values())

    def term(text: str) -> Term:
        if kinds.get(text) in GENDER_OF_SEX:
            return Term(text, phrases, kinds[text])
        may_be_misread_surname = are_people and text in kinds and " " not in text
        if not may_be_misread_surname:
            return Term(text, phrases, None)
        may_be_man = any(
            reading.lemma == text and reading.tag.startswith("NNM") and not reading.guessed
            for reading in readings_of(text)
        )
        return Term(text, phrases, MAN if may_be_man else None)

    return term(old), term(new)


class Occurrence(NamedTuple):
    """Some words that are a replaced term, with what they become."""

    words: list[Node]
    head: Node
    case: str
    text: str | None  # None if the words stay as they are
    change: Change | None  # None if the gender and the number stay
    doubts: tuple[Doubt, ...]


def _word_key(reading: Candidate) -> tuple[str, str, str]:
    """Return what all the declined forms of a word share."""
    return reading.lemma.lower(), reading.tag[DEGREE], reading.tag[NEGATION]


class Replacement:
    """One term that is to be replaced by another."""

    def __init__(
        self,
        old: Term,
        new: Term,
        tokenize: Callable[[str], list[str]],
        readings_of: Callable[[str], list[Candidate]],
    ) -> None:
        self.old, self.new = old, new
        self._old_tokens = tokenize(old.text)
        self._head_index = (
            self._old_tokens.index(old.head_text) if old.head_text in self._old_tokens else 0
        )
        # The cells of the old term's table that each spelling of it fills
        self._cells: dict[tuple[str, ...], list[_Cell]] = defaultdict(list)
        for number, case in product(sorted(NUMBERS, key=old.number.__ne__), CASES):
            reply = old.declined(case, number) or (Reply(old.text) if not old.gender else None)
            if reply and len(spelling := tokenize(reply.text.lower())) == len(self._old_tokens):
                self._cells[tuple(spelling)].append((case, number))
        self._cells.setdefault(tuple(map(str.lower, self._old_tokens)), [(NOMINATIVE, old.number)])
        self._spellings_by_index = [set(forms) for forms in zip(*self._cells, strict=True)]
        # A word that declines may also have a variant that the table lacks: v souboře.
        self._lemma_keys_by_index = [
            {_word_key(reading) for reading in readings_of(word) if reading.tag[CASE] == NOMINATIVE}
            if len(forms) > 1
            else set()
            for word, forms in zip(self._old_tokens, self._spellings_by_index, strict=True)
        ]
        spellings = (spelling[0] for spelling in self._cells)
        self._initials = {text[:1].lower() for text in (*spellings, old.head_lemma)}

    def may_concern(self, word: Node) -> bool:
        """Tell by its first letter whether a word may begin the term or be its possessive."""
        return word.form[0].lower() in self._initials or word.lemma[:1] in self._initials

    def __len__(self) -> int:
        return len(self._old_tokens)

    def _matches_token(self, word: Node, index: int) -> bool:
        """Tell whether a word can be a form of the old term's token at `index`.

        A name must have its capital.
        """
        if self._old_tokens[index][0].isupper() and word.form[0].islower():
            return False
        return (
            word.form.lower() in self._spellings_by_index[index]
            or _word_key(word.reading) in self._lemma_keys_by_index[index]
        )

    def is_at(self, words: Sequence[Node], start: int) -> bool:
        """Tell whether the words from a place on are spelt as the old term may be."""
        return start + len(self) <= len(words) and all(
            self._matches_token(words[start + index], index) for index in range(len(self))
        )

    def is_possessive(self, word: Node) -> bool:
        """Tell whether a word is the possessive adjective of the old term's head: Petrův."""
        lemma = self.old.head_lemma
        if word.form[0].lower() != lemma[:1].lower():
            return False
        # Before its suffix of two letters, only the last letter may differ: Pavel, Pavl-ův.
        stems = [reading.lemma[:-2] for reading in word.readings if reading.tag.startswith("AU")]
        return any(
            lemma.startswith(stem[:-1]) and len(lemma) - len(stem) in (0, 1) for stem in stems
        )

    def _is_other_word(self, head: Node) -> bool:
        """Tell whether a lone word is only spelt like the term: the verb stát for the noun."""
        if len(self) > 1 or not self.old.head_lemma:
            return False
        lemma = self.old.head_lemma
        if not head.is_noun:
            return head.relation == "amod" or (head.kind != DECLINED and not head.reading.guessed)
        has_term_as_rival = any(reading.lemma == lemma for reading in head.readings)
        return has_term_as_rival and lemma.islower() and head.lemma != lemma

    def _cells_of(self, words: list[Node], head: Node) -> list[_Cell]:
        """Return the cases and numbers that an occurrence may have, the likeliest first.

        There is only one if the network's choice is possible. Its rivals are tried elsewhere.
        """
        cells = self._cells.get(tuple(word.form.lower() for word in words), [])
        attributes = [word for word in head.dependents if word.kind == DECLINED]
        for word in (head, *words, *attributes):
            cell = word.tag[CASE], word.tag[NUMBER]
            if cell in cells or (not cells and cell[0] in CASES and cell[1] in NUMBERS):
                return [cell]
        cells = cells or [(case, self.old.number) for case in CASES]
        for word in filter(None, (head.preposition, head.first_conjunct().preposition)):
            if governed := [cell for cell in cells if cell[0] == word.tag[CASE]]:
                return governed[:1]
        usual_case = rules().cases.get(head.first_conjunct().relation)
        return sorted(cells, key=lambda cell: cell[0] != usual_case)

    def _declined(self, case: str, old_number: str) -> tuple[Reply, str]:
        """Return the new term for a cell of the old one, and its number: kalhoty has only one."""
        number = self.new.number if old_number == self.old.number else old_number
        if reply := self.new.declined(case, number):
            return reply, number
        reply = self.new.declined(case, self.new.number)
        return reply or Reply(self.new.text, (Doubt("unparsed", self.new.text),)), self.new.number

    def _capitalised(self, words: list[Node], text: str, is_first: bool) -> str:
        """Return the new term with the capitals that the text has added to the old one."""
        typed = " ".join(word.form for word in words)
        if typed.isupper() and not self.old.text.isupper():
            return text.upper()
        has_new_capital = self.old.text[0].islower() or is_first
        return capitalised_like(typed[0], text) if has_new_capital and text[:2].islower() else text

    def occurrence(self, words: list[Node], *, is_first: bool) -> Occurrence:
        """Return the new text, the change of features and the doubts for one match."""
        head, typed = words[self._head_index], " ".join(word.form for word in words)
        if self._is_other_word(head):
            return Occurrence(words, head, "", None, None, (Doubt("other-word", typed),))
        (case, old_number), *other_cells = self._cells_of(words, head)
        (text, doubts), number = self._declined(case, old_number)
        rivals = (self._declined(*cell)[0].text for cell in other_cells)
        if rival := next((rival for rival in rivals if rival != text), None):
            doubts += (Doubt("rival-word", text, repr(rival)),)
        old_gender = self.old.gender or features_of(head).gender
        if head.is_noun and head.tag[GENDER] not in old_gender + "X":
            old_gender += head.tag[GENDER]  # It is a guess, so either gender may be right.
        if self.new.number != self.old.number and old_number != SINGULAR:
            numerals = [word.form for word in head.dependents if word.tag[POS] == "C"]
            doubts += tuple(Doubt("other-numeral", form) for form in numerals if form.isalpha())
        if not self.new.gender:
            doubts += (Doubt("no-gender", self.new.text),)
        change = None
        if (self.new.gender or old_gender, number) != (old_gender, old_number):
            old = Features(old_gender, old_number, THIRD)
            change = Change(old, Features(self.new.gender, number))
        text = self._capitalised(words, text, is_first)
        return Occurrence(words, head, case, text, change, doubts)


def occurrences(words: list[Node], replacements: Sequence[Replacement]) -> Iterator[Occurrence]:
    """Yield the occurrences of terms from left to right. Of two at one place, the first wins."""
    first_word = next((word for word in words if word.form[0].isalnum()), None)
    end = 0
    for start, word in enumerate(words):
        for replacement in replacements if start >= end else ():
            if not replacement.may_concern(word):
                continue
            if replacement.is_at(words, start):
                end = start + len(replacement)
                yield replacement.occurrence(words[start:end], is_first=word is first_word)
                break
            if replacement.is_possessive(word):
                yield Occurrence([word], word, "", None, None, (Doubt("other-word", word.form),))
