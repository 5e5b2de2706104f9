import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from marked_sources import marked_changes, side

from article_rules.documents.document import Document
from article_rules.documents.office.from_text import office_file

PARTS = ["word", " ", "\t", "\n", "\r\n", "<&é😀>", "\f", " [|a ]car", " [a|an] egg", " [the |]tea"]


@pytest.mark.parametrize("format", ["docx", "odt"])
@settings(max_examples=60)
@given(
    parts=st.lists(st.sampled_from([*PARTS, " [The\nl|\nL]ife", " [|]dog"])), track=st.booleans()
)
def test_each_line_is_a_corrected_paragraph(format, parts, track):
    marked = "".join(parts)
    data = office_file(side(marked, new=False), marked_changes(marked), format, "a", track=track)
    paragraphs = Document.from_bytes(data, f"a.{format}").prose[0].text.split("\n\n")
    lines = side(marked, new=True).replace("\r", "").replace("\f", " ").removesuffix("\n")
    assert paragraphs == lines.split("\n")
