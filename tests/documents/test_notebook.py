import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from marked_sources import article_edits, blocks

from article_rules import ArticlesError, Document
from article_rules.documents.prose import Change


def notebook(*cells, **how):
    made = [
        {"cell_type": kind, "outputs": [{"source": "]"}], "source": text} for kind, text in cells
    ]
    return json.dumps({"cells": made, "metadata": {"cells": []}, "nbformat": 4}, **how)


def test_markdown_cells_are_one_text_that_names_them():
    source = notebook(
        ("markdown", ["# Title\n", "```\n", "never closed"]),
        ("code", "the = 1"),
        ("markdown", []),
        ("raw", "Raw"),
        ("markdown", "One `x` *two*"),
    )
    assert blocks(source, "notebook") == ["<Title>", "One # two"]
    document = Document.from_bytes(source.encode(), "standard input")
    (prose,) = document.prose
    two = prose.text.index("two")
    assert [prose.landmark(0), prose.landmark(two)] == ["cell 1", "cell 5"]
    assert (prose.spans[two - 2].shown, prose.emphases) == ("`x`", [range(two, two + 3)])
    assert document.span(0, two, two + 3).start == source.index("two")


def test_an_empty_file_is_a_notebook_without_cells():
    assert blocks("", "notebook") == []


PARTS = [
    "the car ",
    "The car ",
    "a egg ",
    "*car* ",
    "`car` ",
    "\n",
    "\n\n- ",
    '"é😀" ',
    "\\* ",
    "\t",
]


@given(
    st.lists(st.sampled_from(PARTS), max_size=8).map("".join),
    st.none() | st.lists(st.integers(0, 40), max_size=6),
    st.fixed_dictionaries({"indent": st.sampled_from([None, 1]), "ensure_ascii": st.booleans()}),
)
def test_a_cell_is_corrected_as_markdown_however_it_is_saved(text, cuts, how):
    ends = [0, *sorted(cuts or []), None]
    saved = text if cuts is None else [text[ends[i] : ends[i + 1]] for i in range(len(ends) - 1)]
    source = notebook(("code", "the car"), ("markdown", saved), **how)
    cell, markdown = Document.from_text(source, "notebook"), Document.from_text(text, "markdown")
    assert cell.prose[0].text == markdown.prose[0].text
    changes = [list(map(Change, article_edits(cell.prose[0].text)))]
    result = cell.edited(changes)
    written = json.loads(result)["cells"][1]["source"]
    assert "".join(written) == markdown.edited(changes)
    assert result == notebook(("code", "the car"), ("markdown", written), **how)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ('{\n<<<<<<< HEAD\n"cells": []}', "line 2: broken JSON.*merge"),
        ("[]", "not a notebook"),
        ('{"worksheets": [], "nbformat": 3}', "older than format 4"),
        ('{"cells": [1]}', "cell 1 is not"),
        (notebook(("markdown", [1])), "cell 1 holds no text"),
        ("[" * 100_000, "nested deeper"),
        ("1" * 5000, "too long"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_notebooks_are_refused(source, message):
    with pytest.raises(ArticlesError, match=rf"a\.ipynb.*{message}"):
        Document.from_bytes(source.encode(), "a.ipynb")
