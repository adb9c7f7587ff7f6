"""morphcfg grammar"""

from __future__ import annotations

import click

from morphcfg.builtin import builtin_dictionary
from morphcfg.formats.rules import rule_lines
from morphcfg.rules import all_rules


@click.command()
@click.argument("paradigm", required=False)
def grammar(paradigm: str | None) -> None:
    """Print the compiled rules of a paradigm."""
    models = {i.paradigm: i for i in reversed(builtin_dictionary().all_inflections())}
    if paradigm and paradigm not in models:
        raise click.ClickException(f"unknown paradigm {paradigm!r}")
    for name in [paradigm] if paradigm else sorted(models):
        click.echo("\n".join(rule_lines(all_rules(models[name]))))
