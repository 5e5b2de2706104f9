import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from toy_rules import build_toy

from article_rules.analysis.phrase import Article
from article_rules.browsing.browse import find, query_words, scan
from article_rules.browsing.export import Selection, csv_lines, json_lines, select
from article_rules.errors import ArticlesError
from article_rules.rules import store
from article_rules.rules.layers import open_rules
from article_rules.rules.rule import Context


@pytest.fixture
def layers(tmp_path):
    other = build_toy(tmp_path / "b.db", ["We saw the car.", "We saw a cart."] * 2)
    return open_rules([build_toy(tmp_path / "a.db"), other])


def test_layers_add_their_counts(layers):
    [car] = scan(layers, [("head",)], ["car"])
    assert (car.applications, car.correct) == (5, (2, 3, 0))
    assert find(layers, f" {car.rule(Article.THE).id.upper()} ") == (car, Article.THE)


def test_pages_lose_and_repeat_nothing(layers, monkeypatch):
    whole = list(scan(layers, layers.shapes))
    monkeypatch.setattr(store, "SCAN_ROWS", 2)
    assert list(scan(layers, layers.shapes)) == whole
    assert len({context.key for context in whole}) == len(whole) > 4


@pytest.mark.parametrize(
    ("identifier", "cause"),
    [("car", "not a rule id"), ("0" * 16 + "-a", "no rule has"), ("f" * 16 + "-a", "no rule has")],
)
def test_bad_ids(layers, identifier, cause):
    with pytest.raises(ArticlesError, match=cause):
        find(layers, identifier)


@pytest.mark.parametrize("query", ["the United States", '"United  States"?', "United States'"])
def test_a_query_keeps_only_its_noun(query):
    assert query_words(query) == ["United", "States"]


def test_filters(layers):
    def rules(**filters):
        lines = json_lines(select(layers, Selection(**filters)))
        return {(r["word"], r["article"], r["applications"]) for r in map(json.loads, lines)}

    assert rules(word="Cars", min_count=5) == {("car", "a", 5), ("car", "the", 5)}
    assert rules(word="car", min_count=5, min_score=0.6) == {("car", "the", 5)}
    assert rules(word="cart", articles=(Article.THE,)) == set()


def _row(word):
    lines = csv_lines([(Context(1, {"head": word}, 2, (1, 1, 0)), [Article.A])])
    [row] = csv.DictReader(io.StringIO("".join(lines)))
    return row


@pytest.mark.parametrize("word", ["=1+1", "+x", "-x", "@x", "007", "9/11", "may 5", "true", "$ 5"])
def test_a_spreadsheet_keeps_words_as_text(word):
    assert _row(word)["word"] == "'" + word


@given(st.text(";=+-@\"' ,\t\r\nxé"))
def test_no_cell_is_a_formula_whatever_the_separator(word):
    parts = [part for cell in _row(word).values() for part in cell.split(";")]
    assert [part for part in parts if part.lstrip('" ').startswith(tuple("=+-@\t\r"))] == []
