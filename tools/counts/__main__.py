"""python -m tools.counts GOLD_FOLDER: rewrite lexicon/counts/.

The model says that a form of a word is as frequent as the word, times its tag's share among
the word's tags. Expectation maximisation fits it to wordfreq: each form's frequency is shared
out over its readings, and words and tags are counted again. Raw text cannot tell matce from
matce, so the tags start from the treebanks' counts. Last, the forms are listed for which the
treebanks clearly prefer another reading than the model does.

Where a form has several lemmas, as lepší has, the treebanks or else the tagger's choices in the raw
texts say how it is shared between them.
"""

from __future__ import annotations

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from math import log10, prod
from pathlib import Path

from wordfreq import get_frequency_dict

from morphcfg.compiler.build import project_words
from morphcfg.compiler.counts import word_key
from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import RARE_TAG, UNCOUNTED
from morphcfg.tags.positions import BASIC, POS, VARIANT, WITHOUT_VARIANT, is_standard
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon
from tools.counts.attested import unattested
from tools.counts.favourites import by_lemma_votes, dative_first, favourites
from tools.counts.readings import LEAST_VOTES, Key, Option, options
from tools.counts.texts import Votes, forms_in, tagged
from tools.treebank import GoldToken, learnable

FOLDER = Path(__file__).parents[2] / "lexicon/counts"
HEADER = (
    "# Made by tools/counts from wordfreq, UD Czech treebanks and the raw texts (CC BY-SA 4.0).\n"
)
FORMS = 400_000
ROUNDS = 12
LISTED_FROM = UNCOUNTED + 11  # rarer lemmas are left out, to keep the file small
NAME_ODDS = 0.02  # wordfreq is in lower case, and no name or abbreviation should claim a word
TWIN_SHARE = 0.4  # of a plural-only noun's frequency, from which its twin counts as common


def by_votes(
    count: float, readings: list[Option], votes: Counter[Key]
) -> list[tuple[float, list[Option]]]:
    """A form's frequency, split between its lemmas as they were chosen in text."""
    groups: dict[tuple[str, str], list[Option]] = defaultdict(list)
    for key, tag in readings:
        groups[key[0], tag[POS]].append((key, tag))
    chosen = Counter[Key]()
    for (lemma, tag), times in votes.items():
        chosen[lemma, tag[POS]] += times * ((lemma, tag[POS]) in groups)
    if len(groups) < 2 or chosen.total() < LEAST_VOTES:
        return [(count, readings)]
    total = chosen.total() + 1  # what no text has shown is left to the model
    return [
        (count / total, readings),
        *((count * n / total, groups[k]) for k, n in chosen.items() if n),
    ]


def first_tag_weights(gold: list[GoldToken], tags: Iterable[str]) -> dict[str, float]:
    """Each tag's count, smoothed by treating its positions as independent."""
    seen = Counter(token.tag[WITHOUT_VARIANT] for token in gold)
    values = Counter(
        (token.tag[POS], at, value) for token in gold for at, value in enumerate(token.tag)
    )
    totals = Counter(token.tag[POS] for token in gold)
    weights = {}
    for tag in tags:
        total = totals[tag[POS]] + 1
        shares = ((values[tag[POS], at, tag[at]] + 1) / total for at in (1, 2, 3, 4, 9, 10))
        smooth = total * prod(shares)
        variant = 1 if tag[VARIANT] == BASIC else 0.3 if is_standard(tag) else 0.02
        weights[tag] = (seen[tag[WITHOUT_VARIANT]] + 0.05 * smooth + 0.02) * variant
    return weights


