import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from article_rules import ArticlesError
from article_rules.documents.jsonl import parse_line, with_text


@pytest.mark.parametrize("line", ['{"text": "cut', "[1]", '{"id": 1}', '{"text": 1}', "[" * 99999])
def test_a_broken_line_is_named(line):
    with pytest.raises(ArticlesError, match=r"essays\.jsonl, line 7: "):
        parse_line(line, "essays.jsonl", 7)


def test_every_other_character_is_kept():
    line = '{"n":1.10, "meta": {"text": "x"},  "text" : "%s","z":"\\u00e9"}\r'
    assert with_text(line % "old é", "new é") == line % "new é"


_values = st.recursive(
    st.none() | st.integers() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.just("text") | st.text(), inner),
    max_leaves=4,
)


@given(st.dictionaries(st.text(), _values, max_size=3), st.text(), st.text(), st.booleans())
def test_only_the_text_changes(fields, old, new, escaped):
    line = json.dumps({**fields, "text": old, "last": fields}, ensure_ascii=escaped)
    assert json.loads(with_text(line, new)) == {**fields, "text": new, "last": fields}
