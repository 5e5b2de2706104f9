import gzip
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import psutil
import pytest
from toy_rules import CARS, RECIPE, ToyAnalyser, dump, write_corpus

from article_rules.analysis.senses import Synsets
from article_rules.corpora import corpus as corpus_module
from article_rules.corpora.corpus import CorpusText
from article_rules.errors import ArticlesError
from article_rules.rules.build import stamp
from article_rules.rules.build.builder import build
from article_rules.rules.build.publish import is_whole, publishing
from article_rules.rules.build.shards import write_shards

SMALL = replace(RECIPE, shard_words=1)  # a shard for each text


@pytest.fixture(autouse=True)
def corpus(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write_corpus(Path("c.jsonl"), CARS)


@pytest.fixture
def analysed(monkeypatch):
    seen = []
    analyse = ToyAnalyser.analyse
    monkeypatch.setattr(ToyAnalyser, "analyse", lambda s, t: seen.extend(t) or analyse(s, t))
    return seen


def run(output="a.db", recipe=SMALL, corpus="c.jsonl", **options):
    told = []
    build([Path(corpus)], Path(output), recipe, **{"jobs": 1, "tell": told.append, **options})
    return told


def stop_after_two(**options):
    def report(stage, done, total):
        if (stage, done) == ("Analysing", 2):
            raise KeyboardInterrupt

    told = []
    with pytest.raises(KeyboardInterrupt):
        run(report=report, tell=told.append, **options)
    return told


def names(folder="."):
    return sorted(path.name for path in Path(folder).iterdir())


def test_a_stopped_build_goes_on_from_its_finished_shards(analysed, tmp_path):
    (said,) = stop_after_two()
    assert f"(2) are kept in {tmp_path / '.articles-build-a.db'}" in said
    assert "2 of 4 shards" in run()[0]
    assert analysed == CARS
    assert names() == ["a.db", "c.jsonl"]
    assert run("fresh.db") == []
    assert dump("a.db") == dump("fresh.db")


def test_a_killed_build_goes_on_too(analysed):
    script = """
import os, dataclasses, pathlib, toy_rules
def report(stage, done, total):
    if (stage, done) == ("Analysing", 3):
        os.kill(os.getpid(), 9)
recipe = dataclasses.replace(toy_rules.RECIPE, shard_words=1)
toy_rules.build([pathlib.Path("c.jsonl")], pathlib.Path("a.db"), recipe, jobs=1, report=report)
"""
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
    assert subprocess.run([sys.executable, "-c", script], env=environment).returncode
    run()
    assert analysed == CARS[3:]
    assert names() == ["a.db", "c.jsonl"]


def test_changed_text_is_counted_again_though_size_and_time_are_the_same(corpus, analysed):
    stop_after_two()
    before = corpus.stat()
    write_corpus(corpus, [CARS[0], "We saw a cat.", *CARS[2:]])
    os.utime(corpus, ns=(before.st_atime_ns, before.st_mtime_ns))
    run()
    assert analysed[2:] == ["We saw a cat.", *CARS[2:]]


@pytest.mark.parametrize(
    "change",
    [{"examples": 1}, {"synsets": Synsets.NONE}, {"parser": "other"}, {"shapes": (("head",),)}],
)
def test_other_options_reuse_nothing(analysed, change):
    stop_after_two()
    assert run(recipe=replace(SMALL, **change)) == []
    assert analysed[2:] == CARS


def test_another_tagger_reuses_nothing(analysed, monkeypatch, corpus):
    stop_after_two()
    shipped = stamp.shipped
    monkeypatch.setattr(stamp, "shipped", lambda n: corpus if n == "tagger.npz" else shipped(n))
    monkeypatch.setattr(stamp, "release", stamp.release.__wrapped__)
    run()
    assert analysed[2:] == CARS


def test_a_damaged_shard_is_counted_again(analysed):
    stop_after_two()
    next(Path().glob(".articles-build-*/shard-1-*/counts-*/keys.npy")).write_bytes(b"")
    run()
    assert analysed[2:] == CARS[1:]


def test_no_work_folder_is_left_where_an_open_file_cannot_be_removed(monkeypatch):
    unlink = Path.unlink

    def as_on_windows(path):
        if str(path) in [file.path for file in psutil.Process().open_files()]:
            raise PermissionError
        unlink(path)

    monkeypatch.setattr(Path, "unlink", as_on_windows)
    run()
    assert names() == ["a.db", "c.jsonl"]


def test_a_second_build_leaves_a_busy_work_folder_alone():
    def report(stage, done, total):
        with pytest.raises(ArticlesError, match="another build is using"):
            run("b.db", work=Path("work"))

    run(work=Path("work"), report=report)
    run("fresh.db")
    assert dump("a.db") == dump("fresh.db")
    assert names() == ["a.db", "c.jsonl", "fresh.db"]


@pytest.mark.parametrize("work", ["mine", ".articles-build-a.db"])
def test_the_users_files_stay(work):
    Path(work, "shard-1").mkdir(parents=True)
    Path(work, "essay.txt").write_text("Mine.")
    chosen = Path(work) if work == "mine" else None
    stop_after_two(work=chosen)
    run(work=chosen)
    assert names(work) == ["essay.txt", "shard-1"]


def test_a_file_is_no_work_folder(corpus):
    with pytest.raises(ArticlesError, match="cannot be the work folder"):
        run(work=corpus)


def test_of_two_racing_steps_the_first_is_kept_whole():
    with publishing(Path("step")) as slow:
        (slow / "slow").touch()
        with publishing(Path("step")) as fast:
            (fast / "fast").touch()
            assert not Path("step").exists()
    assert is_whole(Path("step"))
    assert names("step") == ["fast", "sizes.json"]
    assert names() == ["c.jsonl", "step"]


@pytest.mark.parametrize("name", ["one.txt.gz", "one.jsonl.gz"])
def test_one_huge_document_is_split(name, monkeypatch):
    monkeypatch.setattr(corpus_module, "PIECE_CHARACTERS", 100)
    text = "\n\n".join(CARS * 10)
    data = json.dumps({"text": text}) if "jsonl" in name else text
    Path(name).write_bytes(gzip.compress(data.encode()))
    totals = {}
    run(corpus=name, report=lambda stage, done, total: totals.update({stage: total}))
    assert totals["Analysing"] >= len(text) / 100


def test_shards_start_small_and_grow(tmp_path):
    documents = [CorpusText("a " * 1000, "", "")] * 600
    sizes = [shard.words for shard in write_shards(documents, tmp_path, 20_000, scoring=False)]
    assert sizes[:10] == [10_000] * 10
    assert (max(sizes), sum(sizes)) == (20_000, 600_000)


def test_a_repeated_sentence_has_one_source_however_the_shards_are_cut(corpus):
    texts = {"z": "We saw a car.", "a": "We bought a car. We saw a car."}
    corpus.write_text("\n".join(json.dumps({"id": i, "text": t}) for i, t in [*texts.items()] * 2))
    run("many.db")
    run("one.db", RECIPE)
    assert dump("many.db") == dump("one.db")
