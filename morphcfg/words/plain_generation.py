"""Generation in a grammar by itself: just the forms that its paradigms give.

Czech has more, in morphcfg.words.generation and morphcfg.school.requests: the lemmas of the
treebanks, reflexive verbs, compound tenses and guesses.
"""

from __future__ import annotations

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.tags.positions import is_standard
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of, forms_of_homonyms
from morphcfg.words.lexicon import Lexicon
from morphcfg.words.selection import Selection


def plain_lexemes(lexicon: Lexicon, lemma: str, selection: Selection) -> list[Lexeme]:
    """Return the lexemes of a lemma that have some of the selected forms."""
    return [lexeme for lexeme in lexicon.lexemes(lemma) if selection.select(forms_of(lexeme))]


def plain_forms(
    analyzer: Analyzer, lemma: str, selection: Selection, *, standard: bool
) -> list[Analysis]:
    """Return the selected forms of a lemma, the usual one first."""
    forms = forms_of_homonyms(analyzer.lexicon.lexemes(lemma), "")
    forms = selection.select(forms + analyzer.ranker.analyses_by_shape(lemma))
    return [form for form in forms if is_standard(form.tag) or not standard]