def fit(
    forms: list[tuple[float, list[Option]]], words: dict[Key, Inflection], tags: dict[str, float]
) -> dict[Key, float]:
    """Return each word's frequency, and refine the tags' weights in place."""
    tags_of = {i: list({tag: 0 for _, tag in i.forms("")}) for i in set(words.values())}
    odds = {
        key: 1 if key[0][0].islower() and i.lemma_tag else NAME_ODDS for key, i in words.items()
    }
    frequency: dict[Key, float] = dict(odds)
    for _ in range(ROUNDS):
        mass = {inflection: sum(map(tags.__getitem__, own)) for inflection, own in tags_of.items()}
        weight = {key: count / mass[words[key]] for key, count in frequency.items()}
        frequency, found = defaultdict(float), defaultdict[str, float](float)
        for count, readings in forms:
            shares = [weight[key] * tags[tag] + 1e-30 for key, tag in readings]
            scale = count / sum(shares)
            for (key, tag), share in zip(readings, shares, strict=True):
                frequency[key] += share * scale
                found[tag] += share * scale
        exposure, expected = defaultdict[Inflection, float](float), defaultdict[str, float](float)
        for key, count in frequency.items():
            exposure[words[key]] += count / mass[words[key]]
        for inflection, own in tags_of.items():
            for tag in own:
                expected[tag] += exposure[inflection] * tags[tag]
        for tag in tags:  # half a step, since the words have just taken a whole one
            tags[tag] *= ((found[tag] + 100) / (expected[tag] + 100)) ** 0.5
    return {key: count for key, count in frequency.items() if count > 0}


def yield_plurals(
    analyzer: Analyzer, words: dict[Key, Inflection], frequency: dict[Key, float]
) -> None:
    """The model gives a plural-only noun all that its twin has in the plural beyond the usual.

    Where the twin is common too, most of that is the twin's: hodin is of hodina, not of hodiny.
    """
    for key in list(frequency):
        if key[0].islower() and (tag := words[key].lemma_tag)[:4:3] == "NP":
            for twin, own in options(analyzer, key[0], {}):
                is_twin = own == tag and twin[0] != key[0]
                if is_twin and TWIN_SHARE * frequency[key] < frequency.get(twin, 0):
                    frequency[twin] += 0.75 * frequency[key]
                    frequency[key] *= 0.25


def write(name: str, rows: Iterable[Iterable[object]]) -> None:
    lines = sorted("\t".join(map(str, row)) + "\n" for row in rows)
    FOLDER.mkdir(exist_ok=True)
    (FOLDER / name).write_text(HEADER + "".join(lines), encoding="utf-8")


def points(frequency: float) -> int:
    return round(10 * log10(frequency))


def main(gold_folder: Path) -> None:
    analyzer = Analyzer(Lexicon(builtin_dictionary()))
    gold = [
        token for sentence in learnable(gold_folder) for token in sentence if len(token.tag) == 15
    ]
    texts, lexicon = gold_folder / "../data/text", project_words(FOLDER.parents[1])[1]
    labelled: Votes = defaultdict(Counter)
    votes, shares = tagged(texts), get_frequency_dict("cs", "large")
    for token in gold:
        labelled[token.form.lower()][token.lemma, token.tag[WITHOUT_VARIANT]] += 1
    votes |= {form: own for form, own in labelled.items() if own.total() >= LEAST_VOTES}
    unseen = unattested(analyzer, lexicon, forms_in(texts) | shares.keys(), gold)
    words: dict[Key, Inflection] = {}
    forms = [
        part
        for form, share in list(shares.items())[:FORMS]
        if (readings := [own for own in options(analyzer, form, words) if own[0] not in unseen])
        for part in by_votes(share * 1e9, readings, votes.get(form, Counter()))
    ]
    all_tags = {tag for i in builtin_dictionary().all_inflections() for _, tag in i.forms("")}
    tags = first_tag_weights(gold, sorted(all_tags))
    frequency = fit(forms, words, tags)
    yield_plurals(analyzer, words, frequency)

    # The weight of a tag that only speech has may run away, and would squeeze all the others.
    top = max(weight for tag, weight in tags.items() if is_standard(tag))
    scaled = {tag: min(0, points(weight / top)) for tag, weight in tags.items()}
    write("tags.tsv", ((tag, weight) for tag, weight in scaled.items() if weight > RARE_TAG))
    # A derived word is listed however rare it is, since that says that it is attested.
    listed = {word_key(w.entry.lemma, w.inflection): UNCOUNTED for w in lexicon if w.origin}
    listed |= {key: w for key, n in frequency.items() if (w := points(n)) >= LISTED_FROM}
    write("lemmas.tsv", ((*key, w) for key, w in listed.items() if key not in unseen))
    first = dative_first(analyzer, lexicon, list(shares)[: FORMS // 4], frequency, tags)
    first |= by_lemma_votes(analyzer, votes, frequency, tags)
    first |= favourites(analyzer, labelled, frequency, tags)
    write("forms.tsv", ((form, *reading) for form, reading in first.items()))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
