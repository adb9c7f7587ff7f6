"""The context-free rules of a compiled paradigm.

Form      → FormMatka                    FormMladý → Nej Ne StemMladý SuffMladýNejNe
FormMatka → StemMatka SuffMatka          FormDělat → StemDělat Iter SuffDělat
SuffMatka → MatkaS3 | …                  Iter      → Iter 'áv' | 'áv'
MatkaS3   → 'ce'   NNFS3-----A----       Ne        → 'ne'   ..........N....
Lemma     → StemMatka MatkaLemma         MatkaLemma → 'ka'

A cell's rule is labelled with its tag, and a prefix's rule with what it writes over that tag.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from morphcfg.cfg.grammar import Rule, Terminal
from morphcfg.dictionary.inflection import Cell, Inflection, Prefix, symbol_name
from morphcfg.tags.positions import BASIC, VARIANT

# The start symbols: one for the forms of a word, and one for its lemma
FORM = "Form"
LEMMA = "Lemma"


def stem_symbol(inflection: Inflection) -> str:
    """Return the pre-terminal that the trie gives to the stems of this inflection."""
    return f"Stem{inflection.name}"


def terminals(rules: Iterable[Rule]) -> Iterable[Terminal]:
    """Return each terminal of the rules once."""
    return dict.fromkeys(
        symbol for rule in rules for symbol in rule.rhs if isinstance(symbol, Terminal)
    )


def _terminal_or_empty(text: str) -> tuple[Terminal, ...]:
    """Return the right side of a rule that spells the text. A zero ending has an empty one."""
    return (Terminal(text),) if text else ()


def _cell_symbol(inflection: Inflection, cell: Cell) -> str:
    """Return a cell's non-terminal: MatkaP7, or MatkaP7_6 for its variant 6."""
    variant = cell.tag[VARIANT]
    return inflection.name + cell.name + ("" if variant == BASIC else f"_{variant}")


def _stem_sequences(inflection: Inflection) -> list[tuple[str, ...]]:
    """Return what may stand before an ending: the stem alone, and the stem with each infix."""
    stem = stem_symbol(inflection)
    return [(stem,), *((stem, symbol_name(infix.name)) for infix in inflection.infixes)]


def _infix_rules(inflection: Inflection) -> Iterator[Rule]:
    """Yield the rules by which each infix stands once or more: děl-áv-áv-at."""
    for infix in inflection.infixes:
        symbol = symbol_name(infix.name)
        yield Rule(symbol, (symbol, Terminal(infix.form)))
        yield Rule(symbol, (Terminal(infix.form),))


def form_rules(
    inflection: Inflection, cells: Sequence[Cell], chains: Sequence[tuple[Prefix, ...]]
) -> Iterator[Rule]:
    """Yield the rules for some of an inflection's cells behind some of its prefix chains."""
    form = FORM + inflection.name
    yield Rule(FORM, (form,))
    for chain in chains:
        prefixes = [symbol_name(prefix.name) for prefix in chain]
        suff = f"Suff{inflection.name}{''.join(prefixes)}"
        allowed = [cell for cell in cells if inflection.tag_with_prefixes(chain, cell.tag)]
        if allowed:
            for stem in _stem_sequences(inflection):
                yield Rule(form, (*prefixes, *stem, suff))
            yield from (Rule(suff, (_cell_symbol(inflection, cell),)) for cell in allowed)
    for cell in cells:
        yield Rule(_cell_symbol(inflection, cell), _terminal_or_empty(cell.ending), cell.tag)
    for prefix in dict.fromkeys(prefix for chain in chains for prefix in chain):
        yield Rule(symbol_name(prefix.name), _terminal_or_empty(prefix.form), prefix.sets)
    yield from _infix_rules(inflection)


def lemma_rules(inflection: Inflection) -> Iterator[Rule]:
    """Yield the rules that make a lemma of a stem, any infixes and a citation ending."""
    if not inflection.citations:  # a paradigm that no word follows yet
        return
    citation = inflection.name + LEMMA
    yield from (Rule(LEMMA, (*stem, citation)) for stem in _stem_sequences(inflection))
    yield from (Rule(citation, _terminal_or_empty(ending)) for ending in inflection.citations)
    yield from _infix_rules(inflection)


def all_rules(inflection: Inflection) -> list[Rule]:
    """Return the rules for all of an inflection's forms and for its lemma."""
    return [*form_rules(inflection, inflection.cells, inflection.chains), *lemma_rules(inflection)]
