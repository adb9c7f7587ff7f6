"""Scoring the commands that work on whole sentences: `tag` and `diacritics`.

Each `score_` function takes the text of a CoNLL-U file, and passes `tagset` on to the command as
--tagset. It ignores `_guess`, which it takes only to be called like the scorers of words.
"""

from __future__ import annotations

import re
import sys
import unicodedata

from tools.scoring.command import run_command
from tools.scoring.figures import Tally
from tools.scoring.gold import WITHOUT_VARIANT, Token, is_comment_or_empty_node, read_tokens

# The features that the official evaluation of Universal Dependencies compares.
_UNIVERSAL_FEATURES = {
    *("PronType", "NumType", "Poss", "Reflex", "Foreign", "Abbr"),
    *("Gender", "Animacy", "Number", "Case", "Definite", "Degree"),
    *("VerbForm", "Mood", "Tense", "Aspect", "Voice", "Evident", "Polarity", "Person", "Polite"),
}
_BLANK_ANNOTATION = ["_"] * 8  # the columns of CoNLL-U after ID and FORM

# The comment that holds a sentence as it was written. The group is the sentence.
_SENTENCE_TEXT = re.compile("^# text = (.*)", re.MULTILINE)
# That same comment, or the columns ID and FORM at the start of a token's line.
_WRITTEN_TEXT = re.compile(r"^# text = .*|^\d[^\t]*\t[^\t]*", re.MULTILINE)
_WORD = re.compile(r"[^\W\d_]+")  # a run of letters


def lower_case_text(conllu: str) -> str:
    """Return a treebank with its sentences and forms in lower case, and its annotation intact."""
    return _WRITTEN_TEXT.sub(lambda match: match.group().lower(), conllu)


def _remove_annotation(conllu: str) -> str:
    """Return a treebank with only the IDs and forms of its tokens, as input for the tagger."""
    lines = []
    for line in conllu.rstrip("\n").split("\n"):
        if not line:
            lines.append("")
        elif not is_comment_or_empty_node(line):
            token_id, form, *_ = line.split("\t")
            lines.append("\t".join([token_id, form, *_BLANK_ANNOTATION]))
    lines.append("")  # a blank line ends the last sentence too
    return "".join(f"{line}\n" for line in lines)


def _universal_features(token: Token) -> list[str]:
    """Return the token's features that are compared, such as ["Case=Dat", "Number=Sing"]."""
    features = token.feats.split("|")
    return [feature for feature in features if feature.partition("=")[0] in _UNIVERSAL_FEATURES]


def _relation_without_subtype(token: Token) -> str:
    """Return the token's dependency relation without its subtype: "obl" for "obl:arg"."""
    return token.relation.partition(":")[0]


def score_tag(conllu: str, _guess: bool, tagset: str | None = None) -> Tally:
    """Score the tagger on the gold tokens. Punctuation counts too, as in published figures.

    lemma        The lemma is right, ignoring letter case.
    upos         The universal part of speech is right.
    tag          The positional tag is right, apart from the variant.
    feats        The universal features are right.
    cased_lemma  The lemma is right, with its letter case.
    whole_tag    All positions of the tag are right.
    uas          The head is right (the unlabelled attachment score).
    las          The head and the relation are right (the labelled attachment score).
    """
    # A contraction such as abych is scored as its two words, aby and bych.
    gold_tokens = list(read_tokens(conllu, with_contracted_words=True))
    output = run_command(["tag", "--from", "conllu"], _remove_annotation(conllu), tagset)
    answers = list(read_tokens(output, with_contracted_words=True))
    if [answer.form for answer in answers] != [gold.form for gold in gold_tokens]:
        sys.exit("tag: the output's tokens differ from the input's")

    tally = Tally()
    for answer, gold in zip(answers, gold_tokens, strict=True):
        is_lemma_right = answer.lemma.casefold() == gold.lemma.casefold()
        is_tag_right = answer.tag[WITHOUT_VARIANT] == gold.tag[WITHOUT_VARIANT]
        is_head_right = answer.head == gold.head
        is_relation_right = _relation_without_subtype(answer) == _relation_without_subtype(gold)
        tally.count(
            lemma=is_lemma_right,
            upos=answer.upos == gold.upos,
            tag=is_tag_right,
            feats=_universal_features(answer) == _universal_features(gold),
            cased_lemma=answer.lemma == gold.lemma,
            whole_tag=answer.tag == gold.tag,
            uas=is_head_right,
            las=is_head_right and is_relation_right,
        )
        if not (is_lemma_right and is_tag_right):
            miss = f"{gold.form}\t{gold.lemma} {gold.tag}\tgot {answer.lemma} {answer.tag}"
            tally.misses[miss] += 1
    return tally


def _strip_diacritics(text: str) -> str:
    """Return the text with each letter replaced by its base letter, so of the same length."""
    return "".join(
        unicodedata.normalize("NFD", character)[0] if character.isalpha() else character
        for character in text
    )


def score_accents(conllu: str, _guess: bool, tagset: str | None = None) -> Tally:
    """Score the restoring of diacritics on the sentences of a treebank.

    words  A word comes back as it was written, from the text without diacritics.
    kept   A word is left alone in the correct text.
    """
    sentences = _SENTENCE_TEXT.findall(conllu)
    gold_text = unicodedata.normalize("NFC", "".join(f"{sentence}\n" for sentence in sentences))
    bare_text = _strip_diacritics(gold_text)
    output_for_bare = run_command(["diacritics"], bare_text, tagset)
    if _strip_diacritics(output_for_bare) != bare_text:
        sys.exit("diacritics: more than the diacritics changed")
    output_for_correct = run_command(["diacritics"], gold_text, tagset)

    tally = Tally()
    # Only diacritics change, so a word lies at the same offsets in all the texts.
    for match in _WORD.finditer(gold_text):
        gold_word, span = match.group(), slice(*match.span())
        restored_word = output_for_bare[span]
        tally.count(words=restored_word == gold_word, kept=output_for_correct[span] == gold_word)
        if restored_word != gold_word:
            tally.misses[f"{gold_word}\tgot {restored_word}"] += 1
    return tally
