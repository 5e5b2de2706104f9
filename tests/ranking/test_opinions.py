"""The shipped models together."""

import subprocess
import sys
from pathlib import Path

import pytest

from article_rules import ArticlesError, Checker, Document
from article_rules.analysis.parsers import analyser_record
from article_rules.ranking import deciders
from article_rules.ranking.encoder import Encoder
from article_rules.ranking.ranker import SHIPPED_RANKERS, Ranker
from article_rules.rules.layers import open_rules

ESSAY = (Path(__file__).parents[1] / "snapshot/essay.txt").read_text("utf-8")


def test_the_shipped_files_were_made_with_the_shipped_analyser():
    records = [Ranker.load(name).analyser for name in SHIPPED_RANKERS]
    records.append(open_rules(["bundled"]).layers[0].settings.analyser)
    assert set(records) == {analyser_record("embedded")}


@pytest.mark.parametrize("options", ["fast=True", "ranker='open'", "method='paper'", ""])
def test_only_the_default_loads_the_encoder(options):
    code = (
        f"import sys, article_rules; article_rules.Checker({options}).suggest('I bought car');"
        "print('onnxruntime' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == str(
        not options
    )


def test_the_encoder_is_not_asked_where_there_is_no_doubt(monkeypatch):
    asked, read = [], Encoder._read
    monkeypatch.setattr(deciders, "_encoder", Encoder)  # one that remembers nothing
    monkeypatch.setattr(Encoder, "_read", lambda *given: asked.append(given) or read(*given))
    Checker().suggest("We live in the middle of London. I bought car.")
    assert len(asked) == 1


def test_an_answer_does_not_depend_on_the_other_texts_of_its_batch():
    texts = ESSAY.split("\n\n")
    together = Checker().check_all(map(Document.from_text, texts), all=True)
    for text, report in zip(texts, together, strict=True):
        alone = Checker().suggest(text, all=True)
        assert [each.article for each in alone] == [each.article for each in report.suggestions]
        confidences = [each.confidence for each in report.suggestions]
        assert [each.confidence for each in alone] == pytest.approx(confidences, abs=2e-3)


def test_the_encoder_changes_some_answers_and_they_say_so():
    quick = {each.start: each for each in Checker(fast=True).suggest(ESSAY, all=True)}
    pairs = [
        (each, quick[each.start])
        for each in Checker().suggest(ESSAY, all=True)
        if each.start in quick
    ]
    different = [(one, other) for one, other in pairs if one.article != other.article]
    assert any(one.overruled and not other.overruled for one, other in different)


def test_a_damaged_encoder_is_named_with_the_way_round_it(monkeypatch):
    Path("encoder.onnx").write_text("broken")
    monkeypatch.setattr(deciders, "shipped", Path)
    with pytest.raises(ArticlesError, match=r"encoder\.onnx.*--fast"):
        Checker().suggest("I bought car")
    assert Checker(fast=True).correct("I bought car") == "I bought a car"
