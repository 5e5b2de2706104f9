from itertools import pairwise

import pytest
from rich.cells import cell_len

from article_rules.cli.views.lines import breaks

JAPANESE = "「information」は数えられない名詞です。「a」や「an」は付けず、「the」も付けません。"


@pytest.mark.parametrize("width", range(20, 50, 3))
def test_japanese_fills_its_lines_and_keeps_marks_with_their_words(width):
    offsets = [0, *breaks(JAPANESE, width), len(JAPANESE)]
    lines = [JAPANESE[start:end] for start, end in pairwise(offsets)]
    assert all(width - 10 < cell_len(line) <= width for line in lines[:-1])
    assert not any(line[0] in "、。」" or line[-1] == "「" for line in lines)
    assert any("information" in line for line in lines)
