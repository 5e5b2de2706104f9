import pytest

from article_rules.classroom.feedback import Feedback, judge, understood
from article_rules.classroom.item import Item


def item(*answers):
    return Item("I ate ___ egg.", answers, "vowel-sound", "model-written", "", "")


@pytest.mark.parametrize(
    ("typed", "reply"),
    [
        (" The ", "the"),
        ("ａｎ", "an"),
        ('"a"', "a"),
        ("", ""),
        ("-", ""),
        ("ー", ""),
        ("Ø", ""),
        ("No article", ""),
        ("なし", ""),
        ("teh", None),
        ("a the", None),
        (".", None),
    ],
)
def test_replies_are_read_as_learners_type_them(typed, reply):
    assert understood(typed) == reply


@pytest.mark.parametrize(
    ("answers", "reply", "feedback"),
    [
        (("an",), "an", Feedback(True, "Right.")),
        (("an", "the"), "the", Feedback(True, 'Right. Also possible: "an".')),
        (("an", "the"), "", Feedback(False, 'Not here. The answer is "an" or "the".')),
        (("",), "a", Feedback(False, "Not here. The answer is no article.")),
    ],
)
def test_every_listed_answer_is_right_and_no_other(answers, reply, feedback):
    assert judge(item(*answers), reply, "en") == feedback


def test_a_for_an_is_wrong_but_gets_a_hint():
    feedback = judge(item("an"), "a", "en")
    assert not feedback.right
    assert "sound" in feedback.message
