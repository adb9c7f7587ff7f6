"""Analysis and generation, on the prose in the folder data/text beside $GOLD."""

from __future__ import annotations

import lzma
import os
import random
import re
import sys
from collections import Counter
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from morphcfg import Morphology
from morphcfg.text.cleaning import bare
from tools.bench.timing import MORPHCFG, Job, builds, compare, peer

ANALYZE = [MORPHCFG, "analyze", "--format", "vertical"]
LIBRARY = ("lemmatize", "analyze")
PEERS = ("majka", "simplemma", "morphodita")
_PASSAGE = 10_000  # words


def saved(path: Path, lines: Iterable[str]) -> Path:
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
    return path


@cache
def _prose() -> list[str]:
    """The words of all the texts, with their capitals."""
    paths = sorted(Path(os.environ.get("GOLD", ""), "../data/text").glob("*.txt.xz"))
    if not paths:
        sys.exit("GOLD names no folder with data/text/*.txt.xz beside it.")
    texts = (lzma.decompress(path.read_bytes()).decode() for path in paths)
    return [word for text in texts for word in re.findall(r"[^\W\d_]+", text)]


def _tokens(count: int) -> list[str]:
    """Passages from all over the prose."""
    words, passages = _prose(), count // _PASSAGE
    starts = (at * (len(words) - _PASSAGE) // passages for at in range(passages))
    return [word for start in starts for word in words[start : start + _PASSAGE]]


def commonest(count: int) -> list[str]:
    return [word for word, _ in Counter(_prose()).most_common(count)]


def _beside_peers(words: Path) -> dict[str, Job]:
    ours = builds("morphcfg", Job(ANALYZE, words))
    for name in LIBRARY:
        ours |= builds(name, Job(peer(name), words))
    return ours | {name: Job(peer(name), words) for name in PEERS}


def text(folder: Path, rounds: int) -> None:
    words = saved(folder / "tokens", _tokens(1_000_000))
    jobs = _beside_peers(words) | {"morphcfg --guess": Job([*ANALYZE, "--guess"], words)}
    compare("(a) 1,000,000 words of prose", jobs, rounds)


def distinct(folder: Path, rounds: int) -> None:
    words = saved(folder / "distinct", commonest(200_000))
    compare("(b) the 200,000 commonest words", _beside_peers(words), rounds)


def cold(folder: Path, rounds: int) -> None:
    word = saved(folder / "word", ["matce"])
    imports = {
        "import click, marisa_trie": Job([sys.executable, "-c", "import click, marisa_trie"], word)
    }
    compare("(c) one word, cold", imports | builds("morphcfg", Job(ANALYZE, word)), 10 * rounds)
    compare("(c) the peers", _beside_peers(word), rounds)


def generation(folder: Path, rounds: int) -> None:
    czech = Morphology()
    readings = (czech.analyze(word)[0] for word in commonest(15_000))
    lemmas = list(dict.fromkeys(reading.lemma for reading in readings if reading.paradigm))
    ours = Job([MORPHCFG, "generate", "--format", "vertical"], saved(folder / "lemmas", lemmas))
    theirs = Job(peer("morphodita_generate"), saved(folder / "bare", map(bare, lemmas)))
    jobs = builds("morphcfg", ours) | {"morphodita": theirs}
    compare(f"(d) every form of {len(lemmas):,} common lemmas", jobs, rounds)


def scale(folder: Path, rounds: int) -> None:
    letters, chance = "aábcčdeéěfghiíjklmnoprřsštuůvyýzž", random.Random(1)
    junk = ["".join(chance.choices(letters, k=10)) for _ in range(3_000_000)]
    sizes = {
        "1,000,000 tokens": _tokens(1_000_000),
        "10,000,000 tokens": _tokens(10_000_000),
        "300,000 junk words": junk[:300_000],
        "3,000,000 junk words": junk,
    }
    jobs = {name: Job(ANALYZE, saved(folder / name, words)) for name, words in sizes.items()}
    compare("Ten times the input", jobs, 1)
    czech = Morphology()
    lemmas = dict.fromkeys(czech.lemmatize(word) for word in commonest(150_000))
    forms = sorted({reading.form for lemma in lemmas for reading in czech.generate(lemma)})
    words = saved(folder / "forms", chance.sample(forms, min(len(forms), 1_500_000)))
    jobs = {f"--jobs {n}": Job([*ANALYZE, "--jobs", str(n)], words, cores=n) for n in (2, 1)}
    compare("1,500,000 distinct forms", jobs, rounds)


def compiling(folder: Path, rounds: int) -> None:
    code = "import pathlib, morphcfg.compiler.build as b; b.compile_project(pathlib.Path())"
    job = Job([sys.executable, "-c", code], saved(folder / "nothing", []))
    compare("Compiling the whole lexicon", {"morphcfg": job}, 1)
