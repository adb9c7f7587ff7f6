"""Counting outcomes into figures, and checking the figures against --need and --cap."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass


class Tally:
    """The running totals of one scored file, from which its figures are computed."""

    def __init__(self) -> None:
        # For each figure: how many cases passed its test, and how many took the test.
        self.hits: Counter[str] = Counter()
        self.tries: Counter[str] = Counter()
        # For each line that describes a wrong answer: how often that answer came.
        self.misses: Counter[str] = Counter()
        # The figures that are averages and not percentages, such as readings per word.
        self.means: dict[str, float] = {}

    def count(self, **outcomes: bool) -> None:
        """Record whether one case passed each named test, as in `count(known=True)`."""
        for name, passed in outcomes.items():
            self.tries[name] += 1
            if passed:
                self.hits[name] += 1

    def percentage(self, name: str) -> float:
        """Return the share of the cases that passed the named test, or 0 if none took it."""
        return 100 * self.hits[name] / max(self.tries[name], 1)

    def figures(self) -> dict[str, float]:
        """Return each test's percentage, in the order of first counting, and then the means."""
        return {name: self.percentage(name) for name in self.tries} | self.means


@dataclass(frozen=True)
class Limits:
    """The lowest and highest values allowed for figures, by the figures' names.

    The values are kept as they were typed, so that a report repeats them exactly.
    """

    floors: Mapping[str, str]
    ceilings: Mapping[str, str]

    @classmethod
    def from_arguments(cls, arguments: argparse.Namespace) -> Limits:
        """Read the options --need and --cap of a parser made by `make_parser`."""
        floors = dict(option.split("=") for option in arguments.need)
        ceilings = dict(option.split("=") for option in arguments.cap)
        return cls(floors, ceilings)

    @property
    def names(self) -> set[str]:
        """The names of all the figures that have a limit."""
        return {*self.floors, *self.ceilings}

    def violations(self, figures: Mapping[str, float]) -> list[str]:
        """Return a note for each limit that the figures break, such as `right<98.9`."""
        notes = []
        for name, floor in self.floors.items():
            if figures[name] < float(floor):
                notes.append(f"{name}<{floor}")
        for name, ceiling in self.ceilings.items():
            if figures[name] > float(ceiling):
                notes.append(f"{name}>{ceiling}")
        return notes


def make_parser(description: str | None) -> argparse.ArgumentParser:
    """Return an argument parser with the options that the scorers share."""
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--errors", type=int, default=0, metavar="N", help="list N wrong answers")
    parser.add_argument(
        "--need",
        action="append",
        default=[],
        metavar="NAME=FLOOR",
        help="exit with status 1 if the figure is lower",
    )
    parser.add_argument(
        "--cap",
        action="append",
        default=[],
        metavar="NAME=CEILING",
        help="exit with status 1 if the figure is higher",
    )
    return parser
