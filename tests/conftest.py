import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from morphcfg import Morphology

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parents[1]
COMMAND = [sys.executable, "-m", "morphcfg"]


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    os.environ["MORPHCFG_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def czech():
    return Morphology()


@pytest.fixture(scope="session")
def run(czech):
    """Run the real command. Asking for `czech` compiles the data once, beforehand."""

    def run(*args, stdin="", status=0, **options):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        done = subprocess.run(
            [*COMMAND, *map(str, args)], input=data, capture_output=True, check=False, **options
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run
