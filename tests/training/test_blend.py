import json
from pathlib import Path

import pytest
import typer

from article_rules import Checker
from article_rules.cli.main import application
from article_rules.ranking.ranker import Ranker
from article_rules.shipped import shipped

NATIVE = "We bought a car. We sat in the middle of the room. We went to London. "


def train(*arguments):
    application()(["train", "ranker", *map(str, arguments)], standalone_mode=False)


def write_essays(name, text, corrected, count):
    Path(name).write_text(f"{json.dumps({'text': text, 'refs': [corrected]})}\n" * count)


def test_blends_are_learnt_stored_and_kept_by_a_ranker_that_goes_on_from_them():
    write_essays(
        "essays.jsonl", f"We need umbrella. {NATIVE}", f"We need an umbrella. {NATIVE}", 40
    )
    write_essays("docs.jsonl", "It returns X value.", "It returns an X value.", 10)
    Path("native.jsonl").write_text(f"{json.dumps({'text': NATIVE * 20})}\n" * 8)
    blend = ["--blend", "native.jsonl", "--blend-share", "1", "--encoder", shipped("encoder.onnx")]
    train("essays.jsonl", "--weak", "docs.jsonl", "--rough", "docs.jsonl", *blend, "-o", "one.npz")
    one = Ranker.load("one.npz")
    assert (one.blend.habits >= 0).all()
    assert one.habits.tolist() != Ranker.load("open").habits.tolist()
    assert Checker(ranker="one.npz").correct("We need umbrella.") == "We need an umbrella."

    train("essays.jsonl", "--start", "one.npz", "-o", "two.npz")
    assert Ranker.load("two.npz").blend.weights.tolist() == one.blend.weights.tolist()


def test_an_encoder_needs_text_to_blend_on():
    with pytest.raises(typer.BadParameter, match="--blend"):
        train("essays.jsonl", "--encoder", "mine.onnx", "-o", "mine.npz")
