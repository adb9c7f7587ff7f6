"""Generation: from a lemma to its lexemes, and on to the forms that a request selects."""

from __future__ import annotations

import re
from dataclasses import replace

from morphcfg.dictionary.inflection import NO_INFLECTION
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import DETAILED_POS, POS, PUNCTUATION, UNKNOWN, VERB, Tag
from morphcfg.tags.universal import mark_lemmas, participles_of
from morphcfg.text.markup import is_markup
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import distinct_forms, forms_of, forms_of_homonyms, word_class_test
from morphcfg.words.reflexives import clitic_of, with_clitic
from morphcfg.words.selection import Selection

# What MorphoDiTa appends to a lemma: k-1, těšit_:T, km`kilometr, stát-3_^(někdo).
_LEMMA_SUFFIXES = (
    r"(?<=.)"  # something must stay, so a lone ` is a lemma
    r"(?:(?<=\D)-\d+)?"  # the number of a homonym, but not the end of a range such as 2-3
    r"(?:`.+|_[:;,^].*)?$"  # a reference to another lemma, or comments
)
_THOUSANDS_SPACE = r"(?<=\d) (?=\d{3})"  # the space in 10 000

# Regular expressions for the start of a tag.
_NOMINATIVE_PRONOUN = "P...[1X]"
_REFLEXIVE_CLITIC = "P7.X"  # se and si, but not ses and sis
_NEGATED_NOMINATIVE_NOUN = "NN..1.....N"
# Tag patterns.
_NEGATED_NOUN = "NN????????N"
_PASSIVE_PARTICIPLE = "Vs"


