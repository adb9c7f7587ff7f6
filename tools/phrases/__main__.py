"""Learn the phrase grammar's weights: python -m tools.phrases GOLD_FOLDER

This writes weights.tsv, plurals.tsv and bearers.tsv, and prints the accuracy on the rows that are
held back. The folders cases/ and data/ lie beside GOLD_FOLDER. No phrase of a table in cases/, of
addressees-dev.tsv or of tests/cases/phrases.tsv is learned.
"""

from __future__ import annotations

import argparse
import os
import random
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import fmean

from morphcfg import Morphology
from morphcfg.phrases.features import Weights
from tools.phrases.bearers import write_bearers
from tools.phrases.fitting import improved_weights, starting_weights
from tools.phrases.learner import Learner, Rival
from tools.phrases.plurals import write_plurals
from tools.phrases.rows import NOT_DECLINED, ROOT, Row, labelled_rows
from tools.phrases.training_set import measured_phrases, measuring_tables, training_rows

_SHIPPED_FOLDER = ROOT / "paradigms/phrases"
_HEADER = (
    "# Made by tools/phrases from UD Czech-CAC (CC BY-SA 4.0), RÚIAN (ČÚZK, CC BY 4.0),"
    " names.cze (Marek Prokop, MIT) and model-labelled rows.\n"
)
_ROUNDS, _AVERAGED_ROUNDS = 6, 4
_LEAST_WEIGHT = 0.25  # a feature whose weight is nearer to 0 is dropped
_DOUBT_THRESHOLDS = (0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98)


def _parse_in_this_process(weights: Weights, rows: Sequence[Row]) -> list[list[Rival]]:
    """Return the rivals (the competing answers) of each row under these weights."""
    learner = Learner(Morphology(), weights)
    return [learner.rivals(row) for row in rows]


def _parse(weights: Weights, rows: Sequence[Row], jobs: int) -> list[list[Rival]]:
    """Return the rivals of each row, parsed by `jobs` processes and so in another order of rows."""
    if jobs == 1:
        return _parse_in_this_process(weights, rows)
    with ProcessPoolExecutor(jobs) as pool:
        batches = [rows[job::jobs] for job in range(jobs)]
        parsed_batches = pool.map(partial(_parse_in_this_process, weights), batches)
        return [rivals for batch in parsed_batches for rivals in batch]


def _percentage(part: int, whole: int) -> str:
    """Return a share as text, such as 96.10%, or a dash if there is nothing to share."""
    return f"{part / whole:.2%}" if whole else "-"


def _print_accuracy(title: str, rivals_by_row: Sequence[Sequence[Rival]]) -> None:
    """Print for how many rows the likeliest answer is right, and for how many any answer is."""
    total = len(rivals_by_row)
    right = sum(rivals[0].is_right for rivals in rivals_by_row if rivals)
    reachable = sum(any(rival.is_right for rival in rivals) for rivals in rivals_by_row)
    print(
        f"{title}: {total} rows, {_percentage(right, total)} right,",
        f"{_percentage(reachable, total)} with a right answer among the rivals",
    )


def _print_doubts(rivals_by_row: Sequence[Sequence[Rival]]) -> None:
    """Print what would come of warning about each answer whose share is under a threshold.

    `silent` is the share of the rows that would be wrong with no warning, and `needless` the
    share of the right answers that would get one.
    """
    winners = [rivals[0] for rivals in rivals_by_row if rivals]
    right_shares = [winner.share for winner in winners if winner.is_right]
    wrong_shares = [winner.share for winner in winners if not winner.is_right]
    for threshold in _DOUBT_THRESHOLDS:
        silent = sum(share >= threshold for share in wrong_shares)
        needless = sum(share < threshold for share in right_shares)
        print(
            f"  doubtful under {threshold}: {_percentage(silent, len(rivals_by_row))} silent,",
            f"{_percentage(needless, len(right_shares))} needless",
        )


