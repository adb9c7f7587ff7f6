"""Writing tagged sentences as CoNLL-U, as a vertical (a token on each line) or as JSON lines."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from html import escape
from itertools import count, repeat
from typing import NamedTuple

from morphcfg.formats import corpora
from morphcfg.sentences.result import Token

_SPACE_ESCAPES = {" ": r"\s", "\t": r"\t", "\n": r"\n"}  # in CoNLL-U's MISC column
_GUESSED = "Guessed=Yes"
_SENT_ID = "# sent_id = "
_PLAIN_NUMBER = re.compile("[1-9][0-9]{0,17}")

# With --keep, the further cells that the line of each token had in a vertical.
_KeptCells = Sequence[Sequence[str]] | None


class Output(NamedTuple):
    """The output for one sentence.

    A CoNLL-U sentence needs an id that is unique in the whole output, which a worker process cannot
    know. Its output is therefore `text`, a gap for the id, and `text_after_id`.
    """

    text: str
    text_after_id: str | None = None  # None in a format without ids
    given_id: str | None = None  # the id that the input gave the sentence


# CoNLL-U cannot write an empty sentence. This uses up its number, so ids stay line numbers.
EMPTY_CONLLU_SENTENCE = Output("", "")


def with_sentence_ids(outputs: Iterable[Output]) -> Iterator[str]:
    """Yield the text of each output, with its id filled in if it needs one.

    A sentence without an id of its own is numbered. An id that comes again gets a suffix: s1-2.
    """
    last_number = 0
    given_ids: set[str] = set()
    for text, text_after_id, sentence_id in outputs:
        if sentence_id is not None:
            is_used_number = (
                _PLAIN_NUMBER.fullmatch(sentence_id) and int(sentence_id) <= last_number
            )
            if is_used_number or sentence_id in given_ids:
                candidates = (f"{sentence_id}-{suffix}" for suffix in count(2))
                sentence_id = next(new_id for new_id in candidates if new_id not in given_ids)
            given_ids.add(sentence_id)
        elif text_after_id is not None:
            last_number += 1
            while str(last_number) in given_ids:
                last_number += 1
            sentence_id = str(last_number)
        yield f"{text}{sentence_id}{text_after_id}" if text_after_id else text


def _escape_spaces(spaces: str) -> str:
    spaces = re.sub("\r\n?", "\n", spaces)
    return "".join(_SPACE_ESCAPES.get(space) or f"\\u{ord(space):04X}" for space in spaces)


def _misc_column(token: Token, spaces_after: str, kept_cells: Sequence[str]) -> str:
    """Return CoNLL-U's last column: kept cells such as Column2=Eva, a guess, and unusual spaces."""
    items = []
    for number, cell in enumerate(kept_cells, 2):
        if cell:
            value = cell.replace("\\", "\\\\").replace("|", "\\p").replace(" ", "\\s")
            items.append(f"Column{number}={value}")
    if token.guessed:
        items.append(_GUESSED)
    if not spaces_after:
        items.append("SpaceAfter=No")
    elif spaces_after != " ":
        items.append(f"SpacesAfter={_escape_spaces(spaces_after)}")
    if token.spaces_before:
        items.append(f"SpacesBefore={_escape_spaces(token.spaces_before)}")
    return "|".join(items) or "_"


def _analysis_columns(token: Token) -> str:
    return f"{token.lemma}\t{token.upos}\t{token.tag!s}\t{token.feats}"


def _main_word_ids(tokens: list[Token]) -> Sequence[int]:
    """Return the ID in CoNLL-U of each token's word, by the token's number. The root's head is 0.

    CoNLL-U counts the two words of a fused token. What depends on the token depends on that word
    which has the token's own head.
    """
    if not any(token.parts for token in tokens):
        return range(len(tokens) + 1)
    word_ids, next_id = [0], 1
    for token in tokens:
        arcs = [(word.head, word.deprel) for word in token.parts or (token,)]
        word_ids.append(next_id + arcs.index((token.head, token.deprel)))
        next_id += len(arcs)
    return word_ids


def conllu(
    tokens: list[Token], spaces: list[str], comments: list[str], kept_cells: _KeptCells = None
) -> Output:
    """Return a sentence in CoNLL-U. `spaces` has the white space that follows each token."""
    lines, text, word_id = [], [], 1
    head_ids = _main_word_ids(tokens)
    for token, spaces_after, cells in zip(tokens, spaces, kept_cells or repeat(()), strict=False):
        text.append(f"{token.form} " if spaces_after else token.form)
        misc = _misc_column(token, spaces_after, cells)
        if token.parts:  # a token such as abych has a line of its own, and then its words have
            id_range = f"{word_id}-{word_id + len(token.parts) - 1}"
            lines.append(f"{id_range}\t{token.form}\t_\t_\t_\t_\t_\t_\t_\t{misc}\n")
            misc = "_"
        for word in token.parts or (token,):
            arc = f"{head_ids[word.head or 0]}\t{word.deprel}"
            lines.append(f"{word_id}\t{word.form}\t{_analysis_columns(word)}\t{arc}\t_\t{misc}\n")
            word_id += 1
    body = f"# text = {''.join(text).rstrip()}\n{''.join(lines)}\n"
    return _with_comments(comments, body)


