"""From expanded words to the bytes of a dictionary."""

from __future__ import annotations

import gc
import json
import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from os.path import commonprefix
from pathlib import Path
from typing import Any

from morphcfg.compiler.analogies import analogy_sections
from morphcfg.compiler.book import Book, book_of, builtin_book, read_book
from morphcfg.compiler.counts import Counts, read_counts
from morphcfg.compiler.entries import REMOVED, read_folder
from morphcfg.compiler.expansion import Expanded, Expander
from morphcfg.compiler.family_links import Listed, family_sections, read_listed
from morphcfg.compiler.lexicon_files import LexiconFile
from morphcfg.compiler.paradigm import check_book
from morphcfg.compiler.parses import parse_sections
from morphcfg.compiler.vocabulary import vocabulary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import USERS_WORD
from morphcfg.dictionary.stems import pack_stems
from morphcfg.dictionary.storage import pack, pack_texts
from morphcfg.shipped import shipped_table
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import UNKNOWN
from morphcfg.text.saving import write_atomically


def project_words(root: Path) -> tuple[Book, list[Expanded]]:
    """Read the folders paradigms/ and lexicon/."""
    book = read_book(root / "paradigms")
    check_book(book)
    curated, imported = (read_folder(root / "lexicon" / rank) for rank in ("curated", "imported"))
    return book, vocabulary(Expander(book), curated, imported)


def compile_project(root: Path, fingerprint: str = "") -> bytes:
    was_collecting = gc.isenabled()
    gc.disable()  # millions of objects arise and none is garbage
    try:
        book, words = project_words(root)
        listed = read_listed(root / "lexicon/families", {word.entry.lemma for word in words})
        counts = read_counts(root / "lexicon/counts")
        return compile_builtin(book, words, counts, listed, fingerprint)
    finally:
        if was_collecting:
            gc.enable()


def compile_checkout(root: str, fingerprint: str, target: str) -> bytes:
    """Compile, and keep the result for the next process."""
    if sys.stderr and sys.stderr.isatty():
        print("Compiling paradigms/ and lexicon/ ...", file=sys.stderr)
    data = compile_project(Path(root), fingerprint)
    with suppress(OSError):  # a read-only checkout compiles every time
        Path(target).parent.mkdir(exist_ok=True)
        write_atomically(Path(target), data)
    return data


def patterns_of(book: Book) -> dict[str, Any]:
    """What a dictionary's header holds of the paradigm files."""
    compounds = [pattern for group in book.compounds.values() for pattern in group]
    return {
        "shapes": list(book.shapes.values()),
        "compounds": compounds,
        "formations": list(book.formations.values()),
    }


def _last_letters(words: Iterable[Expanded], pattern: str) -> list[str]:
    """How the forms of such words end. One that does not inflect is no head of a compound."""
    fits = matcher(pattern)
    heads = [i for i in {word.inflection for word in words} if fits(i.lemma_tag or UNKNOWN)]
    endings = [{cell.ending[-2:] for cell in i.cells if fits(cell.tag)} for i in heads]
    return sorted({ending for own in endings if len(own) > 1 for ending in own})


def compile_builtin(
    book: Book, words: list[Expanded], counts: Counts, listed: Listed, fingerprint: str = ""
) -> bytes:
    """A dictionary that can also rank and guess."""
    header = {
        "fingerprint": fingerprint,
        **patterns_of(book),
        "head_endings": {f.head: _last_letters(words, f.head) for f in book.formations.values()},
        "tags": counts.tags,
        "favourites": counts.favourites,
        "respellings": list(shipped_table("paradigms/words/respellings.yaml").values()),
    }
    families = family_sections(words, counts, listed)
    return compile_words(words, counts.weigh(words), header, families, guessing=True)


