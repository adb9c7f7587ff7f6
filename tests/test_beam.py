"""The tagger's weights and search, on features that know nothing of Czech."""

from itertools import pairwise, product
from typing import NamedTuple

from hypothesis import given
from hypothesis import strategies as st

from morphcfg.beam import Search, Templates, Width
from morphcfg.features.weights import PLAIN, pack_weights, read_weights

WEIGHTS = st.integers(-999, 999)
LETTERS = "abc"
PAIR = Templates({"pair": ["last", "goal"]})


class Option(NamedTuple):
    outlines: tuple[str]


class Step(NamedTuple):
    """Of an automaton that remembers the last letter."""

    last: str
    goal: str
    event: str = "pair"


def stored(weights):
    return read_weights(memoryview(pack_weights(weights, "a test")), "weights")


@given(st.dictionaries(st.tuples(st.integers(1, 2**32 - 2), st.sampled_from("xyz")), WEIGHTS))
def test_a_file_gives_back_its_weights_and_no_others(weights):
    read = stored(weights)
    for (feature, attribute), weight in weights.items():
        assert read.totals([feature, feature])[read.lanes[attribute]] == 2 * weight
    assert not any(read.totals([2**32 - 1]))
    assert read.total([2**32 - 1]) == 0


def test_the_id_of_a_feature_is_the_same_in_every_process():
    """The shipped weights are filed under such ids."""
    assert PAIR.features(Step("a", "b")) == [1080184025]
    assert PAIR.features(Step("b", "a")) != [1080184025]


@given(
    st.fixed_dictionaries(dict.fromkeys(product(LETTERS, repeat=2), WEIGHTS)),
    st.lists(
        st.dictionaries(st.sampled_from(LETTERS), WEIGHTS, min_size=1), min_size=1, max_size=5
    ),
)
def test_a_wide_beam_finds_the_best_of_all_paths(pairs, tokens):
    def score(letters):
        own = sum(token[letter] for token, letter in zip(tokens, letters, strict=True))
        return own + sum(pairs[pair] for pair in pairwise(["a", *letters]))

    weights = stored({(*PAIR.features(Step(*pair)), PLAIN): own for pair, own in pairs.items()})
    search = Search(weights, {"pair": PAIR}, [(Step, "a")], Width(len(LETTERS), 10_000))
    columns = [
        sorted(((own, Option((letter,))) for letter, own in token.items()), reverse=True)
        for token in tokens
    ]
    best = search.best_paths(columns)[-1]
    assert best.score == max(map(score, product(*tokens)))
    assert best.score == score([path.option.outlines[0] for path in best.prefixes()])
