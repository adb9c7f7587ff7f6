"""morphcfg grammar: the context-free rules that the paradigms compile into."""

from __future__ import annotations

import click

from morphcfg.cfg.grammar import Grammar
from morphcfg.cli import driver, options
from morphcfg.compiler.loading import read_user_files
from morphcfg.compiler.nodes import unknown_name_message
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.rules import FORM, all_rules
from morphcfg.formats.grammars import rule_lines
from morphcfg.words.analysis import load_analyzer


@click.command()
@click.argument("paradigm", required=False)
@options.user_paths
def grammar(paradigm: str | None, user_paths: options.UserPaths) -> None:
    """Print the compiled rules of a paradigm, a lemma, or all.

    \b
    Example:
      morphcfg grammar matka
    """
    lexicon = load_analyzer(read_user_files(user_paths.lexicons, user_paths.paradigms)).lexicon
    # The inflection of each paradigm's model word, which a dictionary lists before the others.
    models: dict[str, Inflection] = {}
    for dictionary in lexicon.dictionaries:
        for inflection in dictionary.all_inflections():
            models.setdefault(inflection.paradigm, inflection)
    if paradigm is None:
        chosen = [models[name] for name in sorted(models)]
    elif paradigm in models:
        chosen = [models[paradigm]]
    elif lexemes := lexicon.lexemes(paradigm):
        chosen = [lexeme.inflection for lexeme in lexemes]
    else:
        raise click.ClickException(unknown_name_message("paradigm or lemma", paradigm, models))
    blocks = ["\n".join(rule_lines(Grammar(FORM, all_rules(inflection)))) for inflection in chosen]
    driver.write("\n\n".join(blocks) + "\n")
