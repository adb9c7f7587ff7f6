"""From expanded words to the bytes of a dictionary, which morphcfg.dictionary.compiled reads."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from os.path import commonprefix
from typing import Any

from morphcfg.compiler.analogies import analogy_sections
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.compiler.parses import number_endings, parse_sections
from morphcfg.dictionary.double_array import pack_double_array
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.stems import pack_stems
from morphcfg.dictionary.storage import pack, pack_texts


def pack_dictionary(
    words: Sequence[ExpandedEntry],
    weights: Sequence[int],
    header: Mapping[str, Any],
    family_sections: Mapping[str, bytes],
    former_words: Sequence[ExpandedEntry] = (),
    *,
    with_analogies: bool,
) -> bytes:
    """Return the file of a dictionary with these words, each with its weight.

    `header` must hold the weights of the tags under "tags". `former_words` are stored only for
    generation. `with_analogies` adds the statistics for guessing, which only the built-in
    dictionary needs.
    """
    # The commonest inflections get the smallest numbers, which Python handles fastest.
    word_counts = Counter(word.inflection for word in (*words, *former_words))
    inflections = [inflection for inflection, _count in word_counts.most_common()]
    inflection_numbers = {inflection: number for number, inflection in enumerate(inflections)}
    stems: dict[str, dict[int, int]] = {}  # stem → inflection number → weight
    for word, weight in zip(words, weights, strict=True):
        stems.setdefault(word.stem, {})[inflection_numbers[word.inflection]] = weight

    prefixes = _word_starts_by_chain(inflections)
    ending_numbers = number_endings(inflections)
    reversed_endings = {ending[::-1]: number for ending, number in ending_numbers.items()}
    letter_counts = Counter("".join([*stems, *ending_numbers]))
    index_alphabet = "".join(letter for letter, _count in letter_counts.most_common())
    full_header = {
        **header,
        "prefixes": prefixes,
        "infixes": _inflections_by_infix(inflections),
        "ending_count": len(ending_numbers),
        "index_alphabet": index_alphabet,  # a letter's place here is its code in the double arrays
        "alphabet": "".join(sorted(set("".join(stems)))),  # the letters to try in mending a typo
    }
    tag_weights = header["tags"]
    sections = {
        **pack_stems(stems, index_alphabet),
        **family_sections,
        **_inflection_sections(inflections, _unique_names(inflections, words)),
        "former_lexemes": _former_lexemes_section(former_words, inflection_numbers),
        "endings": "\t".join(ending_numbers).encode(),
        "ending_index": pack_double_array(reversed_endings, index_alphabet),
        **parse_sections(inflections, list(prefixes), ending_numbers, tag_weights),
    }
    if with_analogies:
        sections |= analogy_sections(words, inflection_numbers, tag_weights)
    return pack(full_header, sections)


def _former_lexemes_section(
    words: Iterable[ExpandedEntry], inflection_numbers: Mapping[Inflection, int]
) -> bytes:
    """Return, as JSON, the stem and the inflection of each word under each of its lemmas."""
    lexemes: dict[str, list[tuple[str, int]]] = {}
    for word in words:
        lexeme = (word.stem, inflection_numbers[word.inflection])
        for citation in word.inflection.citations:
            lexemes.setdefault(word.stem + citation, []).append(lexeme)
    return json.dumps(lexemes, ensure_ascii=False).encode()


def _unique_names(
    inflections: Sequence[Inflection], words: Sequence[ExpandedEntry]
) -> dict[Inflection, str]:
    """Give each inflection a name of its own, since one paradigm compiles to many inflections.

    That of the model word is Matka. Another gets its citation ending added, as in Matka_ňka,
    and then a number if that name is taken too: Matka_ňka_2_.
    """
    of_model_words = [word.inflection for word in words if word.entry.lemma == word.entry.paradigm]
    names: dict[Inflection, str] = {}
    uses: Counter[str] = Counter()
    for inflection in dict.fromkeys([*of_model_words, *inflections]):
        name = inflection.name
        if uses[name]:
            name += f"_{inflection.citation}"
        uses[name] += 1
        names[inflection] = name if uses[name] == 1 else f"{name}_{uses[name]}_"
    return names


def _inflections_by_infix(inflections: Sequence[Inflection]) -> dict[str, list[int]]:
    """Return each infix as it is spelt, with the numbers of the inflections that take it."""
    numbers: dict[str, list[int]] = {}
    for number, inflection in enumerate(inflections):
        for infix in inflection.infixes:
            numbers.setdefault(infix.form, []).append(number)
    return numbers


def _word_starts_by_chain(inflections: Iterable[Inflection]) -> dict[str, str]:
    """Return each chain of prefixes as it is spelt, with how all words that have it begin.

    For nejne that is just nejne. The prothetic v stands only before o, so nev gives nevo.
    """
    word_starts: dict[str, set[str]] = {}
    for inflection in inflections:
        for chain in inflection.chains:
            if chain:
                spelling = "".join(prefix.form for prefix in chain)
                word_starts.setdefault(spelling, set()).add(spelling + chain[-1].before)
    return {
        spelling: commonprefix(list(word_starts[spelling]))  # noqa: RUF071 (these are not paths)
        for spelling in sorted(word_starts)
    }


def _inflection_sections(
    inflections: Sequence[Inflection], names: Mapping[Inflection, str]
) -> dict[str, bytes]:
    """Return the sections of the inflections' records (four lines each), layouts and citations."""
    layout_numbers: dict[str, int] = {}
    records = []
    for inflection in inflections:
        layout_number = layout_numbers.setdefault(_layout(inflection), len(layout_numbers))
        citations = "\t".join(inflection.citations)  # the lemma's, and then its variants'
        endings = "\t".join(cell.ending for cell in inflection.cells)
        records.append(f"{names[inflection]}\n{layout_number}\n{citations}\n{endings}")
    return {
        "inflections": pack_texts(records),
        "layouts": pack_texts(layout_numbers),
        "citations": "\t".join(inflection.citation for inflection in inflections).encode(),
    }


def _layout(inflection: Inflection) -> str:
    """Return, as JSON, all of an inflection but its name and endings. Many inflections share it."""
    layout = [
        inflection.paradigm,
        inflection.lemma_tag,
        [cell.name for cell in inflection.cells],
        [cell.tag for cell in inflection.cells],
        inflection.prefixes,
        inflection.infixes,
        inflection.traits,
    ]
    return json.dumps(layout, ensure_ascii=False, separators=(",", ":"))
