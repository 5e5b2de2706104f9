import json
from dataclasses import replace

import numpy as np
import pytest

from article_rules.documents.edits import Edit, apply
from article_rules.ranking.reranking import reranker
from article_rules.ranking.reranking.features import SIZE

TEXT = '🚗 I bought car and a apple. Go!\n\nThe life is like "box" of the my\nchocolates.'
TRUSTING = reranker.Reranker(np.zeros(SIZE, np.float32), "new", 1.0, 10, 0.7)


@pytest.mark.parametrize(
    "options", [[], ["--method", "paper"], ["--threshold", "0"], ["--threshold", "1"], ["--all"]]
)
def test_versions_differ_fit_the_text_and_include_the_advice(articles, options):
    answer = json.loads(articles("suggest", TEXT, "--json", "--top", "100", *options).out)
    advised = []
    for sentence in answer["top"]:
        start, end, versions = sentence["start"], sentence["end"], sentence["versions"]
        assert len({version["text"] for version in versions}) == len(versions)
        assert versions == sorted(versions, key=lambda version: -version["score"])
        for version in versions:
            edited = apply(TEXT, (Edit(**edit) for edit in version["edits"]))
            assert edited == TEXT[:start] + version["text"] + TEXT[end:]
        advised += [Edit(start, end, each["text"]) for each in versions if each["advised"]]
    assert len(advised) == 3
    assert apply(TEXT, advised) == answer["corrected"]


def test_the_list_marks_changes_and_the_advice(articles, monkeypatch):
    monkeypatch.setattr(reranker, "shipped_reranker", lambda: TRUSTING)
    out = articles("suggest", "I bought car", "--top", "5").out
    assert "  1. I bought [a] car (the advice above)\n" in out
    assert "I bought [the] car" in out
    assert "I bought car (as you wrote it" in out
    assert "4." not in out.partition("Best versions")[2]
    assert "differs" not in out


def test_it_says_when_the_first_is_not_the_advice(articles, monkeypatch):
    monkeypatch.setattr(reranker, "shipped_reranker", lambda: replace(TRUSTING, beta=-1.0))
    assert "Version 1 differs" in articles("suggest", "I bought car", "--top", "1").out


def test_the_key_is_there_only_when_asked_for(articles):
    assert json.loads(articles("suggest", "", "--json", "--top", "2").out)["top"] == []
    assert "top" not in json.loads(articles("suggest", "Go!", "--json").out)


@pytest.mark.parametrize("count", ["0", "101", "few"])
def test_a_bad_count_is_refused(articles, count):
    result = articles("suggest", "Go!", "--top", count)
    assert (result.status, result.out) == (2, "")
