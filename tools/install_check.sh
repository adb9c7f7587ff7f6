#!/bin/sh
# Build the sdist, build the wheel from it, and use that wheel outside the checkout.
# Usage: install_check.sh PYTHON
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
venv="$work/Žluťoučký kůň"

MORPHCFG_COMPILED=1 "$1" -m build --outdir "$work/dist" . >"$work/log" 2>&1 || { cat "$work/log"; exit 1; }
"$1" -m venv "$venv"
"$venv/bin/python" -m pip install --quiet --disable-pip-version-check "$work"/dist/*.whl
cd "$work"

test -z "$(find dist -name '*-none-any.whl')"
"$venv/bin/morphcfg" --version | grep -q '^compiled'
test "$("$venv/bin/morphcfg" analyze matce | sort)" = \
    "$(printf 'matce\tmatka\tNNFS3-----A----\nmatce\tmatka\tNNFS6-----A----')"
test "$("$venv/bin/morphcfg" generate matka NNFS6-----A-----)" = matce
"$venv/bin/morphcfg" tag "Šli k matce." | grep -q NNFS3
test "$("$venv/bin/morphcfg" count 5 "nová zpráva" --case 7)" = "5 novými zprávami"
test "$("$venv/bin/morphcfg" diacritics "s detmi")" = "s dětmi"
"$venv/bin/morphcfg" serve 2>&1 | grep -q 'morphcfg\[serve\]'
"$venv/bin/python" -c '
import sys, morphcfg
morphcfg.Morphology().analyze("matce")
from morphcfg.shipped import shipped_text
shipped_text("examples/english.cfg"), shipped_text("morphcfg/server/static/page.js")
assert "morphcfg.compiler.build" not in sys.modules, "the first use compiled"
'

# Where the C compiler fails, the install goes on.
CC=false "$venv/bin/python" -m pip wheel --quiet --disable-pip-version-check --no-cache-dir \
    --no-deps --wheel-dir plain dist/*.tar.gz
"$venv/bin/python" -m pip install --quiet --disable-pip-version-check --force-reinstall --no-deps \
    plain/*-py3-none-any.whl
"$venv/bin/morphcfg" --version | grep -q '^not compiled'
test "$("$venv/bin/morphcfg" generate matka NNFS6)" = matce
echo "The wheel works, with a C compiler and without."
