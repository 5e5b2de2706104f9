"""However a text was typed, the checker finds the same in it."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from article_rules import Checker
from article_rules.corpora.slots import Slots
from article_rules.documents.prose import OPAQUE, Prose

TEXT = "I bought car. It's a old one. We drove to the London. She is best cook in our café."
RIGHT = "I bought a car. It's an old one. We drove to London. She is the best cook in our café."
WORDS = [
    "I",
    "bought",
    "a",
    "an",
    "the",
    "The",
    "my",
    "car",
    "old",
    "advice",
    "in",
    "sun",
    ".",
    ",",
]


@pytest.fixture(scope="module")
def checker():
    return Checker("bundled")


@pytest.mark.parametrize(
    "typed",
    [
        str.upper,
        lambda text: text.replace("'", "’"),
        lambda text: text.replace(". ", "."),
        lambda text: text.replace(". ", ". 🎉 "),
        lambda text: text.replace(". ", ".これは日本語です。"),
        lambda text: text.replace("bought ", "bought\u3000").replace("is ", "is\u00a0"),
        lambda text: unicodedata.normalize("NFD", text),
    ],
)
def test_typing_habits(checker, typed):
    assert checker.correct(typed(TEXT)) == typed(RIGHT)


def test_a_sentence_without_its_full_stop_is_judged_alike(checker):
    [without], [with_stop] = checker.suggest("I bought car"), checker.suggest("I bought car.")
    assert without.confidence == pytest.approx(with_stop.confidence, abs=0.1)


@pytest.mark.parametrize(
    "text",
    [
        "Voy a ir a la escuela con mi hermano.",
        "Il a une voiture et un an de plus.",
        "Ich denke an dich.",
        "We stayed in Weiden an der Donau.",
        "TAKE VITAMIN A EVERY DAY.",
        "I have a 🐶 at home.",
        f"Give it an {OPAQUE} value and call {OPAQUE} function.",
    ],
)
def test_what_is_not_english_prose_is_left(checker, text):
    assert checker.correct(text) == text


def test_fragments_get_no_new_article_and_skipped_text_no_change(checker):
    text = "I bought car. It is a old one."

    def changes(**ranges):
        return [found.choice.word for _, found in checker.findings([Prose(text, **ranges)])]

    assert changes() == ["a", "an"]
    assert changes(fragments=[range(len(text))]) == ["an"]
    assert changes(skipped=[range(14, len(text))]) == ["a"]


def test_a_long_text_is_checked_in_sections(checker, monkeypatch):
    monkeypatch.setattr("article_rules.analysis.text.cuts.MOST_TOKENS", 6)
    monkeypatch.setattr("article_rules.analysis.text.batches.BATCH_CHARACTERS", 20)
    assert checker.correct(f"{TEXT} {TEXT}") == f"{RIGHT} {RIGHT}"


@given(st.lists(st.sampled_from(WORDS), max_size=12).map(" ".join))
def test_only_articles_change_and_only_once(checker, text):
    once = checker.correct(text)
    assert Slots.of(once).words == Slots.of(text).words
    assert checker.correct(once) == once


@pytest.mark.parametrize("text", ["I ate the a apple.", "The The my car", "I saw the the sun."])
def test_a_second_correction_changes_nothing(checker, text):
    once = checker.correct(text)
    assert checker.correct(once) == once
