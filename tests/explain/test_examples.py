import pytest
from handmade import parse

from article_rules.analysis.sound import indefinite
from article_rules.explain.catalogue import messages
from article_rules.explain.examples import article_shown, bank, closest_examples


def test_the_bank_is_well_formed():
    assert len({entry.example.text for entry in bank()}) == len(bank()) >= 300
    for entry in bank():
        example = entry.example
        assert entry.reason in messages()["reason"]
        assert example.text[: example.start].lower().split()[-1:] not in (["a"], ["an"], ["the"])
        if entry.article in ("a", "an"):
            assert indefinite(example.text, example.start + len(entry.article) + 1) == entry.article


@pytest.mark.parametrize(
    ("word", "reason", "expected"),
    [
        ("a", "singular-countable", "a car"),
        ("the", "if-known", "the car"),
        ("", "set-phrase", "car"),
    ],
)
def test_the_same_noun_comes_first(word, reason, expected):
    examples = closest_examples(parse("I bought <car>").phrases[0], word, reason)
    assert examples[0].text[examples[0].start : examples[0].end] == expected
    assert {article_shown(example) or "" for example in examples} <= {word, word and "an"}


def test_an_unknown_noun_gets_examples_of_the_reason():
    examples = closest_examples(parse("<zorblet>").phrases[0], "the", "superlative")
    assert [entry.reason for entry in bank() if entry.example in examples] == ["superlative"] * 2
