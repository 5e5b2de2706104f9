import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules.metrics import GoldEdit, GoldSentence, parse_m2

TAIL = "|||REQUIRED|||-NONE-|||"


def test_alternatives_deletions_noop_and_bare_blocks():
    text = (
        f"S I saw  cat\r\nA 2 3|||Det|||a cat||cats||-NONE-{TAIL}0\r\nA 0 1|||X|||{TAIL}0\r\n"
        f"A -1 -1|||noop|||-NONE-{TAIL}1\r\n\r\nS\r\n\r\nS Fine"
    )
    edits = GoldEdit(2, 3, ("a cat", "cats", ""), "Det"), GoldEdit(0, 1, ("",), "X")
    assert parse_m2(text) == [
        GoldSentence("I saw cat", {0: edits, 1: ()}),
        GoldSentence(""),
        GoldSentence("Fine"),
    ]


@pytest.mark.parametrize(
    "line",
    ["A 0 1|||X|||a", "A", "Some text", f"A 0 1|||X|||a{TAIL}me"]
    + [f"A {span}|||X|||a{TAIL}0" for span in ("0", "x 1", "1 0", "0 3", "-1 0")],
)
def test_a_malformed_line_is_named(line):
    with pytest.raises(ValueError, match=r"^gold\.m2, line 2: "):
        parse_m2(f"S a b\n{line}\n", "gold.m2")


def test_edits_made_in_memory_are_checked():
    with pytest.raises(ValueError, match="does not fit"):
        GoldSentence("a", {0: [GoldEdit(1, 2, ("b",))]})
    with pytest.raises(ValueError, match="tuple"):
        GoldEdit(0, 1, "the")


PHRASES = st.lists(st.sampled_from(["a", "S", "A", "é", "-"]), max_size=3).map(" ".join)


@settings(derandomize=True, max_examples=50)
@given(st.lists(st.tuples(PHRASES, PHRASES, st.integers(0, 9))))
def test_what_is_written_is_read(blocks):
    text = "".join(f"S {s}\nA 0 0|||T|||{c}{TAIL}{who}\n\n" for s, c, who in blocks)
    expected = [GoldSentence(s, {who: (GoldEdit(0, 0, (c,), "T"),)}) for s, c, who in blocks]
    assert parse_m2(text) == expected
