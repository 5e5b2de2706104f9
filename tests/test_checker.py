import subprocess
import sys
from dataclasses import FrozenInstanceError
from pathlib import Path

import pytest

from article_rules import ArticlesError, Checker, Document
from article_rules.cli.main import application


@pytest.fixture(scope="module")
def checker():
    return Checker("bundled")


def test_the_main_job(checker):
    assert checker.correct("I bought car") == "I bought a car"
    [found] = checker.suggest("I bought car")
    assert (found.start, found.end, found.replacement) == (9, 9, "a ")
    assert (found.written, found.article, found.phrase) == ("", "a", "car")
    assert found.reason.id == "singular-countable"
    assert 0 < found.rule.correct_applications <= found.rule.applications
    assert found.examples[0].source == "model-written"
    assert {other.article for other in found.alternatives} == {"the", ""}
    assert {found} == set(checker.suggest("I bought car"))
    with pytest.raises(FrozenInstanceError):
        found.start = 0


def test_any_candidate_can_be_applied_to_the_span(checker):
    text = "The book was good."
    [found] = checker.suggest(text, all=True)
    choices = [found, *found.alternatives]
    assert {text[: found.start] + c.replacement + text[found.end :] for c in choices} == {
        "The book was good.",
        "A book was good.",
    }


@pytest.mark.parametrize(
    ("text", "corrected", "reason"),
    [
        ("It is a old one.", "It is an old one.", "vowel-sound"),
        ("I lost the my bag.", "I lost my bag.", "two-determiners"),
    ],
)
def test_changes_that_need_no_rule(checker, text, corrected, reason):
    [found] = checker.suggest(text)
    assert (found.reason.id, found.rule) == (reason, None)
    assert checker.correct(text) == corrected


@pytest.mark.parametrize("text", ["", " \n", "...", "I bought a car."])
def test_nothing_to_change(checker, text):
    assert checker.suggest(text) == []
    assert checker.correct(text) == text


def test_batches_give_the_same_results(checker, monkeypatch):
    monkeypatch.setattr("article_rules.analysis.text.batches.BATCH_CHARACTERS", 20)
    texts = ["I bought car.", "", "She ate a apple.", "It rains.", "I bought car."]
    reports = checker.check_all(map(Document.from_text, texts))
    assert [report.corrected for report in reports] == list(map(checker.correct, texts))


def test_examples_from_the_users_corpus_come_first():
    Path("mine.txt").write_text("We adjusted the flange. They adjusted the flange.\n")
    application()(
        ["build-rules", "mine.txt", "-o", "mine.db", "--jobs", "1"], standalone_mode=False
    )
    [found] = Checker(Path("mine.db"), method="paper").suggest("I adjusted flange.")
    assert found.article == "the"
    assert "mine.txt" in found.examples[0].source


@pytest.mark.parametrize(
    "arguments",
    [
        {"method": "best"},
        {"threshold": 1.5},
        {"threshold": float("nan")},
        {"threshold": "high"},
        {"parser": "other"},
        {"rules": "missing.db"},
        {"rules": []},
        {"rules": 3},
    ],
)
def test_bad_arguments(arguments):
    with pytest.raises(ArticlesError):
        Checker(**arguments)


def test_text_must_be_a_string(checker):
    with pytest.raises(ArticlesError, match="bytes"):
        checker.correct(b"I bought car")


def test_the_command_starts_without_heavy_modules():
    code = "import sys, article_rules.cli.main; print({'numpy', 'sqlalchemy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
