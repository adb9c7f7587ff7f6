"""Measuring the time and memory of whole processes, and printing them side by side."""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

MORPHCFG = str(Path(sys.executable).with_name("morphcfg"))  # the command beside this Python
# A job that only starts up is short and noisy, so it gets this many times more rounds.
COLD_START_FACTOR = 10

_UNCOMPILED = ("/usr/bin/env", "MORPHCFG_COMPILED=0")  # runs a command without the binaries
# These variables slow Python down and few users set them, so a timed process does not get them.
_DROPPED_VARIABLES = ("PYTHONUNBUFFERED", "PYTHONDONTWRITEBYTECODE")
# This program runs the command in its arguments, and prints the command's seconds and peak
# megabytes to stderr. A child's peak memory starts from that of its parent, so the benchmark,
# which is large, must not start the command itself.
_LAUNCHER = """
import os, sys, time
started = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(time.perf_counter() - started, usage.ru_maxrss / 1024, file=sys.stderr)
sys.exit(status != 0)
"""


class Cost(NamedTuple):
    """The wall-clock time and the peak memory of one run."""

    seconds: float
    megabytes: float


class Job(NamedTuple):
    """A command to time, the file for its standard input, and how many cores it may use."""

    command: Sequence[str]
    input: Path
    cores: int = 1


def filter_command(name: str) -> list[str]:
    """Return the command that runs a library as a filter. peers.py lists the names."""
    return [sys.executable, str(Path(__file__).with_name("peers.py")), name]


def for_each_build(label: str, job: Job) -> dict[str, Job]:
    """Return a job of morphcfg's in each of the builds to compare, by the label of its row.

    The builds are the installed one and, if $AGAINST is set, the release in that virtual
    environment. Each also runs without its Cython binaries.
    """
    jobs = {label: job, f"{label}, uncompiled": job._replace(command=[*_UNCOMPILED, *job.command])}
    if other_environment := os.environ.get("AGAINST"):
        program, *arguments = job.command
        other_program = Path(other_environment, "bin", Path(program).name).absolute()
        other_command = [str(other_program), *arguments]
        jobs[f"{label}, other release"] = job._replace(command=other_command)
        jobs[f"{label}, other release, uncompiled"] = job._replace(
            command=[*_UNCOMPILED, *other_command]
        )
    return jobs


def _measure(job: Job) -> Cost:
    """Run a job once, pinned to the last of the available cores. Exit if the job fails."""
    cores = sorted(os.sched_getaffinity(0))[-job.cores :]
    environment = {
        name: value for name, value in os.environ.items() if name not in _DROPPED_VARIABLES
    }
    with job.input.open("rb") as stdin:
        process = subprocess.run(
            [sys.executable, "-S", "-c", _LAUNCHER, *job.command],  # -S keeps the launcher small
            env=environment,
            stdin=stdin,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            check=False,
            preexec_fn=lambda: os.sched_setaffinity(0, cores),
        )
    if process.returncode:
        sys.exit(f"{' '.join(job.command)} failed:\n{process.stderr}")
    *_job_warnings, seconds, megabytes = process.stderr.split()
    return Cost(float(seconds), float(megabytes))


def compare_jobs(title: str, jobs: Mapping[str, Job], rounds: int) -> None:
    """Print each job's median time and memory, and the median ratio of its time to the first's.

    The jobs take turns within each round, and a ratio is taken within a round, so that a slow
    spell of the machine hits both of its sides alike.
    """
    runs = [{label: _measure(job) for label, job in jobs.items()} for _ in range(rounds)]
    baseline = next(iter(jobs))
    print(f"\n{title}")
    for label in jobs:
        seconds = median(run[label].seconds for run in runs)
        megabytes = median(run[label].megabytes for run in runs)
        ratio = median(run[label].seconds / run[baseline].seconds for run in runs)
        print(f"  {label:38}{seconds:8.3f} s{ratio:7.2f}×{megabytes:6.0f} MB", flush=True)
