"""What must stay bounded: templates, a fork's locks, and the draft of a file."""

import os
import signal
import stat
import subprocess
import sys

import pytest
from conftest import ROOT

TABLE = "A\nab\n"


@pytest.mark.parametrize(
    "template",
    [
        "{{ 9**(9**9) }}",
        "{{ 10**5000 }}",
        "{{ 'x' * 10**9 }}",
        "{{ [[A] * 9999] * 9999 }}",
        "{{ " + "9" * 5000 + " }}",
        "{{ " + "(" * 500 + "1" + ")" * 500 + " }}",
        "{{ A | center(10**9) }}",
        "{{ A.ljust(10**9) }}",
        "{{ '%999999999d' | format(1) }}",
        "{{ '{:999999999}'.format(1) }}",
        "{{ ('x' * 99999) | replace('x', 'y' * 99999) }}",
        "{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}",
        "{% set n = namespace(s=A) %}{% for i in range(99) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
        "{% macro m(n) %}{{ m(n + 1) }}{% endmacro %}{{ m(1) }}",
    ],
    ids=lambda template: template[:30],
)
def test_a_template_that_goes_too_far_is_refused_by_its_column(run, template):
    done = run("fill", "--add", f"Velký={template}", stdin=TABLE, status=1)
    assert "--add Velký: the template" in done.stderr


def test_an_ordinary_template_is_within_the_limits(run):
    template = (
        "{% for a, b in [(1, 2), (3, 4)] %}{{ loop.index * a + b }}{% endfor %}"
        "{{ A.zfill(3) ~ '%05.1f' | format(2 ** 3) }}{{ [A, A] | map('upper') | join('-') }}"
    )
    output = run("fill", "--add", f"N={template}", stdin=TABLE).stdout
    assert output.splitlines()[1] == "ab,3100ab008.0AB-AB,"


@pytest.mark.parametrize(("flag", "counted"), [("ne", "5 dnů"), ("ANO", "pět dnů"), ("", "5 dnů")])
def test_a_yes_or_no_may_be_text(czech, flag, counted):
    assert czech.count(5, "den", words=flag).replace("dní", "dnů") == counted


def test_other_text_is_no_yes(run):
    template = 'N={{ 5 | counted("den", words="slovy") }}'
    assert "words is yes or no" in run("fill", "--add", template, stdin=TABLE, status=1).stderr


FORKS_DURING_FIRST_CALLS = """
import os, signal, threading, time
from morphcfg import Morphology

czech = Morphology()
def work():
    return czech.inflect("Jan Novák", 3), czech.lemmatize("Psi spí."), czech.bases("učitel")

thread = threading.Thread(target=work)
thread.start()
children = []
while thread.is_alive() and len(children) < 8:
    time.sleep(0.04)
    if not (child := os.fork()):
        signal.alarm(100)  # it ends a child that waits for ever
        os._exit(0 if work()[0] == "Janu Novákovi" else 1)
    children.append(child)
print(*{os.waitpid(child, 0)[1] for child in children})
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="Windows does not fork")
def test_a_child_works_if_forked_during_another_thread_s_first_call(czech):
    command = [sys.executable, "-W", "ignore", "-c", FORKS_DURING_FIRST_CALLS]
    assert subprocess.check_output(command, text=True, cwd=ROOT) == "0\n"


ENDS_DURING_A_WRITE = """
import glob, os, signal, sys
from morphcfg.text.saving import write_atomically

def parts():
    yield b"new"
    (draft,) = glob.glob(os.path.dirname(sys.argv[1]) + "/.*.tmp")
    print(os.stat(draft).st_mode, flush=True)
    os.kill(os.getpid(), signal.SIGTERM)

write_atomically(sys.argv[1], parts())
"""


@pytest.mark.skipif(os.name == "nt", reason="Windows has neither such signals nor such modes")
def test_a_private_file_s_draft_is_private_and_goes_at_sigterm(tmp_path):
    (path := tmp_path / "private.csv").write_text("old")
    path.chmod(0o600)
    command = [sys.executable, "-c", ENDS_DURING_A_WRITE, path]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    assert (done.returncode, stat.S_IMODE(int(done.stdout))) == (-signal.SIGTERM, 0o600)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
