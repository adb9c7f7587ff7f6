"""Filling the parse table: the chart parser is run on every ending of every inflection."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.parses import AS_LEMMA, Parse, first_rows, pack_parses
from morphcfg.dictionary.parsing import Derivation, parse_form, parse_lemma


def _outline(prefix: str, inflection: Inflection, ending: str) -> tuple[object, ...]:
    """All that a parse depends on. The letters of the ending are not among it."""
    return tuple(
        (chain, tag)
        for chain in inflection.chains_by_form[prefix]
        for tag in inflection.tags_by_ending[ending]
        if inflection.prefixed(chain, tag)
    )


def parse_sections(
    inflections: Sequence[Inflection], prefixes: Sequence[str], tag_weights: Mapping[str, int]
) -> dict[str, bytes]:
    """The parse table, and the endings that number its rows."""
    spelt = sorted({end for own in inflections for end in (*own.citations, *own.tags_by_ending)})
    endings = {ending: number for number, ending in enumerate(spelt or [""])}
    first_row = first_rows(prefixes, len(endings))
    rows: list[dict[int, Parse]] = [{} for _ in range(len(first_row) * len(endings))]
    parsed: dict[object, list[Derivation]] = {}

    def enter(prefix: str, ending: str, column: int, found: list[Derivation]) -> None:
        if uninfixed := tuple(derivation for derivation in found if not derivation.infixes):
            rows[first_row[prefix] + endings[ending]][column] = uninfixed

    for column, inflection in enumerate(inflections):
        for ending in inflection.citations:
            enter(AS_LEMMA, ending, column, parse_lemma(inflection, ending))
        for prefix in inflection.chains_by_form:
            for ending in inflection.tags_by_ending:
                if (outline := _outline(prefix, inflection, ending)) not in parsed:
                    parsed[outline] = parse_form(prefix, inflection, ending, tag_weights)
                enter(prefix, ending, column, parsed[outline])
    return {"endings": "\t".join(endings).encode(), **pack_parses(rows, len(inflections))}
