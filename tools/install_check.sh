#!/bin/sh
# Build the sdist, build the wheel from it, and use that wheel outside the checkout.
# Usage, from the project's root: install_check.sh PYTHON
# PYTHON must have the package `build`. The first check that fails ends the script.
set -eu
python=$1 root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# The spaces and diacritics check that the package works from such a path.
venv="$work/Žluťoučký kůň"

if ! MORPHCFG_COMPILED=1 "$python" -m build --outdir "$work/dist" . >"$work/log" 2>&1; then
    cat "$work/log"
    exit 1
fi
"$python" -m venv "$venv"
"$venv/bin/python" -m pip install --quiet --disable-pip-version-check "$work"/dist/*.whl
"$python" -m tools.oldest_versions xlsx fill serve spacy >"$work/oldest.txt"
cd "$work"

# The wheel is tagged for this platform, and its binaries are in use.
test -z "$(find dist -name '*-none-any.whl')"
"$venv/bin/morphcfg" --version | grep -q '^compiled'

# Each of these commands reads different data files, which must all be in the wheel.
test "$("$venv/bin/morphcfg" analyze matce | sort)" = \
    "$(printf 'matce\tmatka\tNNFS3-----A----\nmatce\tmatka\tNNFS6-----A----')"
test "$("$venv/bin/morphcfg" generate matka NNFS6-----A-----)" = matce
"$venv/bin/morphcfg" tag "Šli k matce." | grep -q NNFS3
test "$("$venv/bin/morphcfg" count 5 "nová zpráva" --case 7)" = "5 novými zprávami"
test "$("$venv/bin/morphcfg" diacritics "s detmi")" = "s dětmi"

# Without the server's dependencies, the command names the extra to install.
"$venv/bin/morphcfg" serve 2>&1 | grep -q 'morphcfg\[serve\]'

# The examples and the web page are shipped, and the dictionary needs no compiling.
"$venv/bin/python" -c '
import sys, morphcfg
morphcfg.Morphology().analyze("matce")
from morphcfg.shipped import shipped_text
shipped_text("examples/english.cfg"), shipped_text("morphcfg/server/static/page.js")
assert "morphcfg.compiler.build" not in sys.modules, "the first use compiled"
'

# The oldest versions that pyproject.toml allows work, for every extra.
"$venv/bin/python" -m pip install --quiet --disable-pip-version-check --requirement oldest.txt
cp "$root/tools/smoke_test.py" .
"$venv/bin/python" smoke_test.py

# Where the C compiler fails, the build gives a wheel of plain Python, which works too.
CC=false "$venv/bin/python" -m pip wheel --quiet --disable-pip-version-check --no-cache-dir \
    --no-deps --wheel-dir plain dist/*.tar.gz
"$venv/bin/python" -m pip install --quiet --disable-pip-version-check --force-reinstall --no-deps \
    plain/*-py3-none-any.whl
"$venv/bin/morphcfg" --version | grep -q '^not compiled'
test "$("$venv/bin/morphcfg" generate matka NNFS6)" = matce
echo "The wheel works, with a C compiler and without."
