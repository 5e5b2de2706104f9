import os
import signal
import sqlite3
from contextlib import closing
from dataclasses import replace
from multiprocessing import active_children

import pytest
from toy_rules import CARS, RECIPE, build_toy, match, write_corpus

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.rules.build.builder import build
from article_rules.rules.build.writer import Writer
from article_rules.rules.layers import open_rules


def query(path, sql):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(sql).fetchall()


def contents(folder):
    """All but the work folder, which keeps a stopped build's finished shards."""
    paths = (path for path in folder.iterdir() if not any(path.glob("shard-*/counts-*")))
    return {path.name: path.is_file() and path.read_bytes() for path in paths}


def test_the_view_shows_the_rules_that_the_matcher_finds(tmp_path):
    path = build_toy(tmp_path / "a.db")
    matches = match(open_rules([path]), "car.")
    columns = "id, article, applications, correct_applications, score"
    assert query(path, f"SELECT {columns} FROM rules WHERE features = 'head'") == [
        (matches.rule(0, 0, Article.A).id, "a", 3, 2, 2 / 3),
        (matches.rule(0, 0, Article.THE).id, "the", 3, 1, 1 / 3),
    ]
    settings = open_rules([path]).layers[0].settings
    assert (settings.documents, settings.words, settings.phrases) == (4, 17, 3)
    assert query(path, "SELECT count(*) FROM rules") == [(settings.rules,)]
    assert query(path, "PRAGMA foreign_key_check") == []


def test_the_result_depends_on_neither_jobs_nor_shards(tmp_path):
    texts = [*CARS * 3, "We saw.", "We saw a truck. The truck saw a car."]
    one = build_toy(tmp_path / "one.db", texts, examples=1)
    two = build_toy(tmp_path / "two.db", texts, examples=1, jobs=2, shard_words=1, merge_rows=4)
    for table in ("settings", "contexts", "examples", "sentences"):
        assert query(one, f"SELECT * FROM {table}") == query(two, f"SELECT * FROM {table}")
    assert query(one, "SELECT DISTINCT count(*) FROM examples GROUP BY context, article") == [(1,)]


def test_without_examples_no_sentence_is_stored(tmp_path):
    assert b"We saw" in build_toy(tmp_path / "with.db").read_bytes()
    assert b"We saw" not in build_toy(tmp_path / "without.db", examples=0).read_bytes()


@pytest.mark.parametrize(
    ("text", "jobs", "error"),
    [("EXPLODE.", 1, RuntimeError), ("EXPLODE.", 2, RuntimeError), ("VANISH.", 2, ArticlesError)],
)
def test_a_failed_build_changes_nothing(tmp_path, text, jobs, error):
    output = build_toy(tmp_path / "a.db")
    corpus = write_corpus(tmp_path / "bad.jsonl", [*CARS, text, *CARS])
    before = contents(tmp_path)
    with pytest.raises(error):
        build([corpus], output, replace(RECIPE, shard_words=4), jobs=jobs)
    assert contents(tmp_path) == before
    assert not active_children()


@pytest.mark.parametrize(
    ("number", "error"), [(signal.SIGINT, KeyboardInterrupt), (signal.SIGTERM, SystemExit)]
)
@pytest.mark.parametrize(
    ("when", "jobs"), [("Reading", 1), ("Analysing", 2), ("Counting rules", 1), ("Writing", 1)]
)
def test_an_interrupted_build_changes_nothing(tmp_path, number, error, when, jobs):
    def report(stage, done, total):
        if stage == when:
            signal.raise_signal(number)

    output = build_toy(tmp_path / "a.db")
    corpus = write_corpus(tmp_path / "more.jsonl", CARS * 2)
    before = contents(tmp_path)
    # A shell has its background jobs ignore SIGINT.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(error):
            build([corpus], output, replace(RECIPE, shard_words=4), jobs=jobs, report=report)
    finally:
        signal.signal(signal.SIGINT, handler)
    assert contents(tmp_path) == before
    assert not active_children()
    assert signal.getsignal(signal.SIGTERM) is signal.SIG_DFL


def test_a_full_disk_at_the_last_step_changes_nothing(tmp_path, monkeypatch):
    def half_copy(self, path):
        path.write_bytes(b"half")
        raise OSError(28, "No space left on device")

    output = build_toy(tmp_path / "a.db")
    before = contents(tmp_path)
    monkeypatch.setattr(Writer, "copy_to", half_copy)
    with pytest.raises(ArticlesError, match="No space left"):
        build_toy(output)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"texts": []}, "corpus is empty"),
        ({"texts": [" ", ""]}, "corpus is empty"),
        ({"scoring": [" "]}, "score.jsonl: the corpus is empty"),
        ({"texts": ["We saw."]}, "gives no rule"),
        ({"min_count": 9}, "lower --min-count"),
        ({"min_count": 1}, "--min-count is 1"),
        ({"examples": -1}, "--examples is -1"),
        ({"jobs": 0}, "--jobs is 0"),
    ],
)
def test_bad_input(tmp_path, options, message):
    with pytest.raises(ArticlesError, match=message):
        build_toy(tmp_path / "a.db", **options)
    assert {path.suffix for path in tmp_path.iterdir()} == {".jsonl"}


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("nowhere/a.db", "cannot be written"),
        ("essay.txt/a.db", "cannot be written"),
        (".", "is a folder"),
        ("essay.txt", "not a rule base"),
    ],
)
def test_the_output_is_checked_before_the_corpus_is_read(tmp_path, name, message):
    (tmp_path / "essay.txt").write_text("Mine.")
    with pytest.raises(ArticlesError, match=message):
        build([tmp_path / "missing"], tmp_path / name, RECIPE)
    assert contents(tmp_path) == {"essay.txt": b"Mine."}


def test_a_read_only_rule_base_is_kept(tmp_path, monkeypatch):
    output = build_toy(tmp_path / "a.db")
    monkeypatch.setattr(os, "access", lambda *_: False)  # permissions do not bind root
    with pytest.raises(ArticlesError, match="read-only"):
        build([tmp_path / "missing"], output, RECIPE)