def _rounded(weights: Weights) -> Weights:
    """Return the weights to one decimal, without those that are too small to matter."""
    kept = (item for item in weights.items() if abs(item[1]) >= _LEAST_WEIGHT)
    return {feature: round(weight, 1) for feature, weight in kept}


def _learn(rows: Sequence[Row], jobs: int) -> Weights:
    """Return the weights after several rounds of parsing the rows and improving the weights.

    The rounds swing around the best weights, so the result is the mean of the last ones.
    """
    history: list[Weights] = [starting_weights()]
    for round_number in range(1, _ROUNDS + 1):
        rivals_by_row = _parse(history[-1], rows, jobs)
        _print_accuracy(f"round {round_number}", rivals_by_row)
        history.append(_rounded(improved_weights(history[0], history[-1], rivals_by_row)))
    last = history[-_AVERAGED_ROUNDS:]
    features = {feature for weights in last for feature in weights}
    return _rounded(
        {feature: fmean(weights.get(feature, 0) for weights in last) for feature in features}
    )


def _write_weights(weights: Weights, path: Path) -> None:
    """Write a line for each feature: its template, its values and its weight."""
    lines = [
        f"{template}\t{values}\t{weight}\n"
        for (template, values), weight in sorted(weights.items())
    ]
    path.write_text(_HEADER + "".join(lines), "utf-8")


def _measure(weights: Weights, held_back: Sequence[Row], jobs: int) -> None:
    """Print the accuracy on rows that were not learned: of declension, then of each other task."""
    declension_rows = [row for row in held_back if row.kind not in NOT_DECLINED]
    rivals_by_row = _parse(weights, declension_rows, jobs)
    _print_accuracy("held back", rivals_by_row)
    _print_doubts(rivals_by_row)
    for kind in NOT_DECLINED:
        rows = [row for row in held_back if row.kind == kind]
        _print_accuracy(f"held back, {kind}", _parse(weights, rows, jobs))


def _sample(rows: list[Row], count: int | None) -> list[Row]:
    """Return `count` of the rows, the same in every run, or all of them if `count` is None."""
    return rows if count is None else random.Random(1).sample(rows, min(count, len(rows)))


def _read_arguments() -> argparse.Namespace:
    """Return the command line's arguments, or exit with a message if they are wrong."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("gold_folder", type=Path)
    parser.add_argument(
        "--output", type=Path, default=_SHIPPED_FOLDER, help="the folder to write the files to"
    )
    parser.add_argument("--sample", type=int, help="use only so many rows, for a trial")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1, help="how many processes")
    arguments = parser.parse_args()
    if arguments.jobs < 1 or (arguments.sample is not None and arguments.sample < 1):
        parser.error("--jobs and --sample must be at least 1")
    if arguments.sample and arguments.output.resolve() == _SHIPPED_FOLDER.resolve():
        parser.error("--sample needs --output, so that a trial does not replace the real weights")
    return arguments


def main() -> None:
    """Write the tables of counts, learn and write the weights, and print how good they are."""
    arguments = _read_arguments()
    try:
        tables = measuring_tables(arguments.gold_folder / "../cases")
        measured = measured_phrases([*tables, arguments.gold_folder / "addressees-dev.tsv"])
    except FileNotFoundError as error:
        raise SystemExit(str(error)) from None
    czech, labelled = Morphology(), labelled_rows()
    arguments.output.mkdir(parents=True, exist_ok=True)
    # These come first, because choosing and parsing the rows both read the shipped tables.
    write_bearers(arguments.gold_folder / "../data", arguments.output / "bearers.tsv")
    write_plurals(czech, arguments.output / "plurals.tsv")
    rows = training_rows(czech, labelled.training, arguments.gold_folder, measured)
    weights = _learn(_sample(rows, arguments.sample), arguments.jobs)
    _write_weights(weights, arguments.output / "weights.tsv")
    _measure(weights, _sample(labelled.held_back, arguments.sample), arguments.jobs)


if __name__ == "__main__":
    main()
