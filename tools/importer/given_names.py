"""Import the given names of the official list that are in use.

That list allows nearly any name to either sex, so other sources must tell who really bears it.
"""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.traits import GIVEN
from tools.importer.choices import PEOPLE
from tools.importer.evidence import Evidence
from tools.importer.flags import Flag
from tools.importer.forms import DATIVE, entry_with_trait, form_of
from tools.importer.names_choice import NameJudge
from tools.importer.names_people import decline_listed_woman, decline_man

# Who may bear a name, as the official list writes it.
_MEN, _WOMEN, _BOTH_SEXES = "M", "F", "MF"
# Apertium's categories of men's and women's given names.
_APERTIUM_MAN, _APERTIUM_WOMAN = "np.ant.ma", "np.ant.f"
# A name that no other source has as a given name needs this frequency in wordfreq.
_MIN_FREQUENCY = 1e-7
# A dative like Alexovi shows that men bear the name if it is more frequent than this.
_MIN_DATIVE_FREQUENCY = 1.5e-8
_MIN_LENGTH = 3


def entries(evidence: Evidence) -> Iterator[Entry]:
    """Yield an entry for each sex that bears each name, unless the lexicon has it already."""
    judge = NameJudge(evidence)
    for name, sexes in evidence.lists.sexes_by_given_name.items():
        if name.isalpha() and name.istitle() and len(name) >= _MIN_LENGTH:
            for word in _decline_for_each_sex(judge, name, sexes):
                entry = entry_with_trait(word, GIVEN)
                if not evidence.is_known_name(entry):
                    yield entry


def _decline_for_each_sex(judge: NameJudge, name: str, sexes: str) -> Iterator[ExpandedEntry]:
    """Yield the name as a man's, a woman's or both. Yield nothing if it is not in use as either."""
    listed_woman = decline_listed_woman(judge, name)
    is_confirmed = listed_woman is not None or judge.evidence.lists.is_given_name(name)
    if not is_confirmed and not _is_frequent_and_no_place(judge, name):
        return
    man = decline_man(judge, judge.with_flags(name))
    if sexes == _BOTH_SEXES:
        # A man's name has a label if the word list has a woman's surname made from it.
        is_surname = man is not None and man.entry.particulars != "" and not is_confirmed
        if is_surname or name in judge.evidence.curated_nouns:
            return
        sexes = _likely_sexes(judge, name, man, is_listed_woman=listed_woman is not None)
    if man and _MEN in sexes:
        yield man
    if _WOMEN in sexes and (woman := listed_woman or _decline_unlisted_woman(judge, name)):
        yield woman


def _is_frequent_and_no_place(judge: NameJudge, name: str) -> bool:
    """Return whether people write the name, and no place of that name accounts for it."""
    if judge.name_frequency(name) < _MIN_FREQUENCY:
        return False
    lists = judge.evidence.lists
    return not lists.is_place(name) and name not in lists.world_places


def _likely_sexes(
    judge: NameJudge, name: str, man: ExpandedEntry | None, *, is_listed_woman: bool
) -> str:
    """Return who really bears a name that is allowed to both sexes: M, F or MF.

    `man` is the name declined as a man's, if it can be.
    """
    categories = judge.evidence.lists.apertium_categories(name)
    if is_listed_woman or _APERTIUM_WOMAN in categories or name.endswith(PEOPLE.womens_endings):
        return _BOTH_SEXES if _APERTIUM_MAN in categories else _WOMEN
    if _APERTIUM_MAN in categories or (man and _is_declined_as_man(judge, man)):
        return _MEN
    return _BOTH_SEXES


def _is_declined_as_man(judge: NameJudge, man: ExpandedEntry) -> bool:
    """Return whether people or the word list give the name a man's endings."""
    if judge.name_frequency(form_of(man, DATIVE)) > _MIN_DATIVE_FREQUENCY:
        return True
    return Flag.HARD_ANIMATE in judge.word_list.flags_of(man.entry.lemma)


def _decline_unlisted_woman(judge: NameJudge, name: str) -> ExpandedEntry | None:
    """Decline a woman's name by its ending alone: Libuše declines, but Nicole does not."""
    is_czech = name.endswith(PEOPLE.declined_womens_endings)
    return judge.evidence.first_fit(name, PEOPLE.women if is_czech else PEOPLE.foreign_women)
