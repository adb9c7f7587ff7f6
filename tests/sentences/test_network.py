"""The NumPy network against the PyTorch network that learns its weights."""

from random import Random

import numpy as np
import pytest

from morphcfg.sentences import network
from morphcfg.sentences.candidates import Offer, candidates_of
from morphcfg.sentences.features import features_of
from morphcfg.sentences.weights import read_weights
from tools.treebank import GoldToken

SENTENCES = ["Starý pes honí naši kočku .", "Šli k matce", "Mluvili o Blafkovi", "Prší"]


def test_numpy_computes_what_pytorch_does(czech):
    torch = pytest.importorskip("torch")
    from tools.tagger.batches import Batcher, count_vocabulary
    from tools.tagger.examples import Reader, Style
    from tools.tagger.export import packed
    from tools.tagger.models import Sizes, Student

    reader = Reader()
    examples = [
        reader.example(
            [
                GoldToken(form, "", "", "_" * 15, "", 0, relation)
                for form, relation in zip(text.split(), ["root", "obj", "amod"] * 2, strict=False)
            ],
            Style.PLAIN,
            Random(0),
        )
        for text in SENTENCES
    ]
    vocabulary = count_vocabulary(reader, examples * 3, most=1000)  # some features stay unknown
    torch.manual_seed(0)
    student = Student(vocabulary, Sizes(word=12, candidate=8, state=10, head=16)).eval()
    with torch.no_grad():
        # The weights are such as the file holds exactly: multiples of 1/128, with 127 in each row.
        for weights in student.parameters():
            weights.copy_(torch.randint(-100, 100, weights.shape) / 128)
        for table in (student.embeddings.words, student.embeddings.candidates):
            table.weight[:, 0], table.weight[0] = 127 / 128, 0
    weights = read_weights(memoryview(packed(student, vocabulary)), "weights")

    def features(form):
        return features_of(
            form, Offer.AS_TYPED, candidates_of(reader.analyzer, form, Offer.AS_TYPED)
        )

    sentences = [network.embed(weights, list(map(features, text.split()))) for text in SENTENCES]
    all_words = [word for words in sentences for word in words]
    parses = network.parse(weights, all_words, list(map(len, sentences)))
    for example, words, parse in zip(examples, sentences, parses, strict=True):
        with torch.no_grad():
            scores = student(Batcher(reader, vocabulary).batch([example]))
            (relations,) = student.heads.relations(scores, torch.tensor([parse.heads]))
        states = network.encode(weights, np.array([word.input for word in words]), [len(words)])
        (arcs,) = network.score(weights, states, [len(words)]).arcs
        assert arcs == pytest.approx(scores.arcs[0].numpy(), abs=1e-3)
        assert parse.ranks == scores.readings.argmax(1).tolist()
        assert parse.confidences == pytest.approx(scores.readings.exp().amax(1).tolist(), abs=1e-3)
        relations[:, vocabulary.relations.index("root")] = -np.inf
        for word, best in enumerate(relations.argmax(1).tolist()):
            expected = "root" if parse.heads[word] == word else vocabulary.relations[best]
            assert parse.relations[word] == expected
