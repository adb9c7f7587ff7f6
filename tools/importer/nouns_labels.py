"""The labels of a noun: which of the competing endings it takes, and which is the usual one."""

from __future__ import annotations

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded
from morphcfg.tags.positions import CASE, GENDER, NUMBER, VARIANT
from tools.importer.choices import NOUNS
from tools.importer.evidence import Evidence
from tools.importer.wordlist import Headword

PLURAL_FLAGS = NOUNS["plurals"]

# Frequencies are of forms, not of cells, and the rival in -u serves two or three cases.
# So an ending is the usual one well before it is the more frequent.
_USUAL_BESIDE_GENITIVE = 0.2
_USUAL_BESIDE_DATIVE = 0.6
_ALIVE = 0.005


def standard_forms(word: Expanded) -> set[str]:
    return {form for form, tag in word.forms() if tag[VARIANT] in "-1234"}


def gender_of(word: Expanded) -> str:
    return word.inflection.cells[0].tag[GENDER]


def _form(word: Expanded | None, cell: str) -> str:
    """The basic form of a cell such as S6, or nothing."""
    return (
        next((form for form, tag in word.forms() if tag[NUMBER : CASE + 1] == cell), "")
        if word
        else ""
    )


class Labeller:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self._list = evidence.word_list

    def labelled(self, word: Expanded, flags: str) -> Entry:
        gender = gender_of(word)
        labels = []
        if gender == "M":
            labels.append(self._plural(word, flags))
        if gender in "IN":
            genitive = self._genitive(word, flags)
            labels += [genitive, self._locative(word, flags, genitive)]
        if gender == "N" and "C" in flags:
            labels.append(self._number(word))
        if gender in "MF":
            labels.append(self._possessive(word, gender))
        return word.entry._replace(extra=" ".join(filter(None, labels)))

    def _with(self, word: Expanded, label: str) -> Expanded | None:
        return self._evidence.fit(word.entry.lemma, word.entry.paradigm, label)

    def _frequency(self, form: str) -> float:
        return self._evidence.frequency.get(form, 0.0)

    def _plural(self, word: Expanded, flags: str) -> str:
        endings = [ending for flag, ending in PLURAL_FLAGS.items() if flag in flags]
        if "U" in flags and "D" not in flags and "I" not in flags:
            endings.insert(0, PLURAL_FLAGS["I"])  # the flag U gives it among its other forms
        if "D" in flags and not set("PU") & set(flags):
            endings = list(PLURAL_FLAGS.values())
        forms = {ending: _form(self._with(word, f"plural-{ending}"), "P1") for ending in endings}
        listed = [ending for ending in endings if forms[ending] in self._list.forms]
        usual = _form(word, "P1")
        listed.sort(key=lambda ending: (-self._frequency(forms[ending]), forms[ending] != usual))
        if not listed or [forms[ending] for ending in listed] == [usual]:
            return ""
        both = "-".join(["plural", *listed[:2]])
        return both if self._with(word, both) else f"plural-{listed[0]}"

    def _genitive(self, word: Expanded, flags: str) -> str:
        form, rival = _form(self._with(word, "genitive-a"), "S2"), _form(word, "S2")
        if not form or form == rival or "L" not in flags:
            return ""
        if self._frequency(form) < _USUAL_BESIDE_DATIVE * self._frequency(rival):
            return "genitive-u-a"
        return "genitive-a-u" if "H" in flags else "genitive-a"

    def _locative(self, word: Expanded, flags: str, genitive: str) -> str:
        form, rival = _form(self._with(word, "locative-ě"), "S6"), _form(word, "S3")
        if not form or not rival or form == _form(word, "S6"):
            return ""
        count, rival_count = self._frequency(form), self._frequency(rival)
        # After l, s and z the same letters are the vocative, which the list always has.
        distinct = form != _form(word, "S5")
        own = self._list.forms_of(Headword(word.entry.lemma, flags))
        listed = "R" in flags or self._is_loose(form) or (distinct and form in own)
        if not listed:
            # Where the stem changes, the form is mostly another word's: titulce is of titulka.
            unchanged = all(each.startswith(rival[:-1]) for each in (form, word.entry.lemma))
            alive = count > _ALIVE * rival_count > 0 and not self._belongs_elsewhere(form, distinct)
            return "locative-u-ě" if unchanged and alive else ""
        beside_genitive = rival == _form(word, "S2") and not genitive.startswith("genitive-a")
        share = _USUAL_BESIDE_GENITIVE if beside_genitive else _USUAL_BESIDE_DATIVE
        usual = count > share * rival_count or (genitive == "genitive-a" and not rival_count)
        return "locative-ě" if usual else "locative-u-ě"

    def _is_loose(self, form: str) -> bool:
        """Whether the list has the form on a line of its own, and no known word explains it."""
        return self._list.flags.get(form) == "" and form not in self._evidence.covered

    def _belongs_elsewhere(self, form: str, distinct: bool) -> bool:
        """Whether another word may account for the form's frequency."""
        if distinct:
            return form in self._evidence.covered or form in self._list.forms
        return form in self._list.flags or form.capitalize() in self._list.forms

    def _number(self, word: Expanded) -> str:
        plural = _form(word, "P6")
        attested = plural in self._list.forms or self._frequency(plural)
        return "" if attested or not self._with(word, "singular-only") else "singular-only"

    def _possessive(self, word: Expanded, gender: str) -> str:
        owner = self._with(word, "possessive")
        if not owner:
            return ""
        adjective = owner.derived[0].lemma
        listed = (
            adjective in self._list.forms
            if gender == "M"
            else "Y" in self._list.flags.get(adjective, "")
        )
        return "possessive" if listed else ""
