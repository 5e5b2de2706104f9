import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from article_rules.analysis.text import cuts
from article_rules.analysis.text.cuts import MOST_TOKENS, section_spans


def paragraphs(count):
    draw = random.Random(0)
    return [
        " ".join(f"The w{draw.randrange(9999)} saw a cat by the old door." for _ in range(10))
        for _ in range(count)
    ]


def cut(text):
    return [text[span.start : span.stop] for span in section_spans(text)]


@given(st.lists(st.sampled_from(["The ", "cat", ". ", " ", "\n", "\r\n", "\n\n", "猫", "\ud83d"])))
def test_the_sections_make_up_the_text(monkeypatch, pieces):
    monkeypatch.setattr(cuts, "MOST_TOKENS", 3)
    assert "".join(cut("".join(pieces))) == "".join(pieces)


def test_an_essay_is_one_section():
    assert len(cut("\n\n".join(paragraphs(70)))) == 1


@pytest.mark.parametrize("gap", ["\n\n", "\r\n \r\n", "\n", " "])
def test_sections_are_whole_sentences_of_a_bounded_size(gap):
    for section in cut(gap.join(paragraphs(300))):
        assert section.startswith("The w")
        assert MOST_TOKENS // 3 <= 7 * section.count("cat") <= MOST_TOKENS


def test_articles_capitals_and_line_ends_move_no_cut():
    text = "\n\n".join(paragraphs(300))
    bare = re.sub(r"\b(The|the|a) ", "", text).replace("\n", "\r\n").title()
    assert [re.findall(r"\d+", each) for each in cut(bare)] == [
        re.findall(r"\d+", each) for each in cut(text)
    ]


def test_a_new_paragraph_changes_little_more_than_one_section():
    *old, new = paragraphs(401)
    before = set(cut("\n\n".join(old)))
    changed = [
        len(set(cut("\n\n".join([*old[:place], new, *old[place:]]))) - before)
        for place in range(0, 400, 20)
    ]
    assert len(before) > 6
    assert sum(changed) / len(changed) < 1.5
