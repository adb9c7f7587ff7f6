#!/bin/sh
# Build the sdist, build the wheel from it, and use that wheel outside the checkout.
# Usage: install_check.sh PYTHON
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
venv="$work/Žluťoučký kůň"

"$1" -m build --outdir "$work/dist" . >"$work/log" 2>&1 || { cat "$work/log"; exit 1; }
"$1" -m venv "$venv"
"$venv/bin/python" -m pip install --quiet --disable-pip-version-check "$work"/dist/*.whl
cd "$work"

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
assert "morphcfg.compiler" not in sys.modules, "the first use compiled"
'
echo "The wheel works."
