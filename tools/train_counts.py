"""python -m tools.train_counts GOLD_FOLDER: rewrite lexicon/counts/.

The model says that a form of a word is as frequent as the word, times its tag's share among
the word's tags. Expectation maximisation fits it to wordfreq: each form's frequency is shared
out over its readings, and words and tags are counted again. Raw text cannot tell matce from
matce, so the tags start from the treebanks' counts. Last, the forms are listed for which the
treebanks clearly prefer another reading than the model does.
"""

from __future__ import annotations

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from math import log10, prod
from pathlib import Path

from wordfreq import get_frequency_dict

from morphcfg.compiler.build import project_words
from morphcfg.compiler.counts import UNCOUNTED, word_key
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import RARE_TAG
from morphcfg.loading import builtin_dictionary
from morphcfg.tags.positions import BASIC, POS, VARIANT, WITHOUT_VARIANT, is_standard
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon
from tools.treebank import GoldToken, learnable

FOLDER = Path(__file__).parents[1] / "lexicon/counts"
HEADER = "# Made by tools/train_counts.py from wordfreq and UD Czech treebanks (CC BY-SA 4.0).\n"
FORMS = 400_000
ROUNDS = 12
LISTED_FROM = UNCOUNTED + 11  # rarer lemmas are left out, to keep the file small
NAME_ODDS = 0.02  # wordfreq is in lower case, and no name or abbreviation should claim a word
TWIN_SHARE = 0.4  # of a plural-only noun's frequency, from which its twin counts as common
FAVOURITE_LEAD = 8  # occurrences by which the treebanks' reading must beat the model's

Key = tuple[str, str]
Option = tuple[Key, str]  # a word and a tag


def options(analyzer: Analyzer, form: str, words: dict[Key, Inflection]) -> list[Option]:
    found = []
    for spelling in dict.fromkeys([form, form.title(), form.upper()]):
        for analysis in analyzer.ranker.spelt(spelling):
            key = word_key(analysis.lexeme.lemma, analysis.lexeme.inflection)
            words.setdefault(key, analysis.lexeme.inflection)
            found.append((key, str(analysis.tag)))
    return list(dict.fromkeys(found))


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


def favourites(
    analyzer: Analyzer, gold: list[GoldToken], weight: dict[Key, float], tags: dict[str, float]
) -> dict[str, Key]:
    seen: dict[str, Counter[Key]] = defaultdict(Counter)
    for token in gold:
        seen[token.form.lower()][token.lemma, token.tag[WITHOUT_VARIANT]] += 1
    found = {}
    for form, counts in seen.items():
        words: dict[Key, Inflection] = {}
        scores = {
            (key[0], tag): weight.get(key, 0)
            * tags[tag]
            / sum(tags[t] for _, t in words[key].forms(""))
            for key, tag in (
                options(analyzer, form, words) if counts.total() >= FAVOURITE_LEAD else []
            )
            if key[0].islower()
        }
        if scores:
            votes = {reading: counts[reading[0], reading[1][:12]] for reading in scores}
            modelled = max(scores, key=scores.__getitem__)
            preferred = max(scores, key=lambda reading: (votes[reading], scores[reading]))
            if modelled == preferred:  # rounding the weights may yet let a close rival win
                rivals = [
                    r for r in scores if r[0] != preferred[0] and 2 * scores[r] > scores[preferred]
                ]
                modelled = max(rivals, key=scores.__getitem__, default=modelled)
            if votes[preferred] >= 1.5 * votes[modelled] + FAVOURITE_LEAD:
                found[form] = preferred
    return found


def dative_first(
    analyzer: Analyzer, forms: Iterable[str], weight: dict[Key, float], tags: dict[str, float]
) -> dict[str, Key]:
    """Women are in the dative as men are, and not in the locative as things are: matce.

    A feminine noun is taken for a person where the lexicon derives a possessive from it.
    """
    words = project_words(FOLDER.parents[1])[1]
    places = {(word.entry.file, word.entry.line) for word in words if word.kind == "AU"}
    persons = {w.entry.lemma for w in words if (w.entry.file, w.entry.line) in places}
    found = {}
    for form in forms:
        own = [(k, t) for k, t in options(analyzer, form, {}) if k[0].islower()]
        key, tag = max(own, key=lambda o: weight.get(o[0], 0) * tags[o[1]], default=(("", ""), ""))
        if key[0] in persons and tag.startswith("NNFS6"):
            same_word = (t for k, t in own if k == key)
            found[form] = (key[0], max(same_word, key=lambda t: tags.get(f"NNM{t[3:]}", 0)))
    return found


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
    words: dict[Key, Inflection] = {}
    forms = [
        (share * 1e9, readings)
        for form, share in list(get_frequency_dict("cs", "large").items())[:FORMS]
        if (readings := options(analyzer, form, words))
    ]
    all_tags = {tag for i in builtin_dictionary().all_inflections() for _, tag in i.forms("")}
    tags = first_tag_weights(gold, sorted(all_tags))
    frequency = fit(forms, words, tags)
    yield_plurals(analyzer, words, frequency)

    top = max(tags.values())
    write("tags.tsv", ((t, w) for t in tags if (w := points(tags[t] / top)) > RARE_TAG))
    write(
        "lemmas.tsv", ((*key, w) for key, n in frequency.items() if (w := points(n)) >= LISTED_FROM)
    )
    common = list(get_frequency_dict("cs", "large"))[: FORMS // 4]
    first = dative_first(analyzer, common, frequency, tags)
    first |= favourites(analyzer, gold, frequency, tags)
    write("forms.tsv", ((form, *reading) for form, reading in first.items()))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
