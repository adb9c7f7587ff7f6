"""Generation: from a lemma to its lexemes, and on to the forms that a request selects."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from morphcfg.dictionary.inflection import NO_INFLECTION
from morphcfg.dictionary.lookup import Analysis, Lexeme, by_score
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import KIND, POS, UNKNOWN, Tag
from morphcfg.tags.universal import mark_lemmas, participles_of
from morphcfg.text.cleaning import bare
from morphcfg.text.markup import is_markup
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import each_once, forms_of, forms_of_homonyms, steering
from morphcfg.words.reflexives import clitic_of, with_clitic
from morphcfg.words.selection import Selection

# MorphoDiTa's lemmas have a number and comments: k-1, těšit_:T, km`kilometr, stát-3_^(někdo).
_DECORATION = r"(?<=.)(?:(?<=\D)-\d+)?(?:`.+|_[:;,^].*)?$"
_DIGIT_GAP = r"(?<=\d) (?=\d{3})"  # 10 000


class Generator:
    """Gives a lemma its forms, the usual one first: matka and the locative give matce, matkách."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer, self._lexicon = analyzer, analyzer.lexicon

    def generate(self, lemma: str, selection: Selection, *, guess: bool) -> list[Analysis]:
        lemma = self._undecorated(lemma)
        pattern = selection.word_class
        if selection.feats is not None:
            is_positional = selection.feats and not selection.lexical
            if is_positional and (forms := self._own_forms(lemma, pattern, guess)):
                return forms
            pattern = ""
        own = selection.select(self._own_forms(lemma, pattern, guess))
        if own and not own[0].lexeme.guessed:
            return own
        related = selection.select(self._related_forms(lemma, guess))
        if related and not related[0].lexeme.guessed:
            return related
        # One guess gives all the forms. Only a whole tag may have come from another, by `tag`.
        return each_once(own + related) if selection.is_whole_tag else own or related

    def lexemes(self, lemma: str, pattern: str = "", *, guess: bool = False) -> list[Lexeme]:
        """The lexemes that a request means.

        A lemma in the wrong letter case counts if only one other spelling is known. A guess is
        made where the lexicon has nothing in the pattern's word class.
        """
        if " " in lemma:
            return self._reflexive(*lemma.split(" ", 1), guess=guess)
        known = self._lexicon.lexemes(lemma) or self.analyzer.formations.lexemes(lemma)
        if not known and not (guess and (lemma.istitle() or lemma.islower())):
            others = {lemma.lower(), lemma.capitalize(), lemma.upper()} - {lemma}
            spelt = [lexemes for lexemes in map(self._lexicon.lexemes, others) if lexemes]
            known = spelt[0] if len(spelt) == 1 else []
        if not guess or self.analyzer.ranker.has_shape(lemma):
            return known
        allowed = steering(pattern)
        if any(allowed(own.inflection) or forms_of(own, pattern) for own in known):
            return known
        guessed = self.analyzer.guesser.lexeme(lemma, allowed)
        return [guessed] if guessed else known

    def homonyms(self, lemma: str, pattern: str, *, guess: bool) -> list[Lexeme]:
        """The lexemes of a lemma in a pattern's word class."""
        if not self._lexicon.lexemes(lemma):  # people look up my, which is a form of já
            pronouns = (a for a in self.analyzer.analyze(lemma) if re.match("P...[1X]", a.tag))
            lemma = next((analysis.lexeme.lemma for analysis in pronouns), lemma)
        allowed = steering(pattern)
        return [own for own in self.lexemes(lemma, pattern, guess=guess) if allowed(own.inflection)]

    def _undecorated(self, lemma: str) -> str:
        if lemma.isalpha() or self._lexicon.lexemes(lemma):
            return lemma
        plain = re.sub(_DECORATION, "", lemma, count=1)
        return plain if self._lexicon.lexemes(plain) or re.search("[_`]", lemma) else lemma  # F-16

    def _reflexive(self, verb: str, clitic: str, *, guess: bool) -> list[Lexeme]:
        """The lexemes of a lemma such as smát se."""
        if not any(re.match("P7.X", own.tag) for own in self.analyzer.ranker.spelt(clitic)):
            return self._lexicon.lexemes(f"{verb} {clitic}")
        lexemes = self.lexemes(verb, "V", guess=guess)
        verbs = [own for own in lexemes if own.inflection.lemma_tag.startswith("V")]
        for wanted in (clitic, None):  # of two verbs stát, stát se is the one that always has se
            if fitting := [own for own in verbs if clitic_of(own) == wanted]:
                verbs = fitting
                break
        return [with_clitic(own, clitic) for own in verbs]

    def _own_forms(self, lemma: str, pattern: str, guess: bool) -> list[Analysis]:
        """The forms of a lemma's lexemes, and those of a number or a punctuation mark."""
        found = forms_of_homonyms(self.lexemes(lemma, pattern, guess=guess), pattern)
        for shaped in self.analyzer.ranker.shaped(re.sub(_DIGIT_GAP, "", lemma)):
            if matcher(pattern)(shaped.tag):
                marks = mark_lemmas().items() if shaped.tag[POS] == "Z" else ()
                forms = [lemma, *(mark for mark, own in marks if own == lemma)]
                lexeme = Lexeme("", replace(NO_INFLECTION, citations=(lemma,)))
                found += [Analysis(lexeme, (), form, shaped.tag) for form in forms]
        return found

    def _related_forms(self, lemma: str, guess: bool) -> list[Analysis]:
        """What the treebanks put under this lemma and the lexicon does not: postaven, nezávislost.

        With `guess`, also all that the analyser would guess to have this lemma.
        """
        if guess and is_markup(lemma):
            return [Analysis(Lexeme(lemma), (), "", Tag(UNKNOWN))]
        found = []
        for own in self.analyzer.analyze(lemma, guess=guess):
            is_guess = own.lexeme.lemma == lemma and (own.lexeme.guessed or own.tag == UNKNOWN)
            if not own.lexeme.inflection.cells:
                found += [own] if guess and is_guess else []
            elif re.match("NN..1.....N", own.tag):
                found += forms_of(own.lexeme, "NN????????N")
            elif is_guess:
                found += forms_of(own.lexeme)
        for participle in participles_of(lemma):
            for own in self.analyzer.analyze(participle, guess=guess):
                found += forms_of(own.lexeme, "Vs") if own.tag[KIND] == "Vs" else []
        return each_once(found)


