"""Names of places, firms and other things."""

from __future__ import annotations

from morphcfg.compiler.expansion import Expanded
from tools.importer.choices import PLACES
from tools.importer.names_choice import Judge, form_of
from tools.importer.wordlist import Headword

_BY_FLAG: dict[str, str] = PLACES["by-flag"]
# The -u is also the dative and locative, so it must be far more frequent to be the genitive.
_GENITIVE_ODDS = 10
_LOCATIVE_VARIES = PLACES["locative-varies"].split()
# A locative in -ě is the usual one if it is this frequent beside the -u of three cases.
_LOCATIVE_SHARE = 0.25


def place(judge: Judge, headword: Headword) -> Expanded | None:
    flags = set(headword.flags)
    candidates = " ".join(_BY_FLAG[flag] for flag in _BY_FLAG if flag in flags)
    # Beside the flag of hrad, a genitive plural with no ending marks the type Poděbrady.
    old_genitive = "H" in flags and flags & set("DQ")
    words = judge.fitting(headword.word, _BY_FLAG["D"] if old_genitive else "")
    words = words or judge.fitting(headword.word, candidates)
    own = Headword(headword.word, "".join(f for f in headword.flags if f not in "PUV"))
    word = judge.best_confirmed(words, own)
    return word and _with_locative(judge, _with_genitive(judge, word), headword)


def unflagged_place(judge: Judge, lemma: str) -> Expanded | None:
    """A place that the word list gives in the nominative alone."""
    return plural_place(judge, lemma) or judge.first(lemma, PLACES["without-flags"])


def plural_place(judge: Judge, lemma: str) -> Expanded | None:
    return judge.first(lemma, PLACES["plural"])


def relabelled(judge: Judge, word: Expanded, label: str) -> Expanded | None:
    """The word with a label, in place of any other for the same case."""
    case = label.partition("-")[0]
    labels = [other for other in word.entry.extra.split() if not other.startswith(case)]
    return judge.evidence.fit(word.entry.lemma, word.entry.paradigm, " ".join([*labels, label]))


def _with_genitive(judge: Judge, word: Expanded) -> Expanded:
    """The flag for -a allows -u as well, which is the genitive where -a is not heard."""
    if word.entry.extra != "genitive-a":
        return word
    in_a, in_u = (judge.frequency(form_of(word, cell)) for cell in ("S2", "S3"))
    if in_u <= in_a:
        return word
    label = "genitive-u-a" if in_u > _GENITIVE_ODDS * in_a else "genitive-a-u"
    return relabelled(judge, word, label) or word


def _with_locative(judge: Judge, word: Expanded, headword: Headword) -> Expanded:
    if word.entry.paradigm not in _LOCATIVE_VARIES and "R" not in headword.flags:
        return word
    other = relabelled(judge, word, "locative-ě")
    if not other or (form := form_of(other, "S6")) == form_of(word, "S6"):
        return word
    # Where the locative ends in -e, it is the vocative too, and its frequency proves nothing.
    in_e = 0 if form == form_of(word, "S5") else judge.frequency(form)
    in_u = judge.frequency(form_of(word, "S6"))
    listed = form != form_of(word, "S5") and form in judge.word_list.forms_of(headword)
    if in_e > _LOCATIVE_SHARE * in_u or (not in_u and (listed or "R" in headword.flags)):
        return other
    if in_e or listed or "R" in headword.flags:
        return relabelled(judge, word, "locative-u-ě") or word
    return word
