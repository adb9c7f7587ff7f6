"""The forms that a request selects, however its lemma and its tag are written."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

from morphcfg.tags.features import LEXICAL, as_feats, read_request
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import KIND, POS, UNKNOWN, Tag
from morphcfg.tags.tagsets import ASPECT, NewerPattern, in_pdtc, newer_pattern
from morphcfg.tags.universal import is_address, mark_lemmas, participles_of
from morphcfg.words.generation import Lexeme, forms_of
from morphcfg.words.language import Language
from morphcfg.words.reading import Reading, reading_of

# MorphoDiTa's lemmas have a number and comments: k-1, těšit_:T, km`kilometr, stát-3_^(někdo).
_DECORATED = re.compile(r"(?<=.)(?:(?<=\D)-\d+)?(?:`.+|_[:;,^].*)?$")
_DIGIT_GAP = re.compile(r"(?<=\d) (?=\d{3})")  # 10 000


def _readings(language: Language, lemma: str, pattern: str, guess: bool) -> list[Reading]:
    selects = matcher(pattern)
    words, guessed = language.words_for(lemma, pattern, guess=guess)
    found = [reading_of(*form, guessed=guessed) for form in forms_of(words, pattern)]
    shapes = [shape.skeleton.tag for shape in language.shapes(_DIGIT_GAP.sub("", lemma))]
    for tag in filter(selects, shapes):
        marks = mark_lemmas().items() if tag[POS] == "Z" else ()
        forms = [lemma, *(mark for mark, own in marks if own == lemma)]
        found += [Reading(form, lemma, tag, morphs=(form,)) for form in forms]
    return found


def _related(language: Language, lemma: str, guess: bool) -> list[Reading]:
    """What the treebanks put under this lemma and the lexicon does not: postaven, nezávislost.

    With `guess`, also all that the analyser would guess to have this lemma.
    """
    found = []
    if guess and is_address(lemma):
        return [Reading(lemma, lemma, Tag(UNKNOWN), False, None, (lemma,))]
    for form in (lemma, *participles_of(lemma)):
        for _, stem, derivation, inflection, guessed in language.analyze(
            form, guess=guess, ignore_diacritics=False
        ):
            tag, _, infixes = derivation.skeleton
            is_own = form == lemma == stem + derivation.lemma_ending and (guessed or tag == UNKNOWN)
            if not inflection:
                found += [Reading(form, form, tag, guessed, None, (form,))] * (is_own and guess)
                continue
            if form != lemma:
                pattern = "Vs" if tag[KIND] == "Vs" else None
            else:
                pattern = "NN????????N" if re.match("NN..1.....N", tag) else "" if is_own else None
            word = Lexeme(stem, infixes, inflection)
            if pattern is not None:
                found += [reading_of(*own, guessed=guessed) for own in forms_of([word], pattern)]
    return list(dict.fromkeys(found))


def _has(reading: Reading, wanted: dict[str, set[str]]) -> bool:
    own = dict(feature.split("=") for feature in reading.feats.split("|") if feature != "_")
    if not wanted:
        return not own
    if reading.aspect == "both":
        own["Aspect"] = "Imp,Perf"
    return all(values & set(own.get(name, "").split(",")) for name, values in wanted.items())


def _by_newer(forms: list[Reading], pattern: NewerPattern) -> list[Reading]:
    """The tagsets number their variants differently, so one that fits none is passed over."""
    tags = [in_pdtc(r.form, r.lemma, r.tag, r.aspect) for r in forms]
    if not pattern.is_pdtc:
        tags = [
            Tag(r.tag[:ASPECT] + tag[ASPECT] + r.tag[ASPECT + 1 :])
            for r, tag in zip(forms, tags, strict=True)
        ]
    pairs = list(zip(forms, tags, strict=True))
    exact = [form for form, tag in pairs if pattern.selects(tag)]
    return exact or [form for form, tag in pairs if pattern.selects(tag, any_variant=True)]


def _selected(
    language: Language,
    lemma: str,
    text: str,
    features: Mapping[str, object],
    guess: bool,
    tagset: str,
) -> list[Reading]:
    def among_all(select: Callable[[list[Reading]], list[Reading]], steer: str) -> list[Reading]:
        own = select(_readings(language, lemma, steer, guess))
        if own and not own[0].guessed:
            return own
        related = select(_related(language, lemma, guess))
        is_known = bool(related) and not related[0].guessed
        return related if is_known else list(dict.fromkeys(own + related))

    feats = as_feats(text, features) if "=" in text[2:] or features or text == "_" else None
    if feats is not None:
        is_lexical = not feats or LEXICAL.keys() & feats or "Vnoun" in feats.get("VerbForm", ())
        if not is_lexical and (
            found := _readings(language, lemma, read_request(text, features), guess)
        ):
            return found
        return among_all(lambda forms: [form for form in forms if _has(form, feats)], "")
    pattern = read_request(text, features)
    if newer := newer_pattern(pattern, tagset):
        steer = (
            pattern[:3]
            if pattern.startswith("NN")
            else pattern[0]
            if pattern[:1] in tuple("AV")
            else ""
        )
        return among_all(lambda forms: _by_newer(forms, newer), steer)
    selects = matcher(pattern)
    return among_all(lambda forms: [form for form in forms if selects(form.tag)], pattern)


def selected(
    language: Language,
    lemma: str,
    text: str,
    features: Mapping[str, object],
    *,
    guess: bool,
    tagset: str,
) -> list[Reading]:
    bare = (
        lemma if lemma.isalpha() or language.lexemes(lemma) else _DECORATED.sub("", lemma, count=1)
    )
    if bare != lemma and not language.lexemes(bare) and not re.search("[_`]", lemma):
        bare = lemma  # F-16
    return _selected(language, bare, text, features, guess, tagset)
