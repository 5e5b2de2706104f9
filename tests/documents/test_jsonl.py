import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from article_rules import ArticlesError
from article_rules.documents.document import Document
from article_rules.documents.edits import Edit
from article_rules.documents.jsonl import parse_line
from article_rules.documents.prose import Change, Position


def edited(line, edit):
    return Document.from_bytes(line.encode(), "a.jsonl").rewritten([[Change(edit)]]).decode()


@pytest.mark.parametrize("line", ['{"text": "cut', "[1]", '{"id": 1}', '{"text": 1}', "[" * 99999])
def test_a_broken_line_is_named(line):
    with pytest.raises(ArticlesError, match=r"essays\.jsonl, line 7: "):
        parse_line(line, "essays.jsonl", 7)


def test_every_other_character_is_kept():
    line = '{"n":1.10, "meta": {"text": "x"},  "text" : "%s","z":"\\u00e9"}\r'
    old, new = r"é\/\u00E9\ud83d\ude00 car", r"é\/\u00E9\ud83d\ude00 a car"
    assert edited(line % old, Edit(5, 5, "a ")) == line % new


def test_positions_count_blank_lines_and_escapes():
    document = Document.from_bytes(b'{"text": ""}\n\n{"text": "\\n\\u00e9 car"}', "a.jsonl")
    assert document.position(1, 3) == Position(3, 20)


_values = st.recursive(
    st.none() | st.integers() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.just("text") | st.text(), inner),
    max_leaves=4,
)


@given(st.dictionaries(st.text(), _values, max_size=3), st.text(), st.text(), st.booleans())
def test_only_the_text_changes(fields, old, new, escaped):
    line = json.dumps({**fields, "text": old, "last": fields}, ensure_ascii=escaped)
    at = len(old) // 2
    assert json.loads(edited(line, Edit(at, at, new))) == {
        **fields,
        "text": old[:at] + new + old[at:],
        "last": fields,
    }
