"""What an export leaves out of a lexicon, in words. Each function yields a line for each kind."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from morphcfg.dictionary.scores import UNATTESTED
from morphcfg.words.lexicon import Lexicon

_MOST_NAMED = 20


def abbreviated_list(words: Collection[str]) -> str:
    """Join the first few words with commas, and count the rest."""
    named = ", ".join(list(words)[:_MOST_NAMED])
    return f"{named} and {len(words) - _MOST_NAMED:,} more" if len(words) > _MOST_NAMED else named


def omitted_from_all_exports(lexicon: Lexicon) -> Iterator[str]:
    """Yield the kinds of word that the analyser knows by a rule, and that no export holds."""
    if any(not shape.guess_probability for shape in lexicon.token_shapes()):
        yield "tokens that are known by their shape, such as numbers"
    if not lexicon.own_grammar:
        yield "productive compounds and derivatives (20letý), and respellings (theorie)"


def omitted_from_word_lists(lexicon: Lexicon) -> Iterator[str]:
    """Yield the kinds of word that the lookup finds, and that a list of words does not hold."""
    infixes = {infix for part in lexicon.dictionaries for infix in part.inflections_by_infix}
    if infixes:
        yield f"the words that a repeating infix makes (-{'-, -'.join(sorted(infixes))}-)"
    unattested = sum(1 for lexeme in lexicon.all_lexemes() if lexeme.weight == UNATTESTED)
    if unattested:
        yield f"{unattested:,} words that a paradigm derives and no text attests (překuckaně)"
