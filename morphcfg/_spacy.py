"""The spaCy component `morphcfg`. spaCy finds it by its entry point."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path

from spacy.language import Language
from spacy.tokens import Doc, MorphAnalysis

from morphcfg.morphology import Morphology

_SAVED_FILE = "files.json"  # in the component's folder of a saved pipeline
# The key in a pipeline's meta that lists the components that are saved with their files' text.
_META_KEY = "morphcfg_files_are_saved"


class _Component:
    """Sets the lemma, tag, part of speech and features of each token of a spaCy document.

    It is saved with the text of the user's lexicon and paradigm files, so that the pipeline also
    loads on a machine that lacks them. With `will_load`, such saved text is about to be loaded,
    so the files are not opened yet.
    """

    # The paths of the lexicons, and those of the paradigms. The oldest pickles have only _czech.
    _paths: Sequence[list[str]] = ()

    def __init__(self, lexicons: list[str], paradigms: list[str], *, will_load: bool) -> None:
        self._paths = [lexicons, paradigms]
        if not will_load:
            self._czech = Morphology(lexicons=lexicons, paradigms=paradigms)

    @cached_property
    def _czech(self) -> Morphology:
        """Read the user's files at first use, if no saved text has been loaded instead."""
        lexicons, paradigms = self._paths
        return Morphology(lexicons=lexicons, paradigms=paradigms)

    def __getstate__(self) -> dict[str, object]:
        return {"_paths": self._paths, "_czech": self._czech}

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        """Return the paths and the text of the user's files as JSON."""
        saved = {"format": 1, "paths": self._paths, "files": self._czech.__getstate__()}
        return json.dumps(saved, default=str).encode()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> _Component:
        """Load the files that `to_bytes` saved, unless the settings now name other files."""
        saved = json.loads(data)
        if saved["paths"] == self._paths:
            self._czech = Morphology.__new__(Morphology)
            # JSON has made a list of each file's tuple.
            self._czech.__setstate__([list(map(tuple, files)) for files in saved["files"]])
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(exist_ok=True)
        Path(path, _SAVED_FILE).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> _Component:
        saved = Path(path, _SAVED_FILE)  # the oldest pipelines lack it, and have only the paths
        return self.from_bytes(saved.read_bytes()) if saved.exists() else self

    def __call__(self, doc: Doc) -> Doc:
        """Annotate a document in place. Without sentence boundaries, it is one sentence."""
        sentences = doc.sents if doc.has_annotation("SENT_START") else [doc[:]]
        for sentence in sentences:
            words = [word for word in sentence if not word.is_space]
            tokens = self._czech.tag_tokens([word.text for word in words])
            for word, token in zip(words, tokens, strict=True):
                word.lemma_, word.pos_, word.tag_ = token.lemma, token.upos, str(token.tag)
                word.morph = MorphAnalysis(doc.vocab, token.feats)
        for word in doc:
            if word.is_space:  # annotated as spaCy's own taggers do it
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
    """Return the component for a new pipeline, or for one that spaCy is loading."""
    # spaCy makes a component before it loads the component's data. By then it has read only the
    # meta, so a note there is the one way to tell that saved files will follow.
    saved_components = nlp.meta.get(_META_KEY, [])
    will_load = name in saved_components
    nlp.meta[_META_KEY] = sorted({name, *saved_components})
    return _Component(lexicons, paradigms, will_load=will_load)
