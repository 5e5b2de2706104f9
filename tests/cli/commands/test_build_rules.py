import pytest
import typer
from typer.testing import CliRunner

from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Article
from article_rules.analysis.senses import Synsets
from article_rules.cli.commands.build_rules import ShapeChoice, SynsetChoice, build_rules
from article_rules.rules.layers import open_rules
from article_rules.rules.shapes import SHAPE_SETS

VERBS = [
    "cleaned",
    "checked",
    "opened",
    "closed",
    "moved",
    "tested",
    "fixed",
    "sold",
    "saw",
    "used",
]


@pytest.mark.parametrize(
    "options", [[], ["--shapes", "paper", "--synsets", "topic", "--score-corpus", "lab.txt"]]
)
def test_ten_sentences_make_a_rule_base(tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "lab.txt").write_text(" ".join(f"Then we {verb} the machine." for verb in VERBS))
    app = typer.Typer()
    app.command()(build_rules)
    result = CliRunner().invoke(app, ["lab.txt", *options], catch_exceptions=False)
    assert "1 document, 50 words, 10 noun phrases" in result.stdout

    rules = open_rules(["articles.db"])
    (analysis,) = load_analyser("embedded").analyse(["We sold machine."])
    matches = rules.match([(analysis, analysis.phrases[-1:])])
    rule = matches.rule(0, int(matches.applications[0].argmax()), Article.THE)
    assert rule.applications >= 10
    assert rule.score == 1
    shown = [(e.text[e.start : e.end], e.source) for e in rules.examples(rule, 9)]
    assert shown == [("the machine", "lab.txt")] * 3


def test_the_options_offer_every_choice():
    assert set(SynsetChoice) == set(Synsets)
    assert set(ShapeChoice) == set(SHAPE_SETS)