def _names(words: Sequence[Expanded]) -> dict[Inflection, str]:
    """Name each inflection: Matka for the model word's, Matka_ňka for another of its paradigm."""
    models = [word.inflection for word in words if word.entry.lemma == word.entry.paradigm]
    by_size = [inflection for inflection, _ in Counter(w.inflection for w in words).most_common()]
    names: dict[Inflection, str] = {}
    uses: Counter[str] = Counter()
    for inflection in dict.fromkeys([*models, *by_size]):
        name = inflection.name
        if uses[name]:
            name += f"_{inflection.citation}"
        uses[name] += 1
        names[inflection] = name if uses[name] == 1 else f"{name}_{uses[name]}_"
    return {inflection: names[inflection] for inflection in by_size}  # small numbers are quick


def _prefixed_starts(inflections: Iterable[Inflection]) -> dict[str, str]:
    """Each run of prefixes, and how every word that has it begins: nev gives nevo."""
    starts: dict[str, set[str]] = {}
    for inflection in inflections:
        for chain in inflection.chains[1:]:
            form = "".join(prefix.form for prefix in chain)
            starts.setdefault(form, set()).add(form + chain[-1].before)
    return {form: commonprefix(list(starts[form])) for form in sorted(starts)}  # noqa: RUF071


def _layout(inflection: Inflection) -> str:
    names, _, tags = zip(*inflection.cells, strict=True)
    shared = [inflection.paradigm, inflection.lemma_tag, names, tags]
    layout = [*shared, inflection.prefixes, inflection.infixes, inflection.traits]
    return json.dumps(layout, ensure_ascii=False, separators=(",", ":"))


def compile_words(
    words: Sequence[Expanded],
    weights: Sequence[int],
    header: Mapping[str, Any],
    families: Mapping[str, bytes],
    *,
    guessing: bool,
) -> bytes:
    names = _names(words)
    numbers = {inflection: number for number, inflection in enumerate(names)}
    stems: dict[str, dict[int, int]] = {}
    for word, weight in zip(words, weights, strict=True):
        stems.setdefault(word.stem, {})[numbers[word.inflection]] = weight

    layouts: dict[str, int] = {}
    inflections = []
    for inflection, name in names.items():
        layout = layouts.setdefault(_layout(inflection), len(layouts))
        citations = "\t".join(inflection.citations)
        endings = "\t".join(cell.ending for cell in inflection.cells)
        inflections.append(f"{name}\n{layout}\n{citations}\n{endings}")

    prefixes = _prefixed_starts(names)
    infixes = sorted({infix.form for inflection in names for infix in inflection.infixes})
    alphabet = "".join(sorted(set("".join(stems))))
    return pack(
        {
            **header,
            "prefixes": prefixes,
            "infixes": infixes,
            "alphabet": alphabet,
        },
        {
            **pack_stems(stems),
            **families,
            "inflections": pack_texts(inflections),
            "layouts": pack_texts(layouts),
            **parse_sections(list(names), list(prefixes), header["tags"]),
            **(analogy_sections(words, numbers, header["tags"]) if guessing else {}),
        },
    )


def user_book(paradigms: Iterable[tuple[str, str]]) -> tuple[Book, list[str]]:
    """The built-in paradigms with the user's, and the names of the user's."""
    base = builtin_book()
    book = book_of(paradigms, base)
    own = [name for name, node in book.paradigms.items() if base.paradigms.get(name) is not node]
    check_book(book, own)
    return book, own


def compile_user_files(
    tag_weights: Mapping[str, int],
    lexicons: Sequence[tuple[str, str]],
    paradigms: Sequence[tuple[str, str]],
) -> bytes:
    book, _ = user_book(paradigms)
    expander = Expander(book)
    entries = [entry for source in lexicons for entry in LexiconFile(*source, expander).entries()]
    words = vocabulary(expander, entries)
    header = {
        "removed": [entry.lemma for entry in entries if entry.paradigm == REMOVED],
        "tags": tag_weights,
        **patterns_of(book),
    }
    families = family_sections(words, None, Listed())
    return compile_words(words, [USERS_WORD] * len(words), header, families, guessing=False)
