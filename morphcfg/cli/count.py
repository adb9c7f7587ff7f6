"""morphcfg count"""

from __future__ import annotations

import click

from morphcfg.cli import options, streams
from morphcfg.morphology import Morphology


@click.command(context_settings={"ignore_unknown_options": True})  # -5 is a number
@click.argument("number")
@click.argument("phrase", nargs=-1, metavar="[PHRASE]")
@click.option(
    "--case", default="1", metavar="CASE", help="1-7, or Nom-Ins. The nominative by default."
)
@click.option("--words", is_flag=True, help="Write the number in words.")
@options.phrase
@options.language
@options.user_files
def count(
    number: str,
    phrase: tuple[str, ...],
    case: str,
    words: bool,
    kind: str | None,
    preposition: str | None,
    language: str,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Put a number before a noun phrase, and make them agree.

    \b
    Examples:
      morphcfg count 5 "nová zpráva" --case 7
      morphcfg count 25 --case 2 --words
    """
    if unknown := [word for word in (number, *phrase) if word.startswith("--")]:
        raise click.NoSuchOption(unknown[0])
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    text = czech.count(
        number,
        " ".join(phrase),
        case,
        words=words,
        kind=kind,
        preposition=preposition,
        warn=streams.say,
        language=language,
    )
    streams.write(text + "\n")
