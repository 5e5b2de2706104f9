from collections import Counter

import pytest
from marked_essays import essay, mark

from article_rules import ArticlesError
from article_rules.classroom.item import REPLIES
from article_rules.classroom.practice import practice_items
from article_rules.classroom.syllabus import syllabus
from article_rules.explain.catalogue import messages

POINTS = list(syllabus("en"))


def best_guess(items):
    return max(sum(reply in item.answers for item in items) for reply in REPLIES)


@pytest.mark.parametrize("count", [2, 3, 10, 20])
def test_any_reason_gives_a_full_sheet_that_no_one_answer_fits(count):
    for seed, reason in enumerate(messages("en")["title"]):
        items = practice_items(reasons=[reason], count=count, seed=seed)
        assert len({item.text for item in items}) == count
        assert best_guess(items) <= 2 * count / 3, reason
        if reason in POINTS:
            assert items[0].reason == reason
            assert sum(item.reason == reason for item in items) >= count / 2, reason


@pytest.mark.parametrize(
    ("reasons", "indefinite"), [(["vowel-sound"], 9), (["vowel-sound", "role"], 6)]
)
def test_an_is_a_contrast_to_a_only_on_a_sheet_about_sound(reasons, indefinite):
    items = practice_items(reasons=reasons, count=9, seed=0)
    assert sum(item.answers[0] in ("a", "an") for item in items) == indefinite


def test_without_essays_or_reasons_it_covers_the_syllabus():
    covered = {item.reason for item in practice_items(count=2 * len(POINTS), seed=1)}
    assert covered == {reason for reason in POINTS if not syllabus("en")[reason].technical}
    assert "symbol" not in covered


def test_a_seed_repeats_a_set_in_either_language():
    def texts(seed, lang):
        return [item.text for item in practice_items(count=20, seed=seed, lang=lang)]

    assert texts(7, "en") == texts(7, "ja") != texts(8, "en")


def test_more_than_there_are_gives_each_once():
    everything = [item for topic in syllabus("en").values() for item in topic.items]
    assert Counter(practice_items(count=10**6, seed=0)) == Counter(everything)


@pytest.fixture(scope="module")
def written():
    return essay(
        "We came by a bus. It was best day. It has tallest tower. She is nicest girl.",
        mark("bus", "", "transport"),
        mark("day", "the", "superlative"),
        mark("tower", "the", "superlative"),
        mark("girl", "the", "superlative", confidence=0.6),
    )


def test_the_commonest_mistake_comes_first_and_most(written):
    items = practice_items([written], count=12, seed=0)
    assert (items[0].reason, items[0].source) == ("superlative", "essay.txt")
    assert [r for r, _ in Counter(i.reason for i in items).most_common()] == [
        "superlative",
        "transport",
    ]
    assert {item.text for item in items if item.own} == {
        "We came by ___ bus.",
        "It was ___ best day.",
        "It has ___ tallest tower.",
    }


def test_at_most_half_are_the_writers_own(written):
    assert sum(item.own for item in practice_items([written], count=4, seed=0)) == 2


def test_a_reason_narrows_an_essays_drill(written):
    items = practice_items([written], reasons=["transport"], count=9, seed=0)
    assert items[0].text == "We came by ___ bus."
    assert Counter(item.reason for item in items)["transport"] == 6


def test_a_mistake_with_no_exercises_of_its_own_gets_the_basics():
    new = essay("It was best day.", mark("day", "the", "a-reason-of-tomorrow"))
    items = practice_items([new], count=10, seed=0)
    assert (len(items), items[0].reason) == (10, "singular-countable")


def test_a_mistyped_reason_gets_the_nearest():
    with pytest.raises(ArticlesError, match="Did you mean superlative"):
        practice_items(reasons=["superlatives"], count=5)
