from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import Set, column, pdf

from article_rules.documents.pdf.reader import Pdf
from article_rules.documents.prose import OPAQUE, Position
from article_rules.errors import ArticlesError
from article_rules.files import limits

LEFT = """We measured how long it takes to
fill a kettle and bring it to the boil
on every day of one long and cold
winter, and we found that all of the"""
RIGHT = """kettles that we had were slower on
days when somebody was watching
them from a chair in the kitchen, as
the old saying has always claimed."""
WHOLE = " ".join(f"{LEFT} {RIGHT}".split())


def read(*pages):
    return Pdf(pdf(*pages), "paper.pdf")


def blocks(*pages):
    return read(*pages).prose[0].text.replace(OPAQUE, "§").split("\n\n")


def test_a_heading_is_a_fragment_and_lines_become_a_paragraph():
    [prose] = read([Set("|1|Effect of heat", 70, size=14), *column(f"{LEFT}\n{RIGHT}")]).prose
    assert prose.text == f"Effect of heat\n\n{WHOLE}"
    assert prose.fragments == [range(len("Effect of heat"))]


def test_double_spacing_does_not_part_lines():
    assert blocks(column(f"{LEFT}\n{RIGHT}", step=2.3)) == [WHOLE]


@pytest.mark.parametrize("across", [False, True])
def test_two_columns_are_read_one_after_the_other(across):
    lines = column(LEFT) + column(RIGHT, x=240)
    title = Set("|1|A study of kettles and of those who watch them", 60, size=14)
    lines = sorted(lines, key=lambda line: line.y) if across else lines
    assert blocks([title, *lines])[1:] == [WHOLE]


def test_a_sentence_goes_on_past_a_footnote_the_furniture_and_a_caption():
    first = [Set("Kettles 11", 50), *column(LEFT), Set("It was made of tin.", 300, size=8)]
    second = [Set("12 Results", 50), Set("Figure 1: Time to boil.", 80), *column(RIGHT, y=130)]
    foot = Set("Journal of Tea, volume 3", 750)
    document = read([*first, foot], [*second, foot])
    [prose] = document.prose
    assert prose.text.split("\n\n") == [WHOLE, "It was made of tin.", "Time to boil."]
    chair, tin = prose.text.index("chair"), prose.text.index("tin.")
    assert (prose.landmark(chair), document.position(0, chair)) == ("page 2", Position(4, 13))
    assert (prose.landmark(tin), document.position(0, tin)) == ("page 1", Position(5, 16))


def test_line_numbers_and_a_stamp_in_the_margin_are_not_prose():
    lines = column(f"{LEFT}\n{RIGHT}")
    numbered = [x for n, line in enumerate(lines) for x in (Set(str(n + 7), line.y, 40), line)]
    assert blocks([*numbered, Set("Draft of 3 May", 400, 20, turned=True)]) == [WHOLE]


@pytest.mark.parametrize(
    ("before", "after", "elsewhere", "word"),
    [
        ("bi-", "nary", "", "binary"),
        ("sub-", "tree", "It has a sub-tree.", "sub-tree"),
        ("left-", "most", "The leftmost is left most often.", "leftmost"),
        ("bottom-", "up", "It goes up from the bottom.", "bottom-up"),
        ("with-", "out", "We went out with them.", "without"),
        ("non-", "English", "", "non-English"),
        ("de-", "ﬁned", "", "defined"),
    ],
)
def test_hyphenation_and_ligatures_are_undone(before, after, elsewhere, word):
    text = f"The word that we wrote at the end is {before}\n{after} again. {elsewhere}"
    assert f" is {word} again." in blocks(column(text))[0]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (
            "Let |2|a|0| be a root of |2|x|0| + 1 = 0, and go on.",
            "Let § be a root of §, and go on.",
        ),
        ("We call |3|open(a, b)|0| on a file (as in |4|a|0|).", "We call § on a file (as in §)."),
        ("It is the (2|2|i|0| + 1)-th cell in a row.", "It is the §-th cell in a row."),
        ("It is a tree[1]. We grew it from a seed[2].", "It is a tree§. We grew it from a seed§."),
    ],
)
def test_maths_code_and_citations_are_unknown_words(line, expected):
    assert blocks(column(line)) == [expected]


def test_displayed_code_is_left_out():
    code = column("|3|let a = apple\n|3|print a error", y=210)
    assert blocks([*column(f"{LEFT}\n{RIGHT}"), *code]) == [WHOLE]


def test_references_are_dropped_up_to_the_next_heading():
    entries = "Ito, K. Boiling of water in kettle. Tea, 2019.\nMori, A. Study of pot. Tea, 2021."
    page = [*column(f"{LEFT}\n{RIGHT}"), Set("|1|References", 220), *column(entries, y=240)]
    page += [Set("|1|Proofs", 290), Set("We prove it here.", 310)]
    assert blocks(page) == [WHOLE, "Proofs", "We prove it here."]


def test_a_section_about_references_is_kept():
    assert blocks([Set("|1|References", 70), *column(f"{LEFT}\n{RIGHT}")]) == ["References", WHOLE]


@pytest.mark.parametrize(
    ("data", "cure"),
    [
        (pdf(None), "paper.pdf holds no text.*OCR"),
        (pdf(column(LEFT), encrypted=True), "paper.pdf is encrypted.*password"),
        (b"I bought car.", "paper.pdf is damaged, or is no PDF"),
        (b"", "paper.pdf is damaged, or is no PDF"),
    ],
    ids=["scanned", "encrypted", "text", "empty"],
)
def test_what_cannot_be_read_is_refused_with_the_cure(data, cure):
    with pytest.raises(ArticlesError, match=cure):
        Pdf(data, "paper.pdf")


def test_too_many_pages_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "MOST_PAGES", 1)
    with pytest.raises(ArticlesError, match="limit of 1 pages"):
        read(column(LEFT), column(RIGHT))


WORDS = ["a", "The", "tree-", "-", "1", "2.", "[1]", "Figure 1:", "|4|x|0|", "(", "References", "."]
LINES = st.builds(
    Set,
    st.lists(st.sampled_from(WORDS), max_size=12).map(" ".join),
    st.sampled_from([50, 100, 112, 124, 700]),
    st.sampled_from([72, 300]),
    st.sampled_from([0, 7, 10, 14]),
    st.booleans(),
)


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.lists(st.lists(LINES, max_size=8), min_size=1, max_size=3))
def test_every_character_of_any_layout_has_a_page_and_a_place(pages):
    with suppress(ArticlesError):
        document = read(*pages)
        [prose] = document.prose
        for offset in range(len(prose.text)):
            assert prose.landmark(offset) in [f"page {n + 1}" for n in range(len(pages))]
            assert min(document.position(0, offset).line, document.position(0, offset).column) > 0
