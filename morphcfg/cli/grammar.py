"""morphcfg grammar: the context-free rules that the paradigms compile into."""

from __future__ import annotations

import click

from morphcfg.cli import driver, options
from morphcfg.formats.grammars import rule_lines
from morphcfg.maintenance.rule_listing import RuleListing

_HOW_TO_PARSE = "# Each letter is a token: morphcfg parse --chars FILE WORD"


@click.command()
@click.argument("names", nargs=-1, metavar="[PARADIGM|LEMMA]...")
@click.option(
    "--complete", is_flag=True, help="Print one grammar with its stems, for `morphcfg parse`."
)
@options.any_grammar
def grammar(names: tuple[str, ...], complete: bool, user_paths: options.UserPaths) -> None:
    """Print the compiled rules of a paradigm, a lemma, or all.

    \b
    Examples:
      morphcfg grammar matka
      morphcfg grammar --complete matka dělat > words.cfg
    """
    listing = RuleListing(user_paths.files(), driver.say)
    if complete:
        lines = rule_lines(listing.complete_grammar(names), before_label="# ")
        driver.write_lines([_HOW_TO_PARSE, *lines])
    else:
        blocks = ["\n".join(rule_lines(rules)) for rules in listing.grammars(names)]
        driver.write("\n\n".join(blocks) + "\n")
