"""morphcfg parse: the trees of sentences by a user's context-free grammar."""

from __future__ import annotations

import sys
from dataclasses import asdict, dataclass
from itertools import islice
from pathlib import Path

import click

from morphcfg.cfg import workbench
from morphcfg.cfg.atomic import has_features
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.notation import read_grammar
from morphcfg.cfg.search import ORDERS, STEP_LIMIT
from morphcfg.cli import driver, options
from morphcfg.compiler.sources import read_source
from morphcfg.errors import ParseError, Warn
from morphcfg.formats.grammars import grammar_faults, tokens_of, view_lines, why_no_tree
from morphcfg.formats.trees import TREE_FORMATS
from morphcfg.text.cleaning import normalize_unicode, tidy

_UNIFYING_ALGORITHMS = ("chart", "earley")
# These do not backtrack. ghr is the parser of Graham, Harrison and Ruzzo.
_TABULAR_ALGORITHMS = (*_UNIFYING_ALGORITHMS, "cyk", "ghr")


@dataclass(frozen=True)
class ParseOptions:
    """The options that say how a sentence is parsed, and what is written of its trees."""

    chars: bool  # each character is a token
    algorithm: str | None
    search: str  # the order of backtracking: depth or breadth
    step_limit: int
    features: str  # how features are treated: one of workbench.METHODS
    output_format: str
    count: bool  # only the number of trees is written
    max_trees: int | None
    trace: bool
    stats: bool  # the counts of the work done are shown


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path), metavar="GRAMMAR")
@click.argument("tokens", nargs=-1, metavar="[TOKEN]...")
@options.as_one_argument("parse_options", ParseOptions)
@click.option("--chars", is_flag=True, help="Each character is a token.")
@options.algorithm
@click.option(
    "--search",
    type=click.Choice(ORDERS),
    default="depth",
    help="Backtrack depth first or breadth first.",
)
@click.option(
    "--step-limit",
    type=click.IntRange(1),
    default=STEP_LIMIT,
    show_default=True,
    metavar="N",
    help="Give up backtracking after N steps.",
)
@click.option(
    "--features",
    type=click.Choice(workbench.METHODS),
    default="unify",
    help="How to treat categories with features, such as NP[num=sg].",
)
@click.option(
    "--format", "output_format", type=click.Choice(list(TREE_FORMATS)), default="brackets"
)
@click.option("--count", is_flag=True, help="Print only the number of trees.")
@click.option(
    "--max-trees", type=click.IntRange(0, sys.maxsize), metavar="N", help="Print at most N trees."
)
@options.trace
@click.option("--stats", is_flag=True, help="Show the work done on stderr.")
@click.option(
    "--show",
    "view",
    type=click.Choice(["rules", "cnf", "left-corners"]),
    help="Parse nothing, and print the atomic rules, Chomsky normal form or left-corner table.",
)
@options.input_file
def parse(
    file: Path,
    tokens: tuple[str, ...],
    parse_options: ParseOptions,
    view: str | None,
    input_options: driver.InputOptions,
) -> None:
    """Parse with any context-free grammar.

    The grammar is in NLTK's notation. The sentence is the tokens, or each line of the input.

    \b
    Example:
      morphcfg parse examples/english.cfg --algorithm earley --trace she saw stars
    """
    if tokens and input_options.path:
        raise click.UsageError("give tokens or --input, not both")
    grammar_text, grammar_name = read_source(file)
    grammar_text = normalize_unicode(grammar_text)  # as the tokens are
    grammar = read_grammar(grammar_text, grammar_name)
    for fault in grammar_faults(grammar, grammar_text, grammar_name, "en"):
        driver.say(fault)
    if view:
        unused_options = {*asdict(parse_options), "path", "encoding"} - {"features"}
        options.warn_no_effect("with --show", *unused_options)
        driver.write_lines(view_lines(grammar, view, parse_options.features))
        return
    _warn_of_ignored_options(grammar, parse_options)
    sys.set_int_max_str_digits(0)  # a number of trees may have thousands of digits
    if tokens:
        options.warn_of_arguments(tokens)
        has_tree = _parse_sentence(grammar, " ".join(tokens), parse_options, driver.say)
        sys.exit(0 if has_tree else 1)
    source = driver.Input(input_options)
    for line, warn in driver.lines_with_warn(source, source.batches()):
        try:
            _parse_sentence(grammar, line, parse_options, warn)
        except ParseError as error:
            warn(str(error))
            if parse_options.count:
                driver.write("?\n")
        if not parse_options.count:
            driver.write("\n")  # it ends the trees of this sentence


def _warn_of_ignored_options(grammar: Grammar, parse_options: ParseOptions) -> None:
    algorithm = parse_options.algorithm or "chart"
    asks_to_unify = has_features(grammar) and parse_options.features == "unify"
    if asks_to_unify and algorithm not in _UNIFYING_ALGORITHMS:
        driver.say(f"{algorithm} has no chart to unify in, so it uses --features backbone")
    if algorithm in _TABULAR_ALGORITHMS:
        options.warn_no_effect(f"on {algorithm}, which does not backtrack", "search", "step_limit")
    if parse_options.count:
        options.warn_no_effect("with --count", "output_format", "max_trees")


def _parse_sentence(
    grammar: Grammar, sentence: str, parse_options: ParseOptions, warn: Warn
) -> bool:
    """Write a sentence's trees or their number. If it has none, say why and return False."""
    tokens = tokens_of(tidy(sentence), grammar, chars=parse_options.chars)
    parses = workbench.parse(
        grammar,
        tokens,
        algorithm=parse_options.algorithm or "chart",
        search=parse_options.search,
        features=parse_options.features,
        step_limit=parse_options.step_limit,
        trace=driver.show if parse_options.trace else None,
    )
    if parse_options.count:
        driver.write(f"{parses.count()}\n")
    else:
        for tree in islice(parses, parse_options.max_trees):
            driver.write(f"{TREE_FORMATS[parse_options.output_format](tree)}\n")
    if parse_options.stats:
        driver.show(", ".join(f"{name}: {number}" for name, number in parses.stats.items()))
    elif parse_options.features == "expand" and has_features(grammar):
        before, after = parses.stats["rules with features"], parses.stats["atomic rules"]
        driver.say(f"{before} rules expanded to {after}")
    has_tree = any(parses)
    if not has_tree:
        warn(f"no parse: {why_no_tree(grammar, tokens, 'en')}")
    return has_tree
