"""Men's and women's names, nations and inhabitants."""

from __future__ import annotations

from morphcfg.compiler.expansion import Expanded
from tools.importer.choices import PEOPLE
from tools.importer.evidence import all_forms
from tools.importer.names_choice import Judge, form_of
from tools.importer.wordlist import Headword

# In wordfreq, forms rarer than this together are as likely to be noise.
_SEEN = 5e-8
# A rival must be this many times more frequent than the presumed declension.
_PRESUMPTION = 2
# A word this frequent is not burdened with a name that is this many times rarer.
_COMMON = 2e-5
_MAX_ODDS = 500


def man(judge: Judge, headword: Headword) -> Expanded | None:
    """A man's name, with the label that derives the woman's if the word list has that."""
    lemma = headword.word
    if "D" in headword.flags and (classical := judge.first(lemma, PEOPLE["classical"])):
        return classical
    if not (presumed := judge.first(lemma, PEOPLE["men"])):
        return None
    if presumed.entry.paradigm == "Hegel" and judge.is_common(lemma):
        return with_feminine(judge, _native_in_el(judge, lemma) or presumed)
    paradigm = presumed.entry.paradigm
    words = [presumed, *judge.fitting(lemma, PEOPLE["rivals"].get(paradigm, ""))]
    words = [with_feminine(judge, word) for word in words]
    if classical := judge.first(lemma, PEOPLE["classical"]):
        # Without -ův of its own (Hipparchův), a name in -us is as likely to be Czech (Faltus).
        words += [classical] * bool(judge.relatives(classical))
    if len(words) == 1:
        return words[0]

    def support(word: Expanded) -> tuple[bool, float]:
        related = paradigm in PEOPLE["fleeting"].split() or judge.relatives(word) > 0
        usage = judge.usage(word, headword) * (_PRESUMPTION if word is words[0] else 1)
        return related, max(usage, _SEEN)

    return max(words, key=support)


def _native_in_el(judge: Judge, lemma: str) -> Expanded | None:
    """A name that is a Czech word keeps or drops its e as the word does: Skácela, but Datla."""
    short = judge.first(lemma, "Pavel")
    if short and any(judge.is_common(form_of(short, cell)) for cell in ("S2", "S7")):
        return short
    return judge.first(lemma, "Jan")


def with_feminine(judge: Judge, word: Expanded) -> Expanded:
    """The word with the label `feminine`, if the word list has what that derives."""
    lemma, paradigm, extra = word.entry.lemma, word.entry.paradigm, word.entry.extra
    labelled = judge.evidence.fit(lemma, paradigm, f"{extra} feminine".strip())
    return labelled if labelled and judge.relatives(labelled) > judge.relatives(word) else word


def inhabitant(judge: Judge, headword: Headword) -> Expanded | None:
    """A name whose plural has -i or -é: Češi, Pražané."""
    if "D" in headword.flags:
        word = judge.first(headword.word, f"{PEOPLE['classical']} Angličan")
    elif "I" in headword.flags:
        hard = "Švéd" if "V" in headword.flags else "Jan:plural-i-ové"
        word = judge.first(headword.word, f"Turek Čech {hard}")
    else:
        word = judge.first(headword.word, "Němec")
    return word and with_feminine(judge, word)


def woman(judge: Judge, lemma: str) -> Expanded | None:
    """The word list tells a woman from a place only by having her possessive."""
    word = judge.first(lemma, PEOPLE["women"])
    if word and any("Y" in judge.word_list.flags.get(e.lemma, "") for e in word.derived):
        return word
    return None


def swamps(judge: Judge, word: Expanded, homonyms: set[str]) -> bool:
    """Whether a name is spelt like a common word, with no sign that it is itself in use.

    Pak and Nevím are surnames, but would add readings to the start of many a sentence.
    `homonyms` are the forms of curated words, women and places, which compete in the same way.
    """
    frequency = judge.evidence.frequency
    forms = all_forms(word) | {entry.lemma for entry in word.derived}
    seen = {form: frequency[form.lower()] for form in forms if form.lower() in frequency}
    if max(seen.values(), default=0) < _COMMON:
        return False
    shared = {form for form in seen if form in homonyms or judge.is_common(form)}
    rival = max((seen[form] for form in shared), default=0)
    return rival >= _COMMON and rival > _MAX_ODDS * sum(seen[f] for f in seen.keys() - shared)
