import re
from pathlib import Path

import pytest

from article_rules.configuration import load_configuration
from article_rules.errors import ArticlesError


def test_the_nearest_file_with_settings_counts_and_paths_start_there(monkeypatch):
    Path("pyproject.toml").write_text('[tool.articles]\nlang = "ja"')
    Path("articles.toml").write_text('rules = ["a.db", "bundled"]\nranker = "r"\nexamples = "e"')
    Path("inner").mkdir()
    monkeypatch.chdir("inner")
    Path("pyproject.toml").write_text('[project]\nname = "articles"')
    found = load_configuration()
    assert (found.lang, found.rules) == ("en", ("../a.db", "bundled"))
    assert (found.ranker, found.examples) == ("../r", ("../e",))
    with pytest.raises(ArticlesError, match=r"no \[tool.articles]"):
        load_configuration("pyproject.toml")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("treshold = 0.5", 'no key "treshold". Did you mean "threshold"?'),
        ("ignore_phrases = []", 'Did you mean "ignore-phrases"?'),
        ('language = "ja"', 'Did you mean "lang"?'),
        ("zzz = 1", "Use one of: threshold, lang"),
        ('threshold = "0.5"', '"threshold" must be a number'),
        ("threshold = true", '"threshold" must be a number'),
        ("threshold = nan", '"threshold" must be a number'),
        ('lang = "jp"', "en, ja"),
        ("ranker = 3", '"ranker" must be a name'),
        ("exclude = [1]", '"exclude" must be a list'),
        ('exclude = ["!"]', "as in .gitignore"),
        ('ignore-phrases = [" "]', '"ignore-phrases" must be a list'),
        ('ignore-reasons = ["superlatives"]', 'Did you mean "superlative"?'),
        ("tool.articles = 1", "must be a table"),
        ("\nlang = ja", "line 2"),
    ],
)
def test_a_mistake_is_named(content, message):
    Path("articles.toml").write_text(content)
    with pytest.raises(ArticlesError, match=rf"^articles.toml: .*{re.escape(message)}"):
        load_configuration()