_LONGEST_SLIPPED = 40  # letters; each has two slips for every letter of the alphabet


def _one_slip_away(word: str, alphabet: str) -> Iterator[str]:
    for at in range(len(word) + 1):
        start, end = word[:at], word[at:]
        yield start + end[1:]
        yield start + end[1:2] + end[:1] + end[2:]
        for letter in alphabet:
            yield start + letter + end[1:]
            yield start + letter + end


def near_lemmas(analyzer: Analyzer, word: str, most: int = 4) -> list[str]:
    """The lemmas of a word in any letter case and diacritics, then those one typing slip away."""
    found = [
        analysis.lexeme
        for spelling in (word, word.title())
        for analysis in analyzer.analyze(spelling, ignore_diacritics=True)
        if analysis.lexeme.inflection.cells
    ]
    if not found and len(word) < _LONGEST_SLIPPED:
        alphabet = filter(str.islower, analyzer.lexicon.builtin.dictionary.header["alphabet"])
        # A mark in the wrong place is one slip too: vyjímka.
        slips = [*analyzer.restorer.spellings(bare(word)), *_one_slip_away(word, "".join(alphabet))]
        lemmas = (own for slip in slips for own in analyzer.lexicon.lexemes(slip))
        forms = (own for slip in slips for own in analyzer.ranker.spelt(slip))
        found = sorted(lemmas, key=analyzer.lexicon.lemma_score, reverse=True) or [
            own.lexeme for own in sorted(forms, key=by_score, reverse=True)
        ]
    return list(dict.fromkeys(lexeme.lemma for lexeme in found))[:most]
