"""Each word has one lemma: no twins, a listed negative before its positive, no former lemmas."""

from collections import Counter, defaultdict
from functools import cache
from itertools import combinations

import pytest
from conftest import ROOT

from morphcfg.compiler.entries import REMOVED, read_rows
from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.tags.positions import GENDER, NEGATED, NEGATION, POS, is_standard
from morphcfg.tags.traits import GIVEN, SURNAME

FORMER_LEMMAS = list(read_rows(ROOT / "lexicon/former-lemmas.tsv", column_count=3))

# These rightly lack forms that their positive has: a comparative (dále) or a variant (odkladního).
WITH_FEWER_FORMS = {"nedaleko", "nedělně", "netonický", "netonicky", "neodkladný", "neústupný"}


@cache
def word_class(inflection):
    """Return the part of speech, with a noun's gender."""
    tag = inflection.lemma_tag
    return tag[POS] + tag[GENDER] if tag[POS] == "N" else tag[POS]


@cache
def standard_endings(inflection):
    return frozenset(cell.ending for cell in inflection.cells if is_standard(cell.tag))


def names_a_person(lemma, inflection):
    is_man = lemma[0].isupper() and word_class(inflection) == "NM"
    return is_man or GIVEN in inflection.traits or SURNAME in inflection.traits


@pytest.fixture(scope="module")
def lexemes():
    """Return the stem and inflection of each lexeme, by its lemma and its word class."""
    found = defaultdict(list)
    for stem, inflection, _weight in builtin_dictionary().lexemes():
        if inflection.lemma_tag:
            found[stem + inflection.citation, word_class(inflection)].append((stem, inflection))
    return dict(found)


def twins(words):
    """Yield the lemmas of each two words that share more than half of the forms of each.

    A word is given as its lemma, its stem and its endings.
    """
    first_owner, later_owners = {}, defaultdict(list)
    for index, (_lemma, stem, endings) in enumerate(words):
        for ending in endings:
            if first_owner.setdefault(stem + ending, index) != index:
                later_owners[stem + ending].append(index)
    shared_counts = Counter(
        pair
        for form, owners in later_owners.items()
        for pair in combinations([first_owner[form], *owners], 2)
    )
    for pair, shared_count in shared_counts.items():
        lemmas, _stems, endings = zip(*(words[index] for index in pair), strict=True)
        if lemmas[0] != lemmas[1] and 2 * shared_count > max(map(len, endings)):
            yield tuple(sorted(lemmas))


def test_words_that_share_most_forms_are_listed_homonyms(lexemes):
    """People are left out: Janek, Janka and Janko are three men, who share Jankovi."""
    words_by_class = defaultdict(list)
    for (lemma, kind), homonyms in lexemes.items():
        for stem, inflection in homonyms:
            if not names_a_person(lemma, inflection):
                words_by_class[kind].append((lemma, stem, standard_endings(inflection)))
    listed = read_rows(ROOT / "tests/cases/homonyms.tsv", column_count=3)
    found = {pair for words in words_by_class.values() for pair in twins(words)}
    assert found == {(first, second) for first, second, _meanings in listed}


def test_a_listed_negative_is_first_in_all_its_forms(czech, lexemes):
    wrong = set()
    for lemma, kind in lexemes:
        if not lemma.startswith("ne") or lemma in WITH_FEWER_FORMS:
            continue
        positive = lemma.removeprefix("ne")
        negated_forms = {
            form
            for stem, inflection in lexemes.get((positive, kind), ())
            for form, tag in inflection.forms(stem)
            if tag[NEGATION] == NEGATED and is_standard(tag) and not tag.startswith("A2")
        }
        for form in negated_forms:
            lemmas = [reading.lemma for reading in czech.analyze(form)]
            if lemma not in lemmas[: lemmas.index(positive)]:
                wrong.add((lemma, form))
    assert wrong == set()


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("Nezávislý soud a nezávislá média", "nezávislý soud a nezávislý médium"),
        ("Je to nezbytné", "být ten nezbytný"),
        ("Nezbytně potřebuje nezbytný klid", "nezbytně potřebovat nezbytný klid"),
        ("Nejnebezpečnější nežádoucí účinky", "nebezpečný nežádoucí účinek"),
        ("Byl to neznámý a nešťastný muž", "být ten neznámý a nešťastný muž"),
        ("Bydlel nedaleko", "bydlet nedaleko"),
        ("Má nemalý vliv", "mít malý vliv"),
        ("Myslím, že myslel", "myslet , že myslet"),
        ("Jeď pomaleji", "jet pomalu"),
    ],
)
def test_the_tagger_gives_each_word_its_one_lemma(czech, text, lemmas):
    assert " ".join(word.lemma for word in next(czech.tag(text))) == lemmas


def test_generate_still_takes_every_former_lemma(czech):
    assert not [
        lemma
        for lemma, tag_start, successor in FORMER_LEMMAS
        if not czech.generate(lemma, "" if successor == "none" else tag_start)
    ]


def test_junk_is_not_generated_beside_a_real_word(czech):
    assert {reading.tag.pos for reading in czech.generate("snídaně")} == {"N"}


def test_analysis_gives_the_successor_of_a_former_lemma(czech):
    for lemma, tag_start, successor in FORMER_LEMMAS:
        readings = czech.analyze(lemma)
        lemmas = {reading.lemma for reading in readings if str(reading.tag).startswith(tag_start)}
        assert lemma not in lemmas
        assert successor == REMOVED or successor in lemmas


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("negativní", "gativní"),
        ("nemocný", "mocný"),
        ("neurologický", "urologický"),
        ("nerezový", "rezový"),
        ("postelu", "stlát"),
    ],
)
def test_a_word_is_no_form_of_one_that_it_only_resembles(czech, form, lemma):
    assert lemma not in [reading.lemma for reading in czech.analyze(form)]


def test_jidelne_is_no_adverb(czech):
    assert {reading.tag.pos for reading in czech.analyze("jídelně")} == {"N"}