class Generator:
    """Gives a lemma its forms, the usual one first: matka and the locative give matce, matkách."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self._lexicon = analyzer.lexicon

    def generate(self, lemma: str, selection: Selection, *, guess: bool) -> list[Analysis]:
        """Return the forms of a lemma that `selection` asks for.

        The lemma's direct forms are tried first, and then those that only the tagger or a
        treebank would give this lemma. Known forms of either sort go before guessed ones.
        """
        lemma = self._strip_suffixes(lemma)
        pattern = selection.word_class
        if selection.feats is not None:
            is_positional = selection.feats and not selection.lexical
            if is_positional and (forms := self._direct_forms(lemma, pattern, guess)):
                return forms
            pattern = ""  # the features may still match the FEATS of a form with any tag
        # The word class of a newer tag would leave out the abbreviations, so all forms are tried.
        is_newer_tag = selection.newer and selection.is_whole_tag
        if is_newer_tag and (forms := selection.select(self._direct_forms(lemma, "", False))):
            return forms
        direct = selection.select(self._direct_forms(lemma, pattern, guess))
        if direct and not direct[0].lexeme.guessed:
            return direct
        indirect = selection.select(self._indirect_forms(lemma, guess))
        if indirect and not indirect[0].lexeme.guessed:
            return indirect
        # All forms should come from one guessed paradigm. But a whole tag may have been written
        # by the tagger, which may have guessed another paradigm, and its form must be found too.
        if selection.is_whole_tag:
            return distinct_forms(direct + indirect)
        return direct or indirect

    def lexemes(self, lemma: str, pattern: str = "", *, guess: bool = False) -> list[Lexeme]:
        """Return the lexemes that a user means by a lemma, the commonest first.

        With `guess`, if none of them is in the word class of `pattern` or has a form that the
        pattern selects, return one guessed lexeme instead.
        """
        if " " in lemma:
            verb, clitic = lemma.split(" ", 1)
            return self._reflexive_lexemes(verb, clitic, guess=guess)
        known = self._lexicon.lexemes_for_generation(lemma)
        known = known or self.analyzer.formed_lexemes(lemma)
        # A guess keeps the letter case of Novák or novák, which the user probably meant.
        if not known and not (guess and (lemma.istitle() or lemma.islower())):
            known = self._lexemes_in_other_case(lemma)
        if not guess or self.analyzer.ranker.has_shape(lemma):
            return known
        is_in_word_class = word_class_test(pattern)
        if any(is_in_word_class(word.inflection) or forms_of(word, pattern) for word in known):
            return known
        guessed = self.analyzer.guesser.guess_lexeme(lemma, is_in_word_class)
        return [guessed] if guessed else known

    def homonyms(self, lemma: str, pattern: str, *, guess: bool) -> list[Lexeme]:
        """Return the lexemes of a lemma that are in the word class of a pattern."""
        if not self._lexicon.lexemes(lemma):
            lemma = self._pronoun_lemma(lemma)
        is_in_word_class = word_class_test(pattern)
        lexemes = self.lexemes(lemma, pattern, guess=guess)
        return [lexeme for lexeme in lexemes if is_in_word_class(lexeme.inflection)]

    def _pronoun_lemma(self, word: str) -> str:
        """Return the lemma of a pronoun in the nominative, and any other word as it is.

        People look up my (we), which the lexicon has as a form of já.
        """
        for analysis in self.analyzer.analyze(word):
            if re.match(_NOMINATIVE_PRONOUN, analysis.tag):
                return analysis.lexeme.lemma
        return word

    def _strip_suffixes(self, lemma: str) -> str:
        """Return a lemma without MorphoDiTa's number and comments: stát-3_^(někdo) gives stát.

        A number without a comment may be part of a name, as in XQ-16, so it is removed only if
        that leaves a known lemma.
        """
        if lemma.isalpha() or self._lexicon.lexemes(lemma):
            return lemma
        stripped = re.sub(_LEMMA_SUFFIXES, "", lemma, count=1)
        has_comment = "_" in lemma or "`" in lemma
        return stripped if has_comment or self._lexicon.lexemes(stripped) else lemma

    def _lexemes_in_other_case(self, lemma: str) -> list[Lexeme]:
        """Return the lexemes of a lemma in another letter case, if only one such case is known."""
        other_cases = {lemma.lower(), lemma.capitalize(), lemma.upper()} - {lemma}
        known_cases = [lexemes for lexemes in map(self._lexicon.lexemes, other_cases) if lexemes]
        return known_cases[0] if len(known_cases) == 1 else []

    def _reflexive_lexemes(self, verb: str, clitic: str, *, guess: bool) -> list[Lexeme]:
        """Return the lexemes of a lemma of two words, such as smát se.

        If the second word is not a reflexive clitic, the two are looked up as one lemma.
        """
        clitic_analyses = self.analyzer.ranker.analyses_as_spelt(clitic)
        if not any(re.match(_REFLEXIVE_CLITIC, analysis.tag) for analysis in clitic_analyses):
            return self._lexicon.lexemes(f"{verb} {clitic}")
        lexemes = self.lexemes(verb, VERB, guess=guess)
        verbs = [lexeme for lexeme in lexemes if lexeme.inflection.lemma_tag.startswith(VERB)]
        # Of the two verbs stát, stát se means the one that always has se.
        with_this_clitic = [lexeme for lexeme in verbs if clitic_of(lexeme) == clitic]
        without_clitic = [lexeme for lexeme in verbs if clitic_of(lexeme) is None]
        best_verbs = with_this_clitic or without_clitic or verbs
        return [with_clitic(lexeme, clitic) for lexeme in best_verbs]

    def _direct_forms(self, lemma: str, pattern: str, guess: bool) -> list[Analysis]:
        """Return the forms that a pattern selects from a lemma's lexemes.

        A token that is known by its shape, such as a number or a punctuation mark, is its own form.
        """
        forms = forms_of_homonyms(self.lexemes(lemma, pattern, guess=guess), pattern)
        for token in self.analyzer.ranker.analyses_by_shape(re.sub(_THOUSANDS_SPACE, "", lemma)):
            if matcher(pattern)(token.tag):
                forms += _forms_of_token(lemma, token.tag)
        return forms

    def _indirect_forms(self, lemma: str, guess: bool) -> list[Analysis]:
        """Return the forms that the treebanks put under a lemma and the lexicon does not.

        They have nezávislost as a lemma, where the lexicon has a negated form of závislost. They
        also put the participle postaven under postavený, and not under postavit. With `guess`, the
        result includes every word for which the analyser would guess this lemma.
        """
        if guess and is_markup(lemma):
            return [Analysis(Lexeme(lemma), (), "", Tag(UNKNOWN))]
        forms = []
        for analysis in self.analyzer.analyze(lemma, guess=guess):
            lexeme = analysis.lexeme
            is_guess = lexeme.lemma == lemma and (lexeme.guessed or analysis.tag == UNKNOWN)
            if not lexeme.inflection.cells:  # the word does not inflect, so it is its only form
                if guess and is_guess:
                    forms.append(analysis)
            elif re.match(_NEGATED_NOMINATIVE_NOUN, analysis.tag):
                forms += forms_of(lexeme, _NEGATED_NOUN)
            elif is_guess:
                forms += forms_of(lexeme)
        return distinct_forms(forms + self._passive_participles(lemma, guess))

    def _passive_participles(self, adjective: str, guess: bool) -> list[Analysis]:
        """Return the participles that belong to an adjective: postavený gives postaven, …"""
        forms = []
        for participle in participles_of(adjective):
            for analysis in self.analyzer.analyze(participle, guess=guess):
                if analysis.tag[DETAILED_POS] == _PASSIVE_PARTICIPLE:
                    forms += forms_of(analysis.lexeme, _PASSIVE_PARTICIPLE)
        return forms


def _forms_of_token(lemma: str, tag: Tag) -> list[Analysis]:
    """Return the forms of a number or a punctuation mark: itself, and the marks with its lemma."""
    spellings = [lemma]
    if tag[POS] == PUNCTUATION:
        spellings += [mark for mark, mark_lemma in mark_lemmas().items() if mark_lemma == lemma]
    # The stem is empty and each spelling is an ending, so that „ and “ can share one lemma.
    lexeme = Lexeme("", replace(NO_INFLECTION, citations=(lemma,)))
    return [Analysis(lexeme, (), spelling, tag) for spelling in spellings]
