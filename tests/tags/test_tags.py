"""Which tags a pattern selects, and how a malformed pattern is reported."""

import pytest

from morphcfg import TagError
from morphcfg.tags.patterns import matcher


@pytest.mark.parametrize(
    ("pattern", "tag", "selected"),
    [
        ("NNFS6", "NNFS6-----A----", True),
        ("NNFS6-----A-----", "NNFS6-----A----", True),
        ("NNFS6-----A----", "NNFS6-----A---1", False),
        ("NN?[SP][^1]", "NNFP2-----A----", True),
        ("NN?[SP][^1]", "NNFP1-----A----", False),
        ("VpFS", "VpQW---XR-AA---", True),
        ("VpNP", "VpQW---XR-AA---", True),
        ("VpQW", "VpQW---XR-AA---", True),
        ("VpFP", "VpQW---XR-AA---", False),
        ("VpNS", "VpQW---XR-AA---", False),
        ("VpMS---3", "VpYS---XR-AA---", True),
        ("J^", "J^-------------", True),
        ("NNFS3", "NNFXX-----A----", True),
    ],
)
def test_a_pattern_selects(pattern, tag, selected):
    assert bool(matcher(pattern)(tag)) == selected


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [("NNFS9", "position 5"), ("NN[FS", "bracket"), ("NNFS6-----A----1", "16 positions")],
)
def test_a_malformed_pattern_says_why(pattern, cause):
    with pytest.raises(TagError, match=cause):
        matcher(pattern)
