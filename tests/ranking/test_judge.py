from pathlib import Path

import pytest
from toy_rules import ToyAnalyser, build_toy

from article_rules import Checker, Document
from article_rules.analysis.phrase import Article
from article_rules.ranking.best_rule import BestRule
from article_rules.ranking.judge import Judge
from article_rules.rules.build.builder import build
from article_rules.rules.build.recipe import Recipe
from article_rules.rules.layers import open_rules


@pytest.fixture
def by_best_rule(tmp_path):
    texts = ["We saw a car."] * 3 + ["We saw the car."] + ["We bought the car."] * 2
    path = build_toy(tmp_path / "toy.db", texts, shapes=(("head",), ("head", "previous_word")))

    def verdicts(text, threshold):
        judge = Judge(open_rules([path]), BestRule(threshold))
        return [each for each in judge.verdicts(ToyAnalyser().analyse([text]))[0] if each.change]

    return verdicts


def test_the_best_scoring_rule_decides(by_best_rule):
    [verdict] = by_best_rule("We saw car.", 0.75)
    assert (verdict.candidates[0].article, verdict.confidence) == (Article.A, 0.75)
    assert [rule.score for rule in verdict.rules(Article.A)] == [0.75, 0.5]
    assert by_best_rule("We bought car.", 1)[0].candidates[0].article == Article.THE


def test_nothing_is_said_below_the_threshold_or_without_a_rule(by_best_rule):
    assert by_best_rule("We saw car.", 0.76) == []
    assert by_best_rule("We saw a zebra.", 0) == []


@pytest.mark.parametrize(
    "text",
    ["She works in the US now.", 'Use the "this" keyword.', "I read The Hobbit.", "Use and/or."],
)
def test_what_only_looks_wrong_is_left(text):
    assert Checker().correct(text) == text


@pytest.mark.usefixtures("without_large_model")
@pytest.mark.parametrize("lm", [False, True])
def test_ten_sentences_of_a_users_corpus_change_its_own_phrases(tmp_path, lm):
    verbs = ["cooled", "heated", "stored", "kept", "left", "put", "held", "dried", "froze", "set"]
    corpus = tmp_path / "lab.txt"
    corpus.write_text(" ".join(f"We {verb} it in middle of tray." for verb in verbs))
    text = "They placed it in middle of tray. I bought car."
    assert "in the middle" in Checker(lm=lm).correct(text)
    build([corpus], tmp_path / "articles.db", Recipe(), jobs=1)
    assert Checker(lm=lm).correct(text) == "They placed it in middle of tray. I bought a car."


@pytest.mark.parametrize("threshold", [0, 0.2, None, 0.9, 1])
def test_correcting_skips_no_phrase_that_checking_changes(threshold):
    text = (Path(__file__).parents[1] / "snapshot/essay.txt").read_text("utf-8")
    text += "\n\nI have a luggage. I saw a children. See the Table 2. Can I borrow pen?"
    checker = Checker(threshold=threshold, fast=True)
    assert checker.correct(text) == checker.check(Document.from_text(text), all=True).corrected
