"""morphcfg parse"""

from __future__ import annotations

import sys
from itertools import islice
from pathlib import Path

import click

from morphcfg.cfg import workbench
from morphcfg.cfg.atomic import has_features
from morphcfg.cfg.notation import read_grammar
from morphcfg.cfg.search import ORDERS, STEP_LIMIT
from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.compiler.sources import read_source
from morphcfg.errors import ParseError
from morphcfg.formats.grammars import grammar_faults, tokens_of, view_lines, why_no_tree
from morphcfg.formats.trees import TREES
from morphcfg.text.cleaning import tidy


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path), metavar="GRAMMAR")
@click.argument("tokens", nargs=-1, metavar="[TOKEN]...")
@click.option("--chars", is_flag=True, help="Each character is a token.")
@options.algorithm
@click.option("--search", type=click.Choice(ORDERS), default="depth", help="How to backtrack.")
@click.option(
    "--step-limit",
    type=click.IntRange(1),
    default=STEP_LIMIT,
    show_default=True,
    metavar="N",
    help="Where backtracking gives up.",
)
@click.option(
    "--features",
    type=click.Choice(workbench.METHODS),
    default="unify",
    help="How to treat non-atomic categories.",
)
@click.option("--format", "output", type=click.Choice(list(TREES)), default="brackets")
@click.option("--count", is_flag=True, help="Print only the number of trees.")
@click.option(
    "--max-trees", type=click.IntRange(0, sys.maxsize), metavar="N", help="Print at most N trees."
)
@options.trace
@click.option("--stats", is_flag=True, help="Show the work done on stderr.")
@click.option(
    "--show",
    type=click.Choice(["rules", "cnf", "left-corners"]),
    help="Parse nothing, and print the atomic rules, Chomsky normal form or left-corner table.",
)
@options.input_file
def parse(
    file: Path,
    tokens: tuple[str, ...],
    chars: bool,
    algorithm: str | None,
    search: str,
    step_limit: int,
    features: str,
    output: str,
    count: bool,
    max_trees: int | None,
    trace: bool,
    stats: bool,
    show: str | None,
    path: str | None,
    encoding: str | None,
) -> None:
    """Parse with any context-free grammar.

    The grammar is in NLTK's notation. The sentence is the tokens, or each line of the input.

    \b
    Example:
      morphcfg parse examples/english.cfg --algorithm earley --trace she saw stars
    """
    if tokens and path:
        raise click.UsageError("give tokens or --input, not both")
    written = read_source(file)
    grammar, algorithm = read_grammar(*written), algorithm or "chart"
    for fault in grammar_faults(grammar, *written, "en"):
        streams.say(fault)
    if show:
        idle = ("chars", "algorithm", "output", "count", "max_trees", "trace", "stats", "path")
        options.warn_idle("with --show", *idle, "search", "step_limit", "encoding")
        streams.write("".join(f"{line}\n" for line in view_lines(grammar, show, features)))
        return
    if has_features(grammar) and features == "unify" and algorithm not in ("chart", "earley"):
        streams.say(f"{algorithm} has no chart to unify in, so it uses --features backbone")
    if algorithm in ("chart", "earley", "cyk", "ghr"):
        options.warn_idle(f"on {algorithm}, which does not backtrack", "search", "step_limit")
    if count:
        options.warn_idle("with --count", "output", "max_trees")
    sys.set_int_max_str_digits(0)

    def answer(text: str, place: str) -> bool:
        words = tokens_of(text, grammar, chars=chars)
        parses = workbench.parse(
            grammar,
            words,
            algorithm=algorithm,
            search=search,
            features=features,
            step_limit=step_limit,
            trace=streams.show if trace else None,
        )
        if count:
            streams.write(f"{parses.count()}\n")
        for tree in islice(parses, 0 if count else max_trees):
            streams.write(f"{TREES[output](tree)}\n")
        if stats:
            streams.show(", ".join(f"{name}: {number}" for name, number in parses.stats.items()))
        elif features == "expand" and has_features(grammar):
            before, after = parses.stats["rules with features"], parses.stats["atomic rules"]
            streams.say(f"{before} rules expanded to {after}")
        if found := any(parses):
            return found
        streams.say(f"{place}no parse: {why_no_tree(grammar, words, 'en')}")
        return False

    if tokens:
        options.warn_of_arguments(tokens)
        sys.exit(0 if answer(tidy(" ".join(tokens)), "") else 1)
    source = Input(path, encoding)
    for batch in source.batches():
        for number, line in enumerate(batch.lines, batch.number):
            place = f"{source.name}:{number}: "
            try:
                answer(tidy(line), place)
            except ParseError as error:
                streams.say(f"{place}{error}")
                streams.write("?\n" if count else "")
            streams.write("" if count else "\n")
