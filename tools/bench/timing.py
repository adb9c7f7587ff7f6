"""Timing processes."""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

MORPHCFG = str(Path(sys.executable).with_name("morphcfg"))
_UNUSUAL = ("PYTHONUNBUFFERED", "PYTHONDONTWRITEBYTECODE")
# A child inherits the peak memory of the process that starts it, so a small one must.
_LAUNCHER = """
import os, sys, time
started = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(time.perf_counter() - started, usage.ru_maxrss / 1024, file=sys.stderr)
sys.exit(status != 0)
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Job(NamedTuple):
    command: Sequence[str]
    input: Path
    cores: int = 1


def peer(name: str) -> list[str]:
    return [sys.executable, str(Path(__file__).with_name("peers.py")), name]


def builds(name: str, job: Job) -> dict[str, Job]:
    """A job of ours, the same uncompiled, and the same by the release in the venv $AGAINST."""
    jobs = {name: job}
    jobs[f"{name}, uncompiled"] = job._replace(
        command=["/usr/bin/env", "MORPHCFG_COMPILED=0", *job.command]
    )
    if other := os.environ.get("AGAINST"):
        program, *arguments = job.command
        command = [str(Path(other, "bin", Path(program).name).absolute()), *arguments]
        jobs[f"{name}, other release"] = job._replace(command=command)
    return jobs


def _cost(job: Job) -> Cost:
    cores = sorted(os.sched_getaffinity(0))[-job.cores :]
    with job.input.open("rb") as text:
        done = subprocess.run(
            [sys.executable, "-S", "-c", _LAUNCHER, *job.command],
            env={name: value for name, value in os.environ.items() if name not in _UNUSUAL},
            stdin=text,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            check=False,
            preexec_fn=lambda: os.sched_setaffinity(0, cores),
        )
    if done.returncode:
        sys.exit(f"{' '.join(job.command)} failed:\n{done.stderr}")
    return Cost(*map(float, done.stderr.split()[-2:]))


def compare(title: str, jobs: Mapping[str, Job], rounds: int) -> dict[str, Cost]:
    """Run the jobs in turn, several times over, and print the best of each against the first."""
    runs = [{name: _cost(job) for name, job in jobs.items()} for _ in range(rounds)]
    best = {name: min(run[name] for run in runs) for name in jobs}
    first = next(iter(best.values())).seconds
    print(f"\n{title}")
    for name, (seconds, megabytes) in best.items():
        print(f"  {name:34}{seconds:8.3f} s{seconds / first:7.2f}×{megabytes:6.0f} MB", flush=True)
    return best
