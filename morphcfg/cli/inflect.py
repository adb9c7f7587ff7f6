"""morphcfg inflect"""

from __future__ import annotations

import click

from morphcfg.cli import options, streams
from morphcfg.cli.generate import nothing_found
from morphcfg.formats.tables import tables
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import clean_word


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="LEMMA|PHRASE")
@click.option("--case", metavar="CASE", help="Put a name or phrase into a case: 1-7, or Nom-Ins.")
@click.option("--number", metavar="NUMBER", help="With --case: Sing or Plur.")
@click.option("--tag", default="", help="Choose the word class of a table: NNF, or Gender=Fem.")
@click.option(
    "--guess/--no-guess",
    default=None,
    help="Guess at words that the lexicon lacks. With --case that is the default.",
)
@options.language
@options.user_files
def inflect(
    words: tuple[str, ...],
    case: str | None,
    number: str | None,
    tag: str,
    guess: bool | None,
    language: str,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Print a word's tables, or decline a name or a noun phrase.

    \b
    Examples:
      morphcfg inflect matka
      morphcfg inflect "Jana Nováková" --case 2
    """
    czech, text = Morphology(lexicons=lexicons, paradigms=paradigms), clean_word(" ".join(words))
    guessing = guess is not False
    options.warn_of_arguments(words)
    if case or number:
        streams.write(czech.inflect(text, case or 1, number, guess=guessing) + "\n")
    elif " " in text:
        streams.write(
            "".join(f"{n}. {czech.inflect(text, n, guess=guessing)}\n" for n in range(1, 8))
        )
    else:
        if not (words_found := czech.homonyms(text, tag, guess=bool(guess))):
            raise nothing_found(czech, text, tag)
        shown = dict.fromkeys(tables(forms, language) for forms in words_found)
        streams.write("\n\n".join(shown))
