"""The spaCy component `morphcfg`. spaCy finds it by its entry point."""

from __future__ import annotations

from spacy.language import Language
from spacy.tokens import Doc, MorphAnalysis

from morphcfg.morphology import Morphology


class _Component:
    def __init__(self, czech: Morphology) -> None:
        self._czech = czech

    def __call__(self, doc: Doc) -> Doc:
        for sentence in doc.sents if doc.has_annotation("SENT_START") else [doc[:]]:
            words = [word for word in sentence if not word.is_space]
            tokens = self._czech.tag_tokens([word.text for word in words])
            for word, token in zip(words, tokens, strict=True):
                word.lemma_, word.pos_, word.tag_ = token.lemma, token.upos, str(token.tag)
                word.morph = MorphAnalysis(doc.vocab, token.feats)
        for word in doc:
            if word.is_space:
                word.lemma_, word.pos_, word.tag_ = word.text, "SPACE", "_SP"
        return doc


@Language.factory(
    "morphcfg",
    default_config={"lexicons": [], "paradigms": []},
    assigns=["token.lemma", "token.tag", "token.pos", "token.morph"],
)
def make_component(
    nlp: Language, name: str, lexicons: list[str], paradigms: list[str]
) -> _Component:
    return _Component(Morphology(lexicons=lexicons, paradigms=paradigms))
