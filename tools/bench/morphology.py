"""Analysis and generation, on workloads made from wordfreq's Czech list."""

from __future__ import annotations

import random
import sys
from collections.abc import Iterable
from pathlib import Path

from wordfreq import get_frequency_dict

from morphcfg import Morphology
from morphcfg.text.cleaning import bare
from tools.bench.timing import MORPHCFG, Job, compare, peer

ANALYZE = [MORPHCFG, "analyze", "--format", "vertical"]
LIBRARY = ("lemmatize", "analyze", "analyze_many")
PEERS = ("majka", "simplemma", "morphodita")


def saved(path: Path, lines: Iterable[str]) -> Path:
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
    return path


def _tokens(count: int) -> list[str]:
    frequency = get_frequency_dict("cs", "large")
    return random.Random(1).choices(list(frequency), list(frequency.values()), k=count)


def _commonest(count: int | None) -> list[str]:
    return list(get_frequency_dict("cs", "large"))[:count]


def _beside_peers(words: Path) -> dict[str, Job]:
    called = {name: Job(peer(name), words) for name in (*LIBRARY, *PEERS)}
    return {"morphcfg": Job(ANALYZE, words)} | called


def text(folder: Path, rounds: int) -> None:
    words = saved(folder / "tokens", _tokens(1_000_000))
    jobs = _beside_peers(words) | {"morphcfg --guess": Job([*ANALYZE, "--guess"], words)}
    compare("(a) 1,000,000 tokens, sampled by frequency", jobs, rounds)


def distinct(folder: Path, rounds: int) -> None:
    words = saved(folder / "distinct", _commonest(200_000))
    compare("(b) the 200,000 commonest words", _beside_peers(words), rounds)


def cold(folder: Path, rounds: int) -> None:
    word = saved(folder / "word", ["matce"])
    imports = {
        "import click, marisa_trie": Job([sys.executable, "-c", "import click, marisa_trie"], word)
    }
    compare("(c) one word, cold", imports | {"morphcfg": Job(ANALYZE, word)}, 10 * rounds)
    compare("(c) the peers", _beside_peers(word), rounds)


def generation(folder: Path, rounds: int) -> None:
    czech = Morphology()
    readings = (czech.analyze(word)[0] for word in _commonest(15_000))
    lemmas = list(dict.fromkeys(reading.lemma for reading in readings if reading.paradigm))
    jobs = {
        "morphcfg": Job(
            [MORPHCFG, "generate", "--format", "vertical"], saved(folder / "lemmas", lemmas)
        ),
        "morphodita": Job(peer("morphodita_generate"), saved(folder / "bare", map(bare, lemmas))),
    }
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
    lemmas = dict.fromkeys(czech.lemmatize(word) for word in _commonest(150_000))
    forms = sorted({reading.form for lemma in lemmas for reading in czech.generate(lemma)})
    words = saved(folder / "forms", chance.sample(forms, min(len(forms), 1_500_000)))
    jobs = {f"--jobs {n}": Job([*ANALYZE, "--jobs", str(n)], words, cores=n) for n in (2, 1)}
    compare("1,500,000 distinct forms", jobs, rounds)


def compiling(folder: Path, rounds: int) -> None:
    code = "import pathlib, morphcfg.compiler.build as b; b.compile_project(pathlib.Path())"
    job = Job([sys.executable, "-c", code], saved(folder / "nothing", []))
    compare("Compiling the whole lexicon", {"morphcfg": job}, 1)
