import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lsprotocol.types import Position, Range, TextDocumentContentChangePartial

from article_rules.server.lsp.positions import Positions, changed

PIECES = ["a", " ", "é", "猫", "😀", "\n", "\r\n", "\r", "\f", "\u2028", "\ud83d"]
texts = st.lists(st.sampled_from(PIECES)).map("".join)
encodings = st.sampled_from(["utf-8", "utf-16", "utf-32"])


def places(text):
    """Every offset but those inside a CRLF."""
    return st.sampled_from([found.start() for found in re.finditer(r"(?<!\r)|(?!\n)", text)])


@pytest.mark.parametrize(("encoding", "character"), [("utf-8", 10), ("utf-16", 5), ("utf-32", 4)])
def test_characters_are_counted_in_the_editors_unit(encoding, character):
    text = "one\r\ntwo\fstill\u2028two\r😀é猫 car"
    assert Positions(text, encoding).position(text.index("car")) == Position(2, character)


@given(texts, encodings, st.data())
def test_an_offset_comes_back_from_its_position(text, encoding, data):
    positions, offset = Positions(text, encoding), data.draw(places(text))
    assert positions.offset(positions.position(offset)) == offset


@pytest.mark.parametrize(
    ("line", "character", "offset"), [(0, 99, 2), (0, 2, 1), (1, 99, 5), (7, 3, 5)]
)
def test_a_position_that_is_not_in_the_text_is_moved_back(line, character, offset):
    assert Positions("a😀\r\nb", "utf-16").offset(Position(line, character)) == offset


@given(texts, texts, encodings, st.data())
def test_a_change_replaces_its_range(text, typed, encoding, data):
    start, end = sorted(data.draw(places(text)) for _ in range(2))
    positions = Positions(text, encoding)
    span = Range(positions.position(start), positions.position(end))
    change = TextDocumentContentChangePartial(span, typed)
    assert changed(text, change, encoding) == text[:start] + typed + text[end:]
