import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from article_rules import ArticlesError, Checker
from article_rules.ranking.memory import Memory


@pytest.mark.parametrize("ranker", ["learner", "open"])
def test_both_shipped_rankers_correct(ranker):
    checker = Checker(ranker=ranker)
    assert checker.correct("I bought car in the Paris.") == "I bought a car in Paris."


@pytest.mark.parametrize("article", ["a", "the"])
def test_where_two_articles_are_fine_nothing_is_said(article):
    assert Checker().suggest(f"She opened {article} window.") == []


def test_a_misspelt_noun_lowers_confidence():
    checker = Checker(threshold=0)
    [right], [wrong] = (
        checker.suggest(f"We need {noun}.") for noun in ("dictionary", "dikshonery")
    )
    assert wrong.confidence < right.confidence


def test_the_threshold_is_the_least_confidence():
    [found] = Checker().suggest("I bought car")
    assert Checker(threshold=found.confidence - 0.001).suggest("I bought car") == [found]
    assert Checker(threshold=found.confidence + 0.001).suggest("I bought car") == []


@pytest.mark.parametrize("content", [None, b"", b"PK\x03\x04 broken", b"text"])
def test_a_file_that_is_no_ranker_is_named(content):
    if content is not None:
        Path("mine.npz").write_bytes(content)
    with pytest.raises(ArticlesError, match=r"mine\.npz.*articles train ranker"):
        Checker(ranker="mine.npz")


def test_memory_recalls_only_its_own_keys():
    memory = Memory(np.array([3, 7]), np.array([[1, 2, 3], [4, 5, 6]], np.uint16))
    assert memory.recall(np.array([[7, 5, 9, 3]]))[0, :, 0].tolist() == [4, 0, 0, 1]


def test_prediction_needs_no_training_library():
    code = (
        "import sys, article_rules; article_rules.Checker().suggest('I bought car');"
        "print({'torch', 'scipy', 'nltk', 'sqlalchemy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
