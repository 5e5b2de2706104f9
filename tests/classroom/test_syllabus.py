import re
from collections import Counter

import pytest

from article_rules.analysis.lexicon.sound import Sound, sound
from article_rules.classroom.item import GAP, REPLIES, filled
from article_rules.classroom.syllabus import syllabus
from article_rules.classroom.wording import wordings
from article_rules.explain.catalogue import messages

TOPICS = syllabus("en")
ITEMS = [item for topic in TOPICS.values() for item in topic.items]


def test_every_exercise_has_one_gap_and_a_possible_key():
    assert [item for item in ITEMS if item.text.count(GAP) != 1] == []
    assert [item for item in ITEMS if not set(item.answers) < set(REPLIES)] == []


def test_no_sentence_stands_twice():
    assert [text for text, n in Counter(item.text for item in ITEMS).items() if n > 1] == []


def test_a_and_an_suit_the_next_sound():
    wrong_for = {Sound.A: "an", Sound.AN: "a"}
    for item in ITEMS:
        after = item.text.index(GAP) + len(GAP) + 1
        assert wrong_for.get(sound(item.text, after)) not in item.answers, item.text


def test_no_capital_shows_that_a_sentence_opens_without_an_article():
    assert [item.text for item in ITEMS if re.search(rf"(^|[.?!] ){GAP} [A-Z]", item.text)] == []


@pytest.mark.parametrize("topic", TOPICS.values(), ids=list(TOPICS))
def test_a_point_is_a_reason_and_has_contrasts_with_another_answer(topic):
    assert topic.reason in messages("en")["title"]
    answer = topic.items[0].answers[0]
    contrasts = [item for reason in topic.contrasts for item in TOPICS[reason].items]
    assert sum(answer not in item.answers for item in contrasts) >= 7


def test_both_languages_state_every_point_and_have_the_same_placeholders():
    def shape(lang):
        return {
            (section, key): set(re.findall(r"\{\w+\}", text))
            for section, table in wordings(lang).items()
            for key, text in table.items()
        }

    assert shape("ja") == shape("en")
    assert set(wordings("en")["point"]) == set(TOPICS)


@pytest.mark.parametrize(
    ("text", "answer", "sentence"),
    [
        ("___ sun rises.", "the", "The sun rises."),
        ("___ cats sleep.", "", "Cats sleep."),
        ("I saw two. ___ first was red.", "the", "I saw two. The first was red."),
        ("We came by ___ bus.", "", "We came by bus."),
        ('"___ owl!"', "an", '"An owl!"'),
    ],
)
def test_a_filled_gap_reads_as_a_sentence(text, answer, sentence):
    assert filled(text, answer) == sentence
