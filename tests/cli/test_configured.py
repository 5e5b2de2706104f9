import json
from pathlib import Path

import pytest

TEXT = "I bought car. She lost the my bag. It’s a old\n  café."


def _found(articles, *flags):
    lines = articles("check", "--json", "-", *flags, stdin=TEXT.encode()).out.splitlines()
    return [json.loads(line)["phrase"].split()[-1] for line in lines]


@pytest.mark.parametrize(
    ("setting", "left"),
    [
        ("", ["car", "bag", "café"]),
        ("threshold = 1", ["bag", "café"]),
        ('ignore-reasons = ["two-determiners"]', ["car", "café"]),
        ('ignore-phrases = ["Bought car", "ba"]', ["bag", "café"]),
        ('ignore-phrases = ["it\'s a"]', ["car", "bag"]),
        ('ignore-phrases = ["old café", "my"]', ["car", "bag"]),
    ],
)
def test_the_three_commands_agree(articles, setting, left):
    Path("articles.toml").write_text(setting, "utf-8-sig")
    assert _found(articles) == left
    answer = json.loads(articles("suggest", "--json", TEXT).out)
    assert len(answer["suggestions"]) == len(left)
    assert articles("correct", "-", stdin=TEXT.encode()).out == answer["corrected"]


def test_flags_win(articles):
    Path("mine.toml").write_text('threshold = 1\nlang = "ja"\nranker = "no"\nrules = ["no.db"]')
    flags = ["--config", "mine.toml", "--rules", "bundled", "--ranker", "learner"]
    assert "car" in _found(articles, *flags, "--threshold", "0")
    assert "母音" in articles("suggest", TEXT, *flags).out
    assert "母音" not in articles("suggest", TEXT, *flags, "--lang", "en").out
    assert "no.db" in articles("suggest", TEXT, *flags[:2]).err


def test_exclusion_holds_in_a_subfolder_and_for_named_files(articles, monkeypatch):
    Path("pyproject.toml").write_text('[tool.articles]\nexclude = ["docs/old", "*.draft.txt"]')
    Path("docs/old").mkdir(parents=True)
    monkeypatch.chdir("docs")
    for name in ("old/a.txt", "b.draft.txt", "c.txt"):
        Path(name).write_text("I bought car.")
    assert [line[:5] for line in articles("check", ".").out.splitlines()] == ["c.txt"]
    named = articles("check", "old/a.txt", "b.draft.txt")
    assert (named.status, named.out) == (0, "")
    assert "Skipped old/a.txt: ../pyproject.toml excludes it." in named.err


def test_latex_names_reach_the_reader(articles):
    source = rb"\begin{one}It is a egg.\end{one} \two{It is a old egg.} \three{a} egg"
    Path("articles.toml").write_text('latex-code = ["one", "two"]\nlatex-prose = "three"')
    result = articles("correct", "--format", "latex", "-", stdin=source).out
    assert result.startswith(source.decode().removesuffix(r"\three{a} egg"))
    assert r"\three{a}" not in result
