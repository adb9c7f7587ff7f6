"""Grouping the tokens of lines into sentences."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.conventions import conventions, is_abbreviation
from morphcfg.sentences.tokenizer import Piece, Tokenizer, lines_of
from morphcfg.tags.positions import ABBREVIATION, CASE, POS, UNKNOWN, VARIANT
from morphcfg.text.markup import Markup, is_smiley

LONG_SENTENCE = 1000  # tokens; it is cut there, so that memory is bounded
_FINAL = frozenset(".!?…")
_CLOSING = frozenset("“”‘’\"'«»)]")
_OPENING = frozenset('„“"‚»')
_FINITE_VERBS = ("VB", "Vp", "Vi", "Vc")  # the starts of their tags
_NEVER_FIRST = frozenset(",;:)]“”’«")  # in a sentence
_MOST_FINAL_MARKS = 6
_ROMAN_NUMERAL = "C}"  # the start of its tag
_PREPOSITION_OR_CONJUNCTION, _NOMINATIVE_OR_ANY = "RJ", "1X"  # values of a tag's positions
_SHORTEST_HEADING = 3
_LAST = _FINAL | _CLOSING
_LOOK_BACK, _LOOK_AHEAD = 30, 80  # tokens
_WRAPPED = range(50, 121)  # the length of a line that an editor has broken


class Splitter:
    """Cuts text into sentences. The stop in např. ends none."""

    def __init__(self, candidates: Callable[[str], list[Candidate]]) -> None:
        self._candidates = candidates
        self._tokenizer = Tokenizer(self._known_tags)

    def _likeliest(self, form: str) -> Candidate:
        return self._candidates(form)[0]

    def _known_tags(self, form: str) -> list[str]:
        """Return the tags of a token's readings that are no guesses."""
        return [
            candidate.tag
            for candidate in self._candidates(form)
            if not candidate.guessed and candidate.tag != UNKNOWN
        ]

    def _may_own_stop(self, form: str) -> bool:
        """Tell whether a stop may belong to a token, as to an abbreviation or an ordinal."""
        if form.isdigit():
            return len(form) < 4  # a year is no ordinal
        likeliest = self._likeliest(form)
        is_abbreviated = likeliest.tag[VARIANT] == ABBREVIATION and not form[1:].isupper()
        is_cut_off = likeliest.guessed and conventions().cut_off.search(form)  # genmjr
        is_listed = is_abbreviation(form) or form in conventions().also_short
        is_abbreviated = is_abbreviated or is_listed or bool(is_cut_off)
        return len(form) == 1 or is_abbreviated or likeliest.tag.startswith(_ROMAN_NUMERAL)

    def _ends_in_lower_case(self, sentence: list[Piece], word: str, mark: str) -> bool:
        """Tell whether a mark ends a sentence although a small letter follows.

        People who begin a sentence with a small letter begin the next one so too.
        """
        if sentence[-1].form != mark or mark == "…" or not word[-1:].isalnum():
            return False
        is_own_stop = mark == "." and (
            self._may_own_stop(word)
            or word.lower() in conventions().never_final
            or not self._known_tags(word)
        )
        return sentence[0].form[0].islower() and not is_own_stop

    def _ends_after_letter(self, sentence: list[Piece], following: str | None) -> bool:
        """Tell whether a capital with its stop ends a sentence (vitamin C.), and is no initial."""
        before = sentence[-3].form if len(sentence) > 2 else ""
        if not (before.islower() and self._likeliest(before).tag[POS] == "N"):
            return False
        if not following or len(following) == 1:
            return False
        likeliest = self._likeliest(following)
        return (
            likeliest.lemma.islower() and likeliest.tag[POS] not in "NA" and not likeliest.guessed
        )

    def _ends(self, sentence: list[Piece], following: str | None) -> bool:
        """Tell whether a sentence ends in a final mark, before this token or the end of a line."""
        if not sentence or sentence[-1].form not in _LAST:
            return False
        forms = [piece.form for piece in sentence[-_MOST_FINAL_MARKS:]]
        while forms and forms[-1] in _CLOSING:
            forms.pop()
        if not forms or forms[-1] not in _FINAL:
            return False
        if following and following[0].islower():
            return len(forms) > 1 and self._ends_in_lower_case(sentence, forms[-2], forms[-1])
        if following and (following in _FINAL or following in _NEVER_FIRST or is_smiley(following)):
            return False
        word = forms[-2] if len(forms) > 1 and sentence[-1].form == "." else ""
        if not word[-1:].isalnum() or sentence[-2].spaces_after:
            return True
        return self._ends_after_stop(sentence, following)

    def _ends_after_stop(self, sentence: list[Piece], following: str | None) -> bool:
        """Tell whether a stop that may belong to its word ends a sentence: 5. Pak."""
        forms = [piece.form for piece in sentence[-3:]]
        word = forms[-2]
        if len(word) == 1 and word.isupper():
            return self._ends_after_letter(sentence, following)
        if word.lower() in conventions().never_final:
            return False
        if following and following[0].isdigit() and word.lower() in conventions().before_numbers:
            return False
        if not self._may_own_stop(word):
            return True
        if not following or len(sentence) == 2:  # the number of a list's item
            return False
        # The capital must be the sentence's, and not a name's or that of a text in capitals.
        if following[1:].isupper():
            return False
        likeliest = self._likeliest(following)
        is_ordinal = word.isdigit() and len(forms) > 2 and forms[-3] != "."
        if likeliest.tag[POS] == "A" and (
            is_ordinal or self._likeliest(word).tag.startswith(_ROMAN_NUMERAL)
        ):
            return False  # 2. Pražská, Karel IV. Lucemburský
        return following[0] in '„"' or (following[0].isupper() and likeliest.lemma.islower())

    def _ends_before_speech(self, sentence: list[Piece], following: Sequence[Piece]) -> bool:
        """Tell whether a sentence with a finite verb ends at its colon, before direct speech.

        A quotation of one statement stays with its verb.
        """
        forms = [piece.form for piece in following]
        if len(forms) < 2 or forms[0] not in _OPENING or not forms[1][0].isupper():
            return False
        end = next(
            (index for index, form in enumerate(forms) if index and form in _LAST), len(forms)
        )
        is_quotation = not _CLOSING.isdisjoint(forms[end : end + 2]) and forms[end] not in "?!"
        return not is_quotation and any(
            self._likeliest(piece.form).tag.startswith(_FINITE_VERBS)
            for piece in sentence[-_LOOK_BACK:]
        )

    def _is_heading(self, sentence: list[Piece], following: str) -> bool:
        """Tell whether words in capitals head a text on the same line: ÚVOD Tato kniha."""
        return (
            following.istitle()
            and all(piece.form.isupper() for piece in sentence)
            and all(
                self._likeliest(form).lemma.islower() for form in (sentence[-1].form, following)
            )
            and len(sentence[-1].form) >= _SHORTEST_HEADING
        )

    def _ends_in_smiley(self, sentence: list[Piece], following: str) -> bool:
        """Tell whether a smiley ends a sentence, in place of its final mark or after it."""
        return following.istitle() and len(sentence) > 1 and is_smiley(sentence[-1].form)

    def _ends_at_markup(self, sentence: list[Piece], following: Piece) -> bool:
        """Tell whether a sentence ends beside markup. A closing tag stays with it: Spal.</p>."""
        prose = [piece for piece in sentence[-_LOOK_BACK:] if not piece.is_markup]
        if following.form.startswith("</"):
            return False
        return self._ends(prose, None if following.is_markup else following.form)

    def _ends_with_line(self, sentence: list[Piece], line_length: int, following: str) -> bool:
        """Tell whether a line without a final mark is a heading or an item, and not wrapped."""
        last = sentence[-1].form
        if (
            following[0].islower()
            or last == ","
            or self._likeliest(last).tag[POS] in _PREPOSITION_OR_CONJUNCTION
        ):
            return False
        likeliest = self._likeliest(following)
        if (
            last.islower()
            and likeliest.lemma[0].isupper()
            and likeliest.tag[CASE] not in _NOMINATIVE_OR_ANY
        ):
            return False  # s panem, and on the next line Novákem
        if last == "." and len(sentence) > 1:
            return sentence[-2].form.lower() not in conventions().never_final and (
                line_length not in _WRAPPED and not following[0].isdigit() and len(sentence) > 2
            )
        return line_length not in _WRAPPED

    def _ends_between(self, sentence: list[Piece], line: list[Piece], index: int) -> bool:
        """Tell whether a sentence ends before the token at this index of a line."""
        last, following = sentence[-1], line[index]
        if len(sentence) >= LONG_SENTENCE:
            return True
        if (
            last.form.isalnum()
            and last.form.islower()
            and not (last.is_markup or following.is_markup)
        ):
            return False  # nothing below can hold after most words
        form = following.form
        has_final_mark = last.form in _LAST and last.spaces_after and not following.is_markup
        return (
            (bool(has_final_mark) and self._ends(sentence, form))
            or (
                (last.is_markup or following.is_markup)
                and self._ends_at_markup(sentence, following)
            )
            or (
                last.form == ":"
                and self._ends_before_speech(sentence, line[index : index + _LOOK_AHEAD])
            )
            or (not last.form.isalnum() and self._ends_in_smiley(sentence, form))
            or (last.form.isupper() and self._is_heading(sentence, form))
        )

    def spans(self, forms: Sequence[str]) -> Iterator[tuple[int, int]]:
        """Yield where each sentence starts and ends in ready tokens, whose spacing is unknown."""
        start = 0
        for end in range(1, len(forms)):
            if forms[end - 1] not in _LAST or forms[end][:1].islower():
                continue
            closes_quotation = forms[end] == '"' and forms[start:end].count('"') % 2
            if not closes_quotation:
                recent = [Piece(form, "") for form in forms[max(start, end - _LOOK_BACK) : end]]
                if self._ends(recent, forms[end]):
                    yield start, end
                    start = end
        yield start, len(forms)

    def lines(self, fragments: Iterable[str]) -> Iterator[list[list[Piece]]]:
        """Yield the tokens of each line, in batches of the lines that have arrived together."""
        held, offset, markup = "", 0, Markup()
        for parts in lines_of(fragments, mending=False):
            lines = []
            for part in parts:
                held += part
                if held.endswith(("\n", "\r")):
                    lines.append(self._whole_line(held, offset, markup))
                    held, offset = "", offset + len(held)
            yield lines
        if held:
            yield [self._whole_line(held, offset, markup)]

    def _whole_line(self, line: str, offset: int, markup: Markup) -> list[Piece]:
        """Return a line's tokens, of which the first holds its indent."""
        pieces = self._tokenizer.pieces(line, offset, markup)
        if pieces and (indent := _indent_of(line)):
            pieces[0] = pieces[0]._replace(spaces_before=indent)
        return pieces

    def sentences(self, fragments: Iterable[str]) -> Iterator[list[list[Piece]]]:
        """Yield the sentences of a text in batches, each as soon as it is sure to have ended."""
        sentence: list[Piece] = []
        markup = Markup()
        pending_spaces, offset, previous_line_length, is_new_line = "", 0, 0, True
        for lines in lines_of(fragments):
            ended = []
            for line in lines:
                if sentence and (indent := _indent_of(line)):
                    spaces_after = sentence[-1].spaces_after + indent
                    sentence[-1] = sentence[-1]._replace(spaces_after=spaces_after)
                else:
                    pending_spaces += _indent_of(line)
                pieces = self._tokenizer.pieces(line, offset, markup)
                for index, piece in enumerate(pieces):
                    if sentence and (
                        self._ends_between(sentence, pieces, index)
                        or (
                            is_new_line
                            and self._ends_with_line(sentence, previous_line_length, piece.form)
                        )
                    ):
                        ended.append(sentence)
                        sentence = []
                    sentence.append(
                        piece._replace(spaces_before=pending_spaces) if pending_spaces else piece
                    )
                    pending_spaces, is_new_line = "", False
                is_new_line, offset = line.endswith(("\n", "\r")), offset + len(line)
                if sentence and is_new_line and (not pieces or self._ends(sentence, None)):
                    ended.append(sentence)
                    sentence = []
                previous_line_length = len((line.strip().splitlines() or [""])[-1]) + 1
            yield ended
        if sentence:
            yield [sentence]


def _indent_of(line: str) -> str:
    """Return the white space that begins a line. Of a blank line, that is all of it."""
    return line[: len(line) - len(line.lstrip())]
