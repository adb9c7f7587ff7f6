"""python -m tools.score_stems FILE.conllu=FLOOR...: score the export by PostgreSQL's ts_lexize.

lemma    the words whose gold lemma is among their stems, as tools/score.py counts lemmas
stems    the mean number of stems of a word
"""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from morphcfg import Morphology
from tools.postgres import postgres_with
from tools.score import same_lemma, words

_CREATE = (
    "CREATE TEXT SEARCH DICTIONARY cs (TEMPLATE = ispell, DictFile = morphcfg, AffFile = morphcfg)"
)
_MEGABYTES = "SELECT sum(total_bytes)::int / 1000000 FROM pg_backend_memory_contexts"


def main(arguments: list[str]) -> int:
    status = 0
    with TemporaryDirectory() as folder:
        Morphology().export_hunspell(folder)
        with postgres_with(Path(folder)) as query:
            query(_CREATE)
            started = time.perf_counter()
            _, megabytes = query(f"SELECT ts_lexize('cs', 'psa'); {_MEGABYTES}").split()
            print(f"loading: {time.perf_counter() - started:.1f} s, {megabytes} MB")
            for path, _, floor in (argument.partition("=") for argument in arguments):
                gold = words(Path(path).read_text(encoding="utf-8"))
                forms = " ".join(sorted({token.form for token in gold}))
                table = f"unnest(string_to_array('{forms}', ' ')) word"
                stems = json.loads(
                    query(f"SELECT json_object_agg(word, ts_lexize('cs', word)) FROM {table}")
                )
                found = [set(stems[token.form] or ()) for token in gold]
                pairs = zip(found, gold, strict=True)
                share = (
                    100
                    * sum(any(same_lemma(s, token) for s in own) for own, token in pairs)
                    / len(gold)
                )
                mean = sum(map(len, found)) / len(gold)
                print(f"{Path(path).name}: lemma={share:.2f} stems={mean:.2f}")
                status |= share < float(floor or 0)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
