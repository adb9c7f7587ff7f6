"""The spaCy component `morphcfg`. spaCy finds it by its entry point."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path

from spacy.language import Language
from spacy.tokens import Doc, MorphAnalysis

from morphcfg.morphology import Morphology

_FILES = "files.json"
_CARRIED = "morphcfg_files_are_saved"


class _Component:
    """It saves the text of the user's files, so that a pipeline loads where they are not."""

    _paths: Sequence[list[str]] = ()  # a pickle of format 1 has only _czech

    def __init__(self, lexicons: list[str], paradigms: list[str], *, will_load: bool) -> None:
        self._paths = [lexicons, paradigms]
        if not will_load:
            self._czech = Morphology(lexicons=lexicons, paradigms=paradigms)

    @cached_property
    def _czech(self) -> Morphology:
        lexicons, paradigms = self._paths
        return Morphology(lexicons=lexicons, paradigms=paradigms)

    def __getstate__(self) -> dict[str, object]:
        return {"_paths": self._paths, "_czech": self._czech}

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        saved = {"format": 1, "paths": self._paths, "files": self._czech.__getstate__()}
        return json.dumps(saved, default=str).encode()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> _Component:
        saved = json.loads(data)
        if saved["paths"] == self._paths:  # unless the settings were overridden
            self._czech = Morphology.__new__(Morphology)
            self._czech.__setstate__([list(map(tuple, files)) for files in saved["files"]])
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(exist_ok=True)
        Path(path, _FILES).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> _Component:
        saved = Path(path, _FILES)  # a pipeline of format 1 has only the paths
        return self.from_bytes(saved.read_bytes()) if saved.exists() else self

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
    # spaCy makes a component before it loads it, and by then only the meta has been read.
    will_load = name in nlp.meta.get(_CARRIED, [])
    nlp.meta[_CARRIED] = sorted({name, *nlp.meta.get(_CARRIED, [])})
    return _Component(lexicons, paradigms, will_load=will_load)
