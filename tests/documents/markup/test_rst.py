import re

import pytest
from docutils import frontend, nodes, utils
from docutils.parsers.rst import Parser
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from marked_sources import article_edits, blocks, corrected

from article_rules import ArticlesError, Document
from article_rules.documents.prose import Change

GRID = """\
+--------------+-----+
| We saw car   | 日本|
| and the tea. +-----+
|              | egg |
+==============+=====+
| Both columns       |
+--------------------+
"""
SIMPLE = """\
============  =======
the car       a egg
car and car   one car
              the car
============  =======
"""


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            "=====\n Top\n=====\n\nNext\n----\nOne\ntwo\n\n-----\n\n  Quote",
            ["<Top>", "<Next>", "One two", "Quote"],
        ),
        (
            "- Item\n  more\n- We did it.\n\n#. One\n\nA. Einstein\nwas",
            ["<Item more>", "We did it.", "<One>", "A. Einstein was"],
        ),
        ("Term\n  Its text\n\n:field: It is\n\n-a  All", ["<Term>", "Its text", "It is", "<All>"]),
        ("Code::\n\n\tx = 1\n\nMore ::\n\n> y\n\n>>> z\n1\n\nEnd", ["Code:", "More", "End"]),
        ("- Run::\n\n    x\n\n  Then stop at once.", ["<Run:>", "Then stop at once."]),
        (
            ".. a comment\n   more\n.. _x: y\n.. |s| replace:: t\n.. [1] Note\n..\n\n  Quote",
            ["Note", "Quote"],
        ),
        (".. note:: One\n   two\n\n   .. code-block:: c\n\n      It is the code.", ["One two"]),
        (".. figure:: a.png\n   :alt: b\n\n   Map of town.", ["<Map of town.>"]),
        (
            ".. versionadded:: 3.1 The flag\n\n.. topic:: Title\n\n   Text",
            ["The flag", "<Title>", "Text"],
        ),
        (".. py:function:: f(a)\n\n   Return it", ["Return it"]),
        (".. mine:: a\n\n   We saw a car.\n\n.. mine::\n\n   a = the(b)", ["We saw a car."]),
        (
            "*a* **b** ``c`` `d` |e| :func:`f` :math:`g` h\\ i [1]_ 2 * 3 (*) j_k",
            ["a b # # # # # hi 2 * 3 (*) j_k"],
        ),
        (
            "`a <u>`_ `b c`_ d_ :ref:`e <x>` :ref:`x` :term:`f` :abbr:`G (h)` `<u>`_",
            ["a b c d e # f G #"],
        ),
        ("*open ``x\ny`` http://a.b/c_d end", ["*open # # end"]),
        (GRID, ["We saw car and the tea.", "<日本>", "<egg>", "<Both columns>"]),
        (SIMPLE, ["<the car>", "<a egg>", "<car and car>", "<one car the car>"]),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", " \n"])
def test_what_is_prose(source, expected, line_end):
    assert blocks(source.replace("\n", line_end), "rst") == expected


@pytest.mark.parametrize(
    ("source", "marked", "expected"),
    [
        ("I bought *car*.", "I bought [|a ]car", "I bought a *car*."),
        ("See :ref:`map <m>`.", "See [|the ]map", "See the :ref:`map <m>`."),
        ("Use ``x`` flag.", "Use [|the ]#", "Use the ``x`` flag."),
        ("See `a egg <u>`_.", "See [a|an] egg", "See `an egg <u>`_."),
        ("a egg\n======", "[a|an] egg", "an egg\n======"),
        ("a egg\n=====", "[a|an] egg", None),
        ("a egg\n======\n\nSee `A Egg`_.", "[a|an] egg", None),
        ("See `a egg`_.", "See [a|an] egg", None),
        (".. glossary::\n\n   a egg\n      Text", "[a|an] egg", None),
        ("the - sign", "[the |]", None),
        (
            GRID,
            "We saw [|a ]car and [the |]tea",
            GRID.replace("car  ", "a car").replace("the tea.", "tea.    "),
        ),
        (GRID, "We saw [|the ]car", None),
        (SIMPLE, "the car\n\n[a|an] egg", SIMPLE.replace("a egg", "an egg")),
        (SIMPLE, "[the |]car", SIMPLE.replace("the car  ", "car      ")),
    ],
)
def test_edits_keep_the_markup(source, marked, expected):
    assert corrected(source, "rst", marked) == (expected or source)


def test_edits_in_one_line_of_a_cell_share_its_room():
    source = "+----------------+\n| car and car    |\n+----------------+"
    assert corrected(source, "rst", "[|a ]car and [|a ]car") == source.replace(
        "car and car  ", "a car and car"
    )


def test_comments_skip_a_region():
    source = "one\n\n.. articles: off\n\ntwo\n\n.. articles: on\n\nthree"
    (prose,) = Document.from_text(source, "rst").prose
    assert [prose.text[each.start : each.stop].strip() for each in prose.skipped] == ["two"]


def test_deep_nesting_is_refused():
    with pytest.raises(ArticlesError, match="nested deeper"):
        Document.from_text("- " * 5000 + "car", "rst")


SETTINGS = frontend.get_default_settings(Parser)
SETTINGS.report_level = SETTINGS.halt_level = 5
TEXT = st.lists(
    st.sampled_from(["the car", "The car", "a egg", "car", "*car*", "``car``", "`car <u>`__", "é"]),
    min_size=1,
    max_size=3,
).map(" ".join)
SHAPES = ["%s", "%s\n%s", "- %s\n  %s", "1. %s", "%s\n  %s", "%s::\n\n  %s", ".. note:: %s"]
SHAPES += ["%s\n============", ":f: %s", "| %s", ".. %s", ".. code::\n\n   %s", GRID, SIMPLE]
BLOCK = st.builds(lambda shape, text: shape.replace("%s", text), st.sampled_from(SHAPES), TEXT)


def by_docutils(source):
    """The kinds of its elements, how many cars its prose has, and whether it has an error."""
    root = utils.new_document("a.rst", SETTINGS)
    Parser().parse(source, root)
    unread = (nodes.literal, nodes.literal_block, nodes.comment)
    texts = [each for each in root.findall(nodes.Text) if not isinstance(each.parent, unread)]
    kinds = [each.tagname for each in root.findall(nodes.Element)]
    return kinds, sum(each.count("car") for each in texts), "system_message" in kinds


@settings(max_examples=100)
@given(st.lists(BLOCK, min_size=1, max_size=3).map("\n\n".join))
def test_docutils_finds_the_same_prose_and_no_change_of_structure(source):
    kinds, cars, faulty = by_docutils(source)
    assume(not faulty)
    document = Document.from_text(source, "rst")
    text = document.prose[0].text
    assert text.count("car") == cars
    result = document.edited([list(map(Change, article_edits(text)))])
    assert by_docutils(result)[0] == kinds
    without_articles = [re.sub(r"the|an?| ", "", each.lower()) for each in (source, result)]
    assert without_articles[0] == without_articles[1]
