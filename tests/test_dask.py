import subprocess
import sys

import pytest
from conftest import ROOT


@pytest.mark.parametrize(("command", "flags"), [("analyze", []), ("tag", ["--tag"])])
def test_a_local_cluster_gives_the_commands_results(run, czech, tmp_path, command, flags):
    (words := tmp_path / "words").mkdir()
    for lemma in ("matka", "nést", "pěkný", "já"):
        forms = [reading.form for reading in czech.generate(lemma)]
        (words / f"{lemma}.txt").write_text("\n".join([*forms, "", "xqz\n"]), encoding="utf-8")
    example = [sys.executable, ROOT / "examples/dask_folder.py", words, tmp_path / "results"]
    subprocess.run([*example, *flags], check=True, timeout=300)
    for source in words.iterdir():
        result = (tmp_path / "results" / source.name).read_text(encoding="utf-8")
        assert result == run(command, "--format", "vertical", "--input", source).stdout
