"""The spaCy component `morphcfg`. spaCy finds it by its entry point."""

# The annotations are not postponed, because spaCy 3.7 needs those of a factory as real types.

import json
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice
from pathlib import Path
from typing import Any, Self

import numpy as np
import spacy
from spacy.language import Language
from spacy.tokens import Doc, MorphAnalysis, Span

from morphcfg.forking import cached_property
from morphcfg.morphology import Morphology, tagger_for
from morphcfg.sentences.result import Token
from morphcfg.tags.tagsets import PDT

_SAVED_FILE = "files.json"  # in the component's folder of a saved pipeline
# The key in a pipeline's meta that lists the components that are saved with their files' text.
_META_KEY = "morphcfg_files_are_saved"
_ROOT = "ROOT"  # spaCy's spelling of that relation
_DOCUMENTS_AT_ONCE = 128


class _Component:
    """Sets the lemma, tag, part of speech and features of each token of a spaCy document.

    With `tree`, it also sets the heads and relations of a document that has none.

    It is saved with the text of the user's lexicon and paradigm files, so that the pipeline also
    loads on a machine that lacks them. With `will_load`, such saved text is about to be loaded,
    so the files are not opened yet.
    """

    # The paths of the lexicons, and those of the paradigms. The oldest pickles have only _czech.
    _paths: Sequence[list[str]] = ()
    _sets_tree = True

    def __init__(
        self, lexicons: list[str], paradigms: list[str], *, tree: bool, will_load: bool
    ) -> None:
        self._paths, self._sets_tree = [lexicons, paradigms], tree
        if not will_load:
            self._czech = Morphology(lexicons=lexicons, paradigms=paradigms)

    @cached_property
    def _czech(self) -> Morphology:
        """Read the user's files at first use, if no saved text has been loaded instead."""
        lexicons, paradigms = self._paths
        return Morphology(lexicons=lexicons, paradigms=paradigms)

    def __getstate__(self) -> dict[str, object]:
        return {"_paths": self._paths, "_czech": self._czech, "_sets_tree": self._sets_tree}

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        """Return the paths and the text of the user's files as JSON."""
        saved = {"format": 1, "paths": self._paths, "files": self._czech.__getstate__()}
        return json.dumps(saved, default=str).encode()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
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

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        saved = Path(path, _SAVED_FILE)  # the oldest pipelines lack it, and have only the paths
        return self.from_bytes(saved.read_bytes()) if saved.exists() else self

    def __call__(self, doc: Doc) -> Doc:
        """Annotate a document in place."""
        self._annotate([doc])
        return doc

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = _DOCUMENTS_AT_ONCE) -> Iterator[Doc]:
        """Annotate documents in batches, which is quicker. `nlp.pipe` calls this."""
        remaining = iter(docs)
        while batch := list(islice(remaining, min(batch_size, _DOCUMENTS_AT_ONCE))):
            self._annotate(batch)
            yield from batch

    def _annotate(self, docs: list[Doc]) -> None:
        """Annotate documents, keeping the sentence boundaries and the trees that they have."""
        tagger = tagger_for(self._czech, ignore_diacritics=False, tagset=PDT)
        for is_split, group in groupby(docs, key=lambda doc: doc.has_annotation("SENT_START")):
            alike = list(group)
            spans = [list(doc.sents) if is_split else [doc[:]] for doc in alike]
            forms = ([word.text for word in _words(span)] for of_doc in spans for span in of_doc)
            tagged = iter(tagger.tag_forms(forms, one_root=is_split))
            for doc, of_doc in zip(alike, spans, strict=True):
                sentences = [(span, next(tagged)) for span in of_doc]
                for span, tokens in sentences:
                    _set_readings(span, tokens)
                if self._sets_tree and len(doc) and not doc.has_annotation("DEP"):
                    _set_trees(doc, sentences)


def _words(span: Span) -> list[spacy.tokens.Token]:
    """Return spaCy's tokens of a sentence, without those that are only white space."""
    return [word for word in span if not word.is_space]


def _set_readings(span: Span, tokens: list[Token]) -> None:
    """Set the lemma, part of speech, tag and features of each word of a sentence."""
    for word, token in zip(_words(span), tokens, strict=True):
        word.lemma_, word.pos_, word.tag_ = token.lemma, token.upos, str(token.tag)
        word.morph = MorphAnalysis(span.doc.vocab, token.feats)
    for word in span:
        if word.is_space:  # annotated as spaCy's own taggers do it
            word.lemma_, word.pos_, word.tag_ = word.text, "SPACE", "_SP"


def _set_trees(doc: Doc, sentences: list[tuple[Span, list[Token]]]) -> None:
    """Set all heads and relations at once. White space depends on the word before it, if any."""
    arcs = []
    for span, tokens in sentences:
        places = [word.i for word in _words(span)]
        remaining, last_place = iter(tokens), places[0] if places else span.start
        for word in span:
            if word.is_space:
                head, relation = last_place, "dep"
            else:
                token, last_place = next(remaining), word.i
                head, relation = places[token.head - 1] if token.head else word.i, str(token.deprel)
            relation_id = doc.vocab.strings.add(_ROOT if head == word.i else relation)
            arcs.append(((head - word.i) % (1 << 64), relation_id))  # spaCy stores them unsigned
    array: Any = np.array(arcs, np.uint64)
    doc.from_array(["HEAD", "DEP"], array)


@Language.factory(
    "morphcfg",
    default_config={"lexicons": [], "paradigms": [], "tree": True},
    assigns=["token.lemma", "token.tag", "token.pos", "token.morph", "token.head", "token.dep"],
)
def make_component(
    nlp: Language, name: str, lexicons: list[str], paradigms: list[str], tree: bool = True
) -> _Component:
    """Return the component for a new pipeline, or for one that spaCy is loading."""
    # spaCy makes a component before it loads the component's data. By then it has read only the
    # meta, so a note there is the one way to tell that saved files will follow.
    saved_components = nlp.meta.get(_META_KEY, [])
    will_load = name in saved_components
    nlp.meta[_META_KEY] = sorted({name, *saved_components})
    return _Component(lexicons, paradigms, tree=tree, will_load=will_load)
