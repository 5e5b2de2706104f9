import pytest
from handmade import parse

from article_rules.grammar.slips import is_slip


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("He keeps a <hourse>", True),
        ("He waits a <hour>", False),
        ("It is a <eigenvector>", False),
        ("It reads files/NNS an <returns/NNS> the lines", True),
        ("It gives users/NNS an <big/JJ choice>", False),
    ],
)
def test_a_mistyped_word_is_no_fault_of_sound(marked, expected):
    assert is_slip(parse(marked).phrases[0]) is expected