def _with_comments(comments: list[str], body: str) -> Output:
    """Put comments before a sentence, and leave a gap for the id where they have it, or last."""
    lines = [f"{comment}\n" for comment in comments]
    id_indexes = [index for index, line in enumerate(lines) if line.startswith(_SENT_ID)]
    if not id_indexes:
        return Output("".join(lines) + _SENT_ID, f"\n{body}")
    # The last id is this sentence's. Any other is left over from an empty sentence before it.
    id_index = id_indexes[-1]
    before = "".join(line for line in lines[:id_index] if not line.startswith(_SENT_ID))
    after = "".join(lines[id_index + 1 :])
    return Output(before + _SENT_ID, f"\n{after}{body}", comments[id_index].removeprefix(_SENT_ID))


def _as_one_word(token: Token) -> Token:
    """Give a token such as abych the features of its main part, since UD has none for the whole."""
    main_part = next((part for part in token.parts if part.upos == token.upos), None)
    return replace(token, feats=main_part.feats) if main_part else token


def tagged_conllu(rows: list[list[str]], tokens: list[Token]) -> Output:
    """Return a sentence of CoNLL-U input with the analysis of each word replaced by its token's.

    Its HEAD and DEPREL are filled in where they are blank.
    """
    lines, remaining_tokens = [], iter(tokens)
    word_ids = ["0", *(row[corpora.ID] for row in rows if corpora.is_word_row(row))]
    for row in rows:
        cells = list(row)
        if corpora.is_word_row(row):
            token = next(remaining_tokens)
            misc = [item for item in row[corpora.MISC].split("|") if item not in ("_", _GUESSED)]
            cells[corpora.MISC] = "|".join([_GUESSED, *misc] if token.guessed else misc) or "_"
            for column, value in (
                (corpora.HEAD, word_ids[token.head or 0]),
                (corpora.DEPREL, token.deprel),
            ):
                if row[column].strip() in corpora.BLANK:
                    cells[column] = str(value)
            cells[corpora.ANALYSIS] = [_analysis_columns(_as_one_word(token))]
        lines.append("\t".join(cells) + "\n")
    return Output("".join(lines) + "\n")


def _json_object(token: Token, offset: int) -> dict[str, object]:
    fields: dict[str, object] = {
        "form": token.form,
        "lemma": token.lemma,
        "upos": token.upos,
        "tag": token.tag,
        "feats": token.feats,
        "guessed": token.guessed,
        "start": None if token.start is None else token.start + offset,
        "end": None if token.end is None else token.end + offset,
        "head": token.head,
        "deprel": token.deprel,
        "confidence": token.confidence,
    }
    if token.parts:
        fields["parts"] = [_json_object(part, 0) for part in token.parts]
    return fields


def jsonl(
    tokens: list[Token], offset: int = 0, kept_cells: _KeptCells = None, document: str | None = None
) -> Output:
    """Return a sentence as a line of JSON. `offset` is added to each token's start and end."""
    objects = [_json_object(token, offset) for token in tokens]
    for fields, cells in zip(objects, kept_cells or (), strict=False):
        fields["columns"] = cells
    sentence = {"tokens": objects} if document is None else {"doc": document, "tokens": objects}
    return Output(json.dumps(sentence, ensure_ascii=False) + "\n")


def vertical_cells(token: Token, number: int, *, with_ud: bool) -> list[str]:
    """Return the cells after a token's form: its lemma and its tag, and maybe UD's five.

    Those are UPOS, FEATS, the token's `number` in its sentence, its head's, and the relation.
    """
    if not with_ud:
        return [token.lemma, token.tag]
    tree = [str(number), str(token.head), str(token.deprel)]
    return [token.lemma, token.tag, token.upos, _as_one_word(token).feats, *tree]


def vertical(tokens: list[Token], *, with_ud: bool = False) -> Output:
    """Return a sentence with a form, a lemma and a tag on each line, and then a blank line."""
    lines = [
        "\t".join([token.form, *vertical_cells(token, number, with_ud=with_ud)]) + "\n"
        for number, token in enumerate(tokens, 1)
    ]
    return Output("".join(lines) + "\n")


def tagged_vertical(
    lines: list[corpora.VerticalLine], tokens: list[Token], *, keep: bool, with_ud: bool
) -> Output:
    """Return lines of a vertical input with a lemma and a tag after each token.

    Markup stays as it is. With `keep`, so do the further cells of a token's line.
    """
    output, remaining_tokens = [], enumerate(tokens, 1)
    for line in lines:
        if not line.form:
            output.append(f"{line.text}\n")
            continue
        number, token = next(remaining_tokens)
        lemma, *cells = vertical_cells(token, number, with_ud=with_ud)
        # If the form came with XML entities, the lemma gets them too.
        lemma = lemma if line.form == token.form else escape(lemma)
        kept_cells = line.cells if keep else ()
        output.append("\t".join([line.form, *kept_cells, lemma, *cells]) + "\n")
    return Output("".join(output))
