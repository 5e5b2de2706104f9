import json
from pathlib import Path

import pytest

CORPUS = "We bought a car. We like the sun. We drink water. " * 3


@pytest.fixture
def paper(articles):
    Path("corpus.txt").write_text(CORPUS)
    assert articles("build-rules", "corpus.txt", "-o", "toy.db", "--jobs", "1").status == 0
    return "--rules", "toy.db", "--method", "paper"


def test_native_text_comes_back_from_its_own_rules(articles, paper):
    record = json.loads(articles("evaluate", "native", "corpus.txt", *paper, "--json").out)
    [curve] = record["curves"]
    assert [point["threshold"] for point in curve["points"]] == [0, 0.2, 0.4, 0.6, 0.8, 1]
    assert curve["points"][-1]["all"]["right"] == record["phrases"] == 9


@pytest.mark.parametrize(("name", "mark"), [("p.png", b"\x89PNG"), ("p.svg", b">_$x^$.db<")])
def test_rule_bases_share_a_table_and_a_plot(articles, paper, name, mark):
    pytest.importorskip("matplotlib")
    Path("_$x^$.db").write_bytes(Path("toy.db").read_bytes())
    options = "--compare", "_$x^$.db", "--plot", name
    run = articles("evaluate", "native", "corpus.txt", *paper, *options)
    assert "toy.db" in run.out and "_$x^$.db" in run.out
    assert mark in Path(name).read_bytes()


def test_a_bad_plot_name_is_refused_before_the_work(articles):
    run = articles("evaluate", "native", "absent", "--plot", "p.jpg")
    assert run.status == 2 and "PNG or SVG" in run.err


def test_the_checker_is_scored_on_learner_text(articles, paper):
    essay = {"text": "We bought car. We like sun.", "refs": ["We bought a car. We like a sun."]}
    Path("gold.jsonl").write_text(json.dumps(essay))
    record = json.loads(articles("evaluate", "learner", "gold.jsonl", *paper, "--json").out)
    assert (record["all"]["precision"], record["all"]["recall"]) == (0.5, 0.5)
    assert [(m["chosen"], m["confidence"]) for m in record["mistakes"]] == [("the", 1)]


def test_ready_corrections_are_matched_by_id_and_listed_harmlessly(articles):
    gold = [{"id": n, "text": "\x1b Buy car", "refs": ["\x1b Buy a car"]} for n in "xy"]
    output = [{"id": "y", "text": "\x1b Buy the car"}, {"id": "x", "text": "\x1b Buy a car"}]
    for name, records in (("gold.jsonl", gold), ("out.jsonl", output)):
        Path(name).write_text("\n".join(map(json.dumps, records)))
    run = articles("evaluate", "learner", "gold.jsonl", "--output", "out.jsonl", "--mistakes")
    assert run.out.startswith("y: \ufffd Buy [] car\n    wrong fix: written none, chosen the,")
