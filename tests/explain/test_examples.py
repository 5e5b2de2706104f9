from collections import Counter

import pytest
from handmade import parse

from article_rules.analysis.lexicon.sound import Sound, sound
from article_rules.explain.bank import PAIRS, Bank, article_shown, read_entries, shipped_bank
from article_rules.explain.catalogue import messages
from article_rules.explain.examples import closest_examples
from article_rules.explain.teacher_file import teacher_entries
from article_rules.shipped import shipped

BANK = Bank(
    read_entries(
        """
        # singular-countable
        I need [a pen].
        We sold [a car].
        We bought [a car].
        # transport
        We went by [car].
        # general-idea
        [Life] is short.
        # superlative
        It is [the best film].
        # pairs
        She is in [prison]. = as a prisoner || She saw [the prison]. = one building / 建物
        """,
        "test",
    )
)


def closest(marked, word, reason, lang="en"):
    return closest_examples([BANK], parse(marked).phrases[0], word, reason, lang)


def test_the_shipped_bank_is_well_formed():
    entries = [e for path in shipped("examples").glob("*.txt") for e in teacher_entries(str(path))]
    assert len(entries) == sum(map(len, shipped_bank().by_reason.values())) >= 3000
    lines = Counter(entry.line for entry in entries if entry.reason != PAIRS)
    assert [line for line, count in lines.items() if count > 1] == []
    without = messages("en")["reason"].keys() - {entry.reason for entry in entries}
    assert without == {"if-known", "if-new", "if-general", "less-usual"}
    for example in (entry.example for entry in entries):
        word = article_shown(example)
        if wrong := {"a": Sound.AN, "an": Sound.A}.get(word):
            assert sound(example.text, example.start + len(word) + 1) is not wrong, example.text


@pytest.mark.parametrize(
    ("marked", "word", "reason", "expected"),
    [
        ("I bought <car>", "a", "singular-countable", ["We bought a car.", "We sold a car."]),
        ("I saw <zorblet>", "the", "superlative", ["It is the best film."]),
        ("I came by <car>", "", "transport", ["We went by car."]),
        ("I like <car>", "", "general-idea", ["Life is short."]),
    ],
)
def test_the_noun_comes_first_but_not_in_an_idiom(marked, word, reason, expected):
    assert [example.text for example in closest(marked, word, reason)] == expected


def test_a_pair_says_what_the_other_article_would_mean():
    [example] = closest("He is in <prison>", "the", "if-known")
    assert (example.text, example.meaning) == ("She saw the prison.", "one building")
    assert example.text[example.start : example.end] == "the prison"
    assert closest("He is in <prison>", "the", "if-known", "ja")[0].meaning == "建物"
