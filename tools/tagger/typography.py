"""Gives CAC's sentences the numbers, abbreviations and punctuation that real text has.

CAC was typed without them. It has # for a number, * for an abbreviation or a symbol, and
little punctuation but commas and full stops. What is put in here is invented, to fit the tree.
"""

from __future__ import annotations

from random import Random
from string import ascii_uppercase

from morphcfg.tags.positions import CASE, NUMBER
from tools.tagger.trees import ANY_TAG, Node, children, subtree

_PUNCTUATION_TAG = "Z:-------------"
_QUESTION_WORDS = ("kdo", "co", "jak", "proč", "kde", "kolik", "jaký", "kam")
_UNITS = ("%", "%", "%", "Kč", "km", "kg", "m", "cm", "ha")
_ACRONYMS = ("ČSN", "USA", "EU", "OSN", "ČR", "NATO", "BBC")
_QUOTED = ("nmod", "amod", "obj", "nsubj", "obl", "ccomp", "conj", "appos")
# The share of the sentences, or of the places that allow it, that gets each change
_QUOTATION_SHARE, _BRACKETS_SHARE, _DASH_SHARE = 0.08, 0.3, 0.06
_FINAL_MARKS = {".": 92, "": 5, "!": 2, ":": 1}


def _mark(form: str, head: Node) -> Node:
    """Return a punctuation mark that depends on `head`."""
    return Node(form, form, "PUNCT", _PUNCTUATION_TAG, "punct", head)


def _amount(counted_tag: str, rng: Random) -> str:
    """Return a number that may stand before a word with this tag: 3 roky, but 12 let."""
    few, many = str(rng.randint(2, 4)), str(rng.randint(5, 10 ** rng.randint(1, 3)))
    decimal = f"{rng.randint(0, 30)},{rng.randint(1, 9)}"
    number, case = counted_tag[NUMBER], counted_tag[CASE]
    if number == "P":
        return few if case in "14" or rng.random() < 0.15 else many
    if number == "S":
        return decimal if case == "2" and rng.random() < 0.7 else "1"
    return rng.choice((few, many, many, many, decimal))


def _write_number(node: Node, following: Node, rng: Random) -> list[Node]:
    """Return the tokens for a #. Its lemma says whether it was a year, a date or an amount."""
    kind, node.lemma = node.lemma, ""
    is_before_head = node.head is following
    if kind == "&cyear;" or (kind == "&cdate;" and not is_before_head):
        node.form = str(rng.randint(1780, 2025))
    elif kind in ("&cdate;", "&clabel;"):
        node.form = str(rng.randint(1, 28))
        return [node, _mark(".", node)] if is_before_head else [node]
    else:
        node.form = _amount(following.tag if is_before_head else ANY_TAG, rng)
    return [node]


def _write_abbreviation(nodes: list[Node], index: int, rng: Random) -> list[Node]:
    """Return the tokens for a *: a unit after a number, an initial before a name, and so on."""
    node, following = nodes[index], nodes[min(index + 1, len(nodes) - 1)]
    node.lemma, node.tag = "", ANY_TAG
    if index and nodes[index - 1].upos == "NUM":
        node.form = rng.choice(_UNITS)
        return [node]
    if following.upos == "PROPN" and node.head is following:
        node.form, node.upos, node.tag = rng.choice(ascii_uppercase), "NOUN", "NN_XX__________"
        if following.relation == "flat":
            node.head, node.relation = following.head, "flat"
        else:
            for dependent in children(nodes, following):
                dependent.head = node
            node.head, node.relation = following.head, following.relation
            following.head, following.relation = node, "flat"
    elif node.relation == "advmod" and not children(nodes, node):
        node.form = "např"
    elif node.relation == "conj" and following.upos == "PUNCT":
        node.form = "atd"
        if following is nodes[-1]:
            return [node]
    else:
        node.form = rng.choice(_ACRONYMS)
        return [node]
    return [node, _mark(".", node)]


def _span(nodes: list[Node], top: Node) -> tuple[int, int] | None:
    """Return where a word's phrase starts and ends, without the marks and links at its edges."""
    words = subtree(nodes, top)
    while words[0] is not top and words[0].relation in ("punct", "case", "cc", "mark"):
        del words[0]
    while words[-1] is not top and words[-1].relation == "punct":
        del words[-1]
    start, end = nodes.index(words[0]), nodes.index(words[-1]) + 1
    return (start, end) if end - start == len(words) else None


def _set_off(nodes: list[Node], apposition: Node, rng: Random) -> None:
    """Sometimes put an apposition into brackets, or after a dash or a colon."""
    words = subtree(nodes, apposition)
    first, last = words[0], words[-1]
    is_final = nodes.index(last) >= len(nodes) - 2
    if first.form != "," or not (last.form == "," or is_final):
        return
    draw = rng.random()
    if draw < _BRACKETS_SHARE:
        first.form = "("
        if last.form == ",":
            last.form = ")"
        else:
            nodes.insert(nodes.index(last) + 1, _mark(")", apposition))
    elif draw < _BRACKETS_SHARE + 3 * _DASH_SHARE:
        first.form = ":" if is_final and rng.random() < 0.5 else "–"
        if last.form == ",":
            last.form = "–"


def _punctuate(nodes: list[Node], rng: Random) -> None:
    """Vary a sentence's commas and its final mark, and sometimes put a phrase into quotes."""
    for node in list(nodes):
        joins_clauses = node.relation in ("conj", "parataxis") and node.upos == "VERB"
        if node.relation == "appos":
            _set_off(nodes, node, rng)
        elif joins_clauses and not children(nodes, node, "cc"):
            first = subtree(nodes, node)[0]
            if first.form == "," and rng.random() < 2 * _DASH_SHARE:
                first.form = rng.choice(";–")
    quotes = [node for node in nodes if node.form == '"']
    if len(quotes) == 2 and rng.random() < 0.8:
        quotes[0].form, quotes[1].form = "„", "“"
    quotable = [node for node in nodes if node.relation in _QUOTED]
    if quotable and not quotes and rng.random() < _QUOTATION_SHARE:
        top = rng.choice(quotable)
        if span := _span(nodes, top):
            opening, closing = rng.choice(("„“", "„“", "„“", '""'))
            nodes.insert(span[1], _mark(closing, top))
            nodes.insert(span[0], _mark(opening, top))
    final = nodes[-1]
    if final.form == "." and len(nodes) > 2 and not children(nodes, final):
        if nodes[0].lemma in _QUESTION_WORDS and all(node.form != "," for node in nodes):
            final.form = "?"
        elif mark := rng.choices(list(_FINAL_MARKS), list(_FINAL_MARKS.values()))[0]:
            final.form = mark
        else:
            nodes.pop()


def as_printed(nodes: list[Node], rng: Random) -> list[Node]:
    """Return a sentence of CAC as it might have been printed. The nodes are changed."""
    printed = []
    for index, node in enumerate(nodes):
        if node.form == "#":
            printed += _write_number(node, nodes[min(index + 1, len(nodes) - 1)], rng)
        elif node.form == "*":
            printed += _write_abbreviation(nodes, index, rng)
        else:
            printed.append(node)
    _punctuate(printed, rng)
    return printed
