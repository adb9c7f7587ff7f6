"""morphcfg grammar"""

from __future__ import annotations

import click

from morphcfg.cfg.grammar import Grammar
from morphcfg.cli import options, streams
from morphcfg.compiler.loading import read_user_files
from morphcfg.compiler.nodes import unknown
from morphcfg.dictionary.rules import FORM, all_rules
from morphcfg.formats.grammars import rule_lines
from morphcfg.words.analysis import load_analyzer


@click.command()
@click.argument("paradigm", required=False)
@options.user_files
def grammar(paradigm: str | None, lexicons: tuple[str, ...], paradigms: tuple[str, ...]) -> None:
    """Print the compiled rules of a paradigm, a lemma, or all.

    \b
    Example:
      morphcfg grammar matka
    """
    lexicon = load_analyzer(read_user_files(lexicons, paradigms)).lexicon
    # A dictionary lists the model word's inflection before the others of its paradigm.
    inflections = [i for d in lexicon.dictionaries for i in d.all_inflections()]
    models = {inflection.paradigm: inflection for inflection in reversed(inflections)}
    if paradigm is None:
        chosen = [models[name] for name in sorted(models)]
    elif paradigm in models:
        chosen = [models[paradigm]]
    elif not (chosen := [word.inflection for word in lexicon.lexemes(paradigm)]):
        raise click.ClickException(unknown("paradigm or lemma", paradigm, models))
    streams.write(
        "\n".join(
            "".join(f"{x}\n" for x in rule_lines(Grammar(FORM, all_rules(i)))) for i in chosen
        )
    )
