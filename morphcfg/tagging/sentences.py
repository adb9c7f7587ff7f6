"""Grouping the tokens of lines into sentences."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from morphcfg.tagging.conventions import conventions
from morphcfg.tagging.options import Ambiguity
from morphcfg.tagging.seen import is_abbreviation
from morphcfg.tagging.tokenizer import Piece, Tokenizer, lines_of
from morphcfg.tags.positions import ABBREVIATION, CASE, POS, UNKNOWN, VARIANT
from morphcfg.text.cleaning import check_text
from morphcfg.text.markup import Markup, is_smiley

LONG_SENTENCE = 1000  # tokens; it is cut there, so that memory is bounded
_FINAL = frozenset(".!?…")
_CLOSING = frozenset("“”‘’\"'«»)]")
_OPENING = frozenset('„“"‚»')
_SHORTEST_HEADING = 3
_LAST = _FINAL | _CLOSING
_LOOK_BACK, _LOOK_AHEAD = 30, 80  # tokens
_WRAPPED = range(50, 121)  # the length of a line that an editor has broken


class Splitter:
    """Cuts text into sentences. The stop in např. ends none."""

    def __init__(self, ambiguity: Callable[[str], Ambiguity]) -> None:
        self._ambiguity = ambiguity
        self._tokenizer = Tokenizer(self._known_tags)

    def _known_tags(self, form: str) -> list[str]:
        return [o.tag for o in self._ambiguity(form).options if not o.guessed and o.tag != UNKNOWN]

    def _may_own_stop(self, form: str) -> bool:
        """An ordinal or an abbreviation. A year is no ordinal."""
        if form.isdigit():
            return len(form) < 4
        first = self._ambiguity(form).options[0]
        is_short = first.tag[VARIANT] == ABBREVIATION and not form[1:].isupper()
        is_cut_off = first.guessed and conventions().cut_off.search(form)  # genmjr
        is_listed = is_abbreviation(form) or form in conventions().also_short
        is_short = is_short or is_listed or bool(is_cut_off)
        return len(form) == 1 or is_short or first.tag.startswith("C}")

    def _ends_in_lower_case(self, sentence: list[Piece], word: str, mark: str) -> bool:
        """People who begin a sentence with a small letter begin the next one so too."""
        if sentence[-1].form != mark or mark == "…" or not word[-1:].isalnum():
            return False
        is_own_stop = mark == "." and (
            self._may_own_stop(word)
            or word.lower() in conventions().never_final
            or not self._known_tags(word)
        )
        return sentence[0].form[0].islower() and not is_own_stop

    def _ends_after_letter(self, sentence: list[Piece], following: str | None) -> bool:
        """Vitamin C. ends a sentence; an initial stands before a name."""
        before = sentence[-3].form if len(sentence) > 2 else ""
        if not (before.islower() and self._ambiguity(before).kind == "NN"):
            return False
        if not following or len(following) == 1:
            return False
        options = self._ambiguity(following).options
        return (
            options[0].lemma.islower()
            and options[0].tag[POS] not in "NA"
            and not options[0].guessed
        )

    def _ends(self, sentence: list[Piece], following: str | None) -> bool:
        """Whether a sentence ends in a final mark, before this token or the end of a line."""
        if not sentence or sentence[-1].form not in _LAST:
            return False
        forms = [piece.form for piece in sentence[-6:]]
        while forms and forms[-1] in _CLOSING:
            forms.pop()
        if not forms or forms[-1] not in _FINAL:
            return False
        if following and following[0].islower():
            return len(forms) > 1 and self._ends_in_lower_case(sentence, forms[-2], forms[-1])
        if following and (following in _FINAL or following in ",;:)“" or is_smiley(following)):
            return False
        word = forms[-2] if len(forms) > 1 and sentence[-1].form == "." else ""
        if not word[-1:].isalnum() or sentence[-2].spaces_after:
            return True
        if len(word) == 1 and word.isupper():
            return self._ends_after_letter(sentence, following)
        if word.lower() in conventions().never_final:
            return False
        if not self._may_own_stop(word):
            return True
        if following is None or len(sentence) == 2:  # the number of a list's item
            return False
        # The capital must be the sentence's, and not a name's or that of a text in capitals.
        if following[1:].isupper():
            return False
        first = self._ambiguity(following).options[0]
        if first.tag[POS] == "A" and self._ambiguity(word).kind == "C}":  # Karel IV. Lucemburský
            return False
        if (
            first.tag[POS] == "A" and word.isdigit() and forms[-3:-2] and forms[-3] != "."
        ):  # 2. Pražská
            return False
        return following[0] in '„"' or (following[0].isupper() and first.lemma.islower())

    def _ends_before_speech(self, sentence: list[Piece], following: Sequence[Piece]) -> bool:
        """Direct speech begins after a colon. A quotation of one statement stays with its verb."""
        forms = [piece.form for piece in following]
        if len(forms) < 2 or forms[0] not in _OPENING or not forms[1][0].isupper():
            return False
        end = next((at for at, form in enumerate(forms) if at and form in _LAST), len(forms))
        is_quotation = not _CLOSING.isdisjoint(forms[end : end + 2]) and forms[end] not in "?!"
        return not is_quotation and any(
            self._ambiguity(piece.form).finite for piece in sentence[-_LOOK_BACK:]
        )

    def _is_heading(self, sentence: list[Piece], following: str) -> bool:
        """Words in capitals, before a text on the same line: ÚVOD Tato kniha."""
        return (
            following.istitle()
            and all(piece.form.isupper() for piece in sentence)
            and all(self._ambiguity(own).lemma.islower() for own in (sentence[-1].form, following))
            and len(sentence[-1].form) >= _SHORTEST_HEADING
        )

    def _ends_in_smiley(self, sentence: list[Piece], following: str) -> bool:
        """A smiley may stand for the final mark, or after it."""
        return following.istitle() and len(sentence) > 1 and is_smiley(sentence[-1].form)

    def _ends_at_markup(self, sentence: list[Piece], following: Piece) -> bool:
        """A closing tag stays with its sentence: Spal.</p><p>Vstal."""
        prose = [piece for piece in sentence[-_LOOK_BACK:] if not piece.is_markup]
        if following.form.startswith("</"):
            return False
        return self._ends(prose, None if following.is_markup else following.form)

    def _ends_with_line(self, sentence: list[Piece], length: int, following: str) -> bool:
        """Whether a line without a final mark is a heading or an item, and is not just wrapped."""
        last = sentence[-1].form
        if following[0].islower() or last == "," or self._ambiguity(last).kind[0] in "RJ":
            return False
        options = self._ambiguity(following).options
        if last.islower() and options[0].lemma[0].isupper() and options[0].tag[CASE] not in "1X":
            return False  # s panem, and on the next line Novákem
        if last == "." and len(sentence) > 1:
            return sentence[-2].form.lower() not in conventions().never_final and (
                length not in _WRAPPED and not following[0].isdigit() and len(sentence) > 2
            )
        return length not in _WRAPPED

    def as_one(self, line: str, offset: int, markup: Markup) -> list[Piece]:
        check_text(line)
        pieces = self._tokenizer.pieces(line, offset, markup)
        if indent := line[: len(line) - len(line.lstrip())]:
            pieces[:1] = [piece._replace(spaces_before=indent) for piece in pieces[:1]]
        return pieces

    def regrouped(self, forms: Iterable[str]) -> Iterator[list[Piece]]:
        """The sentences in a run of ready tokens, whose spacing is unknown."""
        sentence: list[Piece] = []
        for form in forms:
            if len(sentence) >= LONG_SENTENCE or (
                not form[:1].islower() and self._ends(sentence, form)
            ):
                yield sentence
                sentence = []
            sentence.append(Piece(form, ""))
        yield sentence

    def sentences(self, fragments: Iterable[str]) -> Iterator[list[Piece]]:
        """A sentence comes out as soon as it is sure to have ended."""
        sentence: list[Piece] = []
        markup = Markup()
        spaces, offset, last_length, is_new_line = "", 0, 0, True
        for line in lines_of(fragments):
            indent = line[: len(line) - len(line.lstrip())]
            if sentence and indent:
                sentence[-1] = sentence[-1]._replace(
                    spaces_after=sentence[-1].spaces_after + indent
                )
            else:
                spaces += indent
            pieces = self._tokenizer.pieces(line, offset, markup)
            for at, piece in enumerate(pieces):
                last, form = sentence[-1] if sentence else None, piece.form
                if last and (
                    len(sentence) >= LONG_SENTENCE
                    or (
                        last.form in _LAST
                        and last.spaces_after
                        and not piece.is_markup
                        and self._ends(sentence, form)
                    )
                    or (
                        (last.is_markup or piece.is_markup)
                        and self._ends_at_markup(sentence, piece)
                    )
                    or (
                        last.form == ":"
                        and self._ends_before_speech(sentence, pieces[at : at + _LOOK_AHEAD])
                    )
                    or (not last.form.isalnum() and self._ends_in_smiley(sentence, form))
                    or (last.form.isupper() and self._is_heading(sentence, form))
                    or (is_new_line and self._ends_with_line(sentence, last_length, form))
                ):
                    yield sentence
                    sentence = []
                sentence.append(piece._replace(spaces_before=spaces) if spaces else piece)
                spaces, is_new_line = "", False
            is_new_line, offset = line.endswith(("\n", "\r")), offset + len(line)
            if sentence and is_new_line and (not pieces or self._ends(sentence, None)):
                yield sentence
                sentence = []
            last_length = len((line.strip().splitlines() or [""])[-1]) + 1
        if sentence:
            yield sentence
