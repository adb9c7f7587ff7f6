"""morphcfg export: the lexicon in another program's format."""

from __future__ import annotations

import os
from collections.abc import Iterator
from itertools import islice

import click

from morphcfg.cli import driver, options
from morphcfg.errors import InputError
from morphcfg.maintenance.form_list import FormList
from morphcfg.maintenance.lexc import Lexc
from morphcfg.morphology import analyzer_of
from morphcfg.text.saving import write_atomically

_PARTS_PER_WRITE = 200
_file = click.argument("file", type=click.Path(dir_okay=False, allow_dash=True), default="-")


@click.group()
def export() -> None:
    """Write the lexicon in another program's format.

    Each export says on stderr what it leaves out.

    \b
    Example:
      morphcfg export hunspell cs_CZ
    """


def _say_left_out(omission: str) -> None:
    driver.say(f"left out: {omission}")


def _in_chunks(parts: Iterator[str]) -> Iterator[bytes]:
    while chunk := list(islice(parts, _PARTS_PER_WRITE)):
        yield "".join(chunk).encode()


def _write(exporter: FormList | Lexc, file: str) -> None:
    """Write an export to a file, or to stdout for a hyphen, and say what it leaves out."""
    for omission in exporter.omissions():
        _say_left_out(omission)
    chunks = _in_chunks(exporter.texts())
    if file == "-":
        driver.write_each(chunks)
        return
    try:
        if os.path.exists(file) and not os.path.isfile(file):  # a device or a named pipe
            with open(file, "wb") as stream:
                stream.writelines(chunks)
        else:
            write_atomically(file, chunks)
    except OSError as error:
        raise InputError(f"cannot write {file}: {error.strerror}") from None


@export.command()
@_file
@click.option(
    "--standard", is_flag=True, help="Leave out colloquial and archaic forms, and abbreviations."
)
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["tsv", "unimorph"]),
    default="tsv",
    help="tsv has form, lemma and tag. unimorph has lemma, form and UniMorph's tag.",
)
@options.any_grammar
def forms(file: str, standard: bool, output_format: str, user_paths: options.UserPaths) -> None:
    """Write every form with its lemma and tag, to FILE or stdout.

    \b
    Example:
      morphcfg export forms --standard --format unimorph ces.tsv
    """
    lexicon = analyzer_of(user_paths.morphology()).lexicon
    _write(FormList(lexicon, standard=standard, unimorph=output_format == "unimorph"), file)


@export.command()
@_file
@options.any_grammar
def lexc(file: str, user_paths: options.UserPaths) -> None:
    """Write an analyser for foma and HFST, to FILE or stdout.

    \b
    Example:
      morphcfg export lexc czech.lexc
      foma -e 'read lexc czech.lexc' -e 'save stack czech.foma' -s
    """
    _write(Lexc(analyzer_of(user_paths.morphology()).lexicon), file)


@export.command()
@click.argument("folder", type=click.Path(file_okay=False))
@options.any_grammar
def hunspell(folder: str, user_paths: options.UserPaths) -> None:
    """Write morphcfg.aff and morphcfg.dic, for PostgreSQL, Elasticsearch, OpenSearch and Solr.

    \b
    Example:
      morphcfg export hunspell cs_CZ --lexicon my-words.tsv
    """
    paths = user_paths.morphology().export_hunspell(folder, warn=_say_left_out)
    driver.say(f"wrote {' and '.join(paths)}")
