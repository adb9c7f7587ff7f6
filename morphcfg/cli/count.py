"""morphcfg count: a number with a noun phrase that agrees with it."""

from __future__ import annotations

import click

from morphcfg.cli import driver, options


@click.command(context_settings={"ignore_unknown_options": True})  # -5 is a number
@click.argument("number")
@click.argument("phrase", nargs=-1, metavar="[PHRASE]")
@click.option(
    "--case", default="1", metavar="CASE", help="1-7, or Nom-Ins. The nominative by default."
)
@click.option("--words", is_flag=True, help="Write the number in words.")
@options.kind
@options.preposition
@options.language
@options.user_paths
def count(
    number: str,
    phrase: tuple[str, ...],
    case: str,
    words: bool,
    kind: str | None,
    preposition: str | None,
    language: str,
    user_paths: options.UserPaths,
) -> None:
    """Put a number before a noun phrase, and make them agree.

    \b
    Examples:
      morphcfg count 5 "nová zpráva" --case 7
      morphcfg count 25 --case 2 --words
    """
    for argument in (number, *phrase):
        if argument.startswith("--"):  # click was told to let unknown options through
            raise click.NoSuchOption(argument)
    text = user_paths.morphology().count(
        number,
        " ".join(phrase),
        case,
        words=words,
        kind=kind,
        preposition=preposition,
        warn=driver.say,
        language=language,
    )
    driver.write(text + "\n")
