from collections import Counter

import pytest
from handmade import parse

from article_rules.analysis.lexicon.sound import Sound, sound
from article_rules.analysis.phrase import Article
from article_rules.explain.bank import PAIRS, Bank, article_shown, read_entries, shipped_bank
from article_rules.explain.catalogue import messages
from article_rules.explain.examples import Wanted, closest_examples, contrasting_pair
from article_rules.explain.teacher_file import teacher_entries
from article_rules.grammar.idioms import idioms
from article_rules.grammar.points import Point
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


def wanted(marked, word, reason, technical=False):
    return Wanted.of(parse(marked).phrases[0], word, Point(reason), technical)


def closest(marked, word, reason, lang="en"):
    return closest_examples([BANK], wanted(marked, word, reason), lang)


def test_the_shipped_bank_is_well_formed():
    entries = [e for path in shipped("examples").glob("*.txt") for e in teacher_entries(str(path))]
    assert len(entries) == sum(map(len, shipped_bank().by_reason.values())) >= 3000
    lines = Counter(entry.line for entry in entries if entry.reason != PAIRS)
    assert [line for line, count in lines.items() if count > 1] == []
    without = messages("en")["reason"].keys() - {entry.reason for entry in entries}
    assert {name for name in without if not name.startswith(("if-", "doubt-"))} == {
        "less-usual",
        "unsure",
    }
    questions = {entry.question for entry in entries}
    assert {name for name in without if name.startswith("doubt-")} - questions == {"doubt-usage"}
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


def test_every_idiom_has_an_example():
    entries = (entry for group in shipped_bank().by_reason.values() for entry in group)
    text = " ".join(entry.example.text for entry in entries if "phrase" in entry.reason).lower()
    # A verb may be in any form.
    named = (each.name.lower().split() for known in idioms().values() for each in known)
    assert [words for words in named if " ".join(words[len(words) > 1 :]) not in text] == []


@pytest.mark.parametrize("technical", [False, True])
@pytest.mark.parametrize(
    ("marked", "word", "reason"),
    [("We open <window>", "a", "singular-countable"), ("See <zorblet> of it", "the", "identified")],
)
def test_examples_are_of_the_kind_of_the_text(marked, word, reason, technical):
    bank = shipped_bank()
    kind = {
        e.example for e in bank.by_reason[Article.spelt(word), reason] if e.technical == technical
    }
    found = closest_examples([bank], wanted(marked, word, reason, technical), "en")
    assert found
    assert kind.issuperset(found)


def test_an_example_with_the_noun_must_still_show_the_point():
    found = closest_examples(
        [shipped_bank()], wanted("It is <oldest/JJS door>", "the", "superlative"), "en"
    )
    assert [example.text for example in found if "door" in example.text] == []


def test_the_two_sides_of_a_pair_differ_in_article():
    assert all(one.article is not other.article for one, other in shipped_bank().pairs)


def test_a_doubt_gets_the_pair_for_its_question_and_a_teachers_comes_first():
    doubt = wanted("He is in <prison>", "", "doubt-institution")
    shipped_pair = contrasting_pair([shipped_bank()], doubt, Article.THE, "en")
    assert [each.text[each.start : each.end] for each in shipped_pair] == ["prison", "the prison"]
    own = contrasting_pair([BANK, shipped_bank()], doubt, Article.THE, "en")
    assert [each.meaning for each in own] == ["as a prisoner", "one building"]
