"""Score the Hunspell export in PostgreSQL: python -m tools.score_stems FILE.conllu[=FLOOR]...

PostgreSQL's function ts_lexize gives the stems of a word, which should include its lemma.

    lemma   The percentage of words with the gold lemma among their stems. If it is below the
            file's FLOOR, the exit status is 1.
    stems   The mean number of stems of a word.
"""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from morphcfg import Morphology
from tools.postgres import RunSql, temporary_postgres
from tools.scoring.figures import Tally
from tools.scoring.gold import is_gold_lemma, read_scored_words

_CREATE_DICTIONARY = (
    "CREATE TEXT SEARCH DICTIONARY cs (TEMPLATE = ispell, DictFile = morphcfg, AffFile = morphcfg)"
)
_SELECT_MEGABYTES_USED = "SELECT sum(total_bytes)::int / 1000000 FROM pg_backend_memory_contexts"


def _print_loading_cost(run_sql: RunSql) -> None:
    """Print the time and memory that a new session needs to stem its first word."""
    started = time.perf_counter()
    _stems, megabytes = run_sql(f"SELECT ts_lexize('cs', 'psa'); {_SELECT_MEGABYTES_USED}").split()
    print(f"loading: {time.perf_counter() - started:.1f} s, {megabytes} MB")


def _find_stems(run_sql: RunSql, forms: Iterable[str]) -> dict[str, set[str]]:
    """Return the stems of each form. The forms must be all letters, as they are not escaped."""
    joined_forms = " ".join(sorted(forms))
    table = f"unnest(string_to_array('{joined_forms}', ' ')) word"
    output = run_sql(f"SELECT json_object_agg(word, ts_lexize('cs', word)) FROM {table}")
    # For an unknown word, ts_lexize gives null.
    return {form: set(stems or ()) for form, stems in json.loads(output).items()}


def _score_treebank(run_sql: RunSql, path: Path) -> dict[str, float]:
    """Return the figures `lemma` and `stems` for the words of a CoNLL-U file."""
    gold_words = read_scored_words(path.read_text(encoding="utf-8"))
    stems_by_form = _find_stems(run_sql, {gold.form for gold in gold_words})
    tally = Tally()
    stem_count = 0
    for gold in gold_words:
        stems = stems_by_form[gold.form]
        tally.count(lemma=any(is_gold_lemma(stem, gold) for stem in stems))
        stem_count += len(stems)
    tally.means["stems"] = stem_count / len(gold_words)
    return tally.figures()


def main(arguments: list[str]) -> int:
    """Export the lexicon, score each file with it, and return the exit status."""
    status = 0
    with TemporaryDirectory() as export_folder:
        Morphology().export_hunspell(export_folder)
        with temporary_postgres(Path(export_folder)) as run_sql:
            run_sql(_CREATE_DICTIONARY)
            _print_loading_cost(run_sql)
            for argument in arguments:
                file_name, _, floor = argument.partition("=")
                path = Path(file_name)
                figures = _score_treebank(run_sql, path)
                print(f"{path.name}: lemma={figures['lemma']:.2f} stems={figures['stems']:.2f}")
                if floor and figures["lemma"] < float(floor):
                    status = 1
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
