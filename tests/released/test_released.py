"""What was written against commit 3d280a3, or stored by it, keeps working.

That commit made the files here: `rules.db` by `articles build-rules` from six model-written
sentences, and `ranker.npz` by `articles train ranker` from six more. Never make them again.
"""

import shutil
from dataclasses import asdict
from pathlib import Path

import pytest
from released_interface import interface

from article_rules import Checker
from article_rules.browsing.stats import stats

HERE = Path(__file__).parent


@pytest.fixture
def rules():
    """A copy, since opening a rule base may upgrade it."""
    return shutil.copy(HERE / "rules.db", "rules.db")


def test_no_name_flag_route_or_key_is_lost():
    released = set((HERE / "interface.txt").read_text("utf-8").splitlines())
    assert "suggest prints .suggestions[].rule.counts.the" in released
    assert sorted(released - interface()) == []


def test_a_rule_base_keeps_its_counts_and_examples(rules):
    checker = Checker(rules, method="paper")
    [found] = checker.suggest("I adjusted flange.")
    assert (found.article, found.rule.applications, found.rule.score) == ("the", 3, 1)
    assert (found.examples[0].source, found.examples[0].text[-11:]) == ("corpus.txt", "the flange.")
    [layer] = asdict(stats(checker.rules))["layers"]
    assert [layer["settings"][key] for key in ("words", "contexts", "rules")] == [24, 74, 88]


def test_a_rule_base_adds_to_the_shipped_one(rules):
    def phrases(*sources):
        return stats(Checker(sources).rules).phrases

    assert phrases(rules, "bundled") == phrases("bundled") + 6
    assert Checker([rules, "bundled"]).correct("I bought car.") == "I bought a car."


def test_a_ranker_still_decides():
    checker = Checker(ranker=HERE / "ranker.npz")
    assert checker.correct("I bought car. I like music.") == "I bought a car. I like music."
