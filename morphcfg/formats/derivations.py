"""Writing how words are derived from one another: as a family tree, or as MorphoDiTa does."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.cfg.tree import Tree
from morphcfg.messages import has_message, message
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import LONGEST_WORD

# The values of the parameter `derivation` of MorphoDiTa's REST API; see with_derivation.
DERIVATIONS = ("none", "root", "path", "tree")


class _Derivative(NamedTuple):
    """A word that is formed directly from another, as *učitel* is from *učit*."""

    lemma: str
    relation: str


def _derivatives(czech: Morphology, lemma: str) -> list[_Derivative]:
    """Return the words whose nearest base is this lemma.

    That leaves out some related words, such as an aspect partner that is not derived from it.
    """
    derivatives = []
    for relation, words in czech.related(lemma).items():
        for word in words:
            bases = czech.bases(word)
            if bases and bases[0] == lemma:
                derivatives.append(_Derivative(word, relation))
    return derivatives


def relation_name(relation: str, language: str) -> str:
    """Return a relation's name in a language. One that a user's paradigm adds stays as it is."""
    key = f"relation-{relation}"
    return message(key, language) if has_message(key) else relation


def family_tree(czech: Morphology, word: str, depth: int | None, language: str) -> Tree:
    """Return the tree of a word's family, in which each word stands under its base.

    The tree starts at the family's root, and ◀ marks the word unless it is the root. It goes at
    most `depth` steps down, except on the path to the word. A depth of None sets no limit.
    """
    path_to_root = [word, *czech.bases(word)]

    def subtree(lemma: str, label: str, level: int) -> Tree | str:
        is_within_depth = depth is None or level < depth
        children = []
        for derivative in _derivatives(czech, lemma):
            if is_within_depth or derivative.lemma in path_to_root:
                child_label = f"{derivative.lemma} ({relation_name(derivative.relation, language)})"
                children.append(subtree(derivative.lemma, child_label, level + 1))
        if lemma == word and level > 0:
            label += " ◀"
        return Tree(label, tuple(children)) if children else label

    root = path_to_root[-1]
    tree = subtree(root, root, 0)
    return tree if isinstance(tree, Tree) else Tree(tree, ())


def with_derivation(czech: Morphology, lemma: str, derivation: str) -> str:
    """Return a lemma as MorphoDiTa writes it for one of the DERIVATIONS.

    "none" gives the lemma, and "root" the root of its family. "path" gives the lemma and each base
    up to the root: *učitelka učitel učit*. "tree" gives the lemma and then the whole family.
    """
    if derivation == "none" or len(lemma) > LONGEST_WORD:
        return lemma
    path_to_root = [lemma, *czech.bases(lemma)]
    root = path_to_root[-1]
    if derivation == "tree":
        return lemma + _morphodita_tree(czech, root)
    return root if derivation == "root" else " ".join(path_to_root)


def _morphodita_tree(czech: Morphology, lemma: str) -> str:
    """Return a word and all that is derived from it, with spaces in the place of brackets.

    One space stands before each word, and another after all the words that are derived from it.
    """
    subtrees = [_morphodita_tree(czech, child.lemma) for child in _derivatives(czech, lemma)]
    return f" {lemma}{''.join(subtrees)} "
