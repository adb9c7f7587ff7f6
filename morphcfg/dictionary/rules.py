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
from morphcfg.tags.positions import VARIANT

FORM = "Form"
LEMMA = "Lemma"


def stem_symbol(inflection: Inflection) -> str:
    """The pre-terminal that the trie gives to the stems of this inflection."""
    return f"Stem{inflection.name}"


def terminals(rules: Iterable[Rule]) -> Iterable[Terminal]:
    return dict.fromkeys(s for rule in rules for s in rule.rhs if isinstance(s, Terminal))


def _spelt(text: str) -> tuple[Terminal, ...]:
    return (Terminal(text),) if text else ()


def _cell_symbol(inflection: Inflection, cell: Cell) -> str:
    variant = cell.tag[VARIANT]
    return inflection.name + cell.name + ("" if variant == "-" else f"_{variant}")


def _stems(inflection: Inflection) -> list[tuple[str, ...]]:
    stem = stem_symbol(inflection)
    return [(stem,), *((stem, symbol_name(infix.name)) for infix in inflection.infixes)]


def _infix_rules(inflection: Inflection) -> Iterator[Rule]:
    for infix in inflection.infixes:
        symbol = symbol_name(infix.name)
        yield Rule(symbol, (symbol, Terminal(infix.form)))
        yield Rule(symbol, (Terminal(infix.form),))


def form_rules(
    inflection: Inflection, cells: Sequence[Cell], chains: Sequence[tuple[Prefix, ...]]
) -> Iterator[Rule]:
    """The rules for some of an inflection's cells behind some of its prefix chains."""
    form = FORM + inflection.name
    yield Rule(FORM, (form,))
    for chain in chains:
        prefixes = [symbol_name(prefix.name) for prefix in chain]
        suff = f"Suff{inflection.name}{''.join(prefixes)}"
        allowed = [cell for cell in cells if inflection.prefixed(chain, cell.tag)]
        if allowed:
            yield from (Rule(form, (*prefixes, *stem, suff)) for stem in _stems(inflection))
            yield from (Rule(suff, (_cell_symbol(inflection, cell),)) for cell in allowed)
    for cell in cells:
        yield Rule(_cell_symbol(inflection, cell), _spelt(cell.ending), cell.tag)
    for prefix in dict.fromkeys(prefix for chain in chains for prefix in chain):
        yield Rule(symbol_name(prefix.name), _spelt(prefix.form), prefix.sets)
    yield from _infix_rules(inflection)


def lemma_rules(inflection: Inflection) -> Iterator[Rule]:
    citation = inflection.name + LEMMA
    yield from (Rule(LEMMA, (*stem, citation)) for stem in _stems(inflection))
    yield from (Rule(citation, _spelt(ending)) for ending in inflection.citations)
    yield from _infix_rules(inflection)


def all_rules(inflection: Inflection) -> list[Rule]:
    return [*form_rules(inflection, inflection.cells, inflection.chains), *lemma_rules(inflection)]
