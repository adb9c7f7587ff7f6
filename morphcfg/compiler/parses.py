"""Filling the parse table: the chart parser is run on every ending of every inflection.

morphcfg.dictionary.parses describes the table, and packs it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.parses import AS_LEMMA, Parse, first_rows, pack_parses
from morphcfg.dictionary.parsing import Derivation, parse_form, parse_lemma


def parse_sections(
    inflections: Sequence[Inflection],
    prefixes: Sequence[str],
    ending_numbers: Mapping[str, int],
    tag_weights: Mapping[str, int],
) -> dict[str, bytes]:
    """Return the sections of the parse table.

    `inflections` are the columns, in order. `prefixes` are their chains as spelt, such as nejne.
    The rows come in blocks, each with a row for every ending: one block for no prefix, one for
    lemmas (under the stand-in prefix AS_LEMMA), and one for each of `prefixes`.
    """
    first_row = first_rows(prefixes, len(ending_numbers))
    row_count = len(first_row) * len(ending_numbers)
    rows: list[dict[int, Parse]] = [{} for _ in range(row_count)]

    def store(prefix: str, ending: str, column: int, parse: Parse) -> None:
        if parse:
            rows[first_row[prefix] + ending_numbers[ending]][column] = parse

    form_parses: dict[object, Parse] = {}
    for column, inflection in enumerate(inflections):
        for ending in inflection.citations:
            store(AS_LEMMA, ending, column, _without_infixes(parse_lemma(inflection, ending)))
        for prefix in inflection.chains_by_form:
            for ending in inflection.tags_by_ending:
                key = _parse_key(prefix, inflection, ending)
                if key not in form_parses:
                    derivations = parse_form(prefix, inflection, ending, tag_weights)
                    form_parses[key] = _without_infixes(derivations)
                store(prefix, ending, column, form_parses[key])
    return pack_parses(rows, len(inflections))


def number_endings(inflections: Sequence[Inflection]) -> dict[str, int]:
    """Number all endings of forms and lemmas, in sorted order."""
    endings: set[str] = set()
    for inflection in inflections:
        endings.update(inflection.citations, inflection.tags_by_ending)
    # The endings are stored joined by tabs, and splitting an empty text gives one empty ending.
    # So a dictionary without words must number that ending too.
    return {ending: number for number, ending in enumerate(sorted(endings) or [""])}


def _without_infixes(derivations: list[Derivation]) -> Parse:
    """Drop the derivations with infixes. The lookup skips infixes before it asks the table."""
    return tuple(derivation for derivation in derivations if not derivation.infixes)


def _parse_key(prefix: str, inflection: Inflection, ending: str) -> tuple[object, ...]:
    """Return all that the parse of an ending depends on: the chains and tags that can combine.

    The ending's letters are not part of it, so one run of the parser serves many endings.
    """
    return tuple(
        (chain, tag)
        for chain in inflection.chains_by_form[prefix]
        for tag in inflection.tags_by_ending[ending]
        if inflection.tag_with_prefixes(chain, tag)
    )
