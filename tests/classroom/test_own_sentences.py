import pytest
from marked_essays import essay, mark

from article_rules.classroom.own_sentences import own_items
from article_rules.correcting.status import Status

COUNTABLE = "singular-countable"


def items(text, *marks):
    return [(item.text, item.answers) for item in own_items([essay(text, *marks)], "en")]


@pytest.mark.parametrize(
    ("text", "change", "gapped", "answers"),
    [
        ("It was best day.", mark("day", "the", "superlative"), "It was ___ best day.", ("the",)),
        ("We came by a bus.", mark("bus", "", "transport"), "We came by ___ bus.", ("",)),
        ("It is good idea.", mark("idea", "a", COUNTABLE), "It is ___ good idea.", ("a",)),
        ("I bought car.", mark("car", "a", COUNTABLE), "I bought ___ car.", ("a", "the")),
        ("I ate a egg.", mark("egg", "an", "vowel-sound"), "I ate ___ egg.", ("an", "the")),
        ("We had a fun.", mark("fun", "", "uncountable"), "We had ___ fun.", ("",)),
        ("I am a actor.", mark("actor", "an", "vowel-sound"), "I am ___ actor.", ("an",)),
        ("I am cook.", mark("cook", "a", "role", third=0.1), "I am ___ cook.", ("a", "the")),
        (
            "She gave me an advice.",
            mark("advice", "", "uncountable", third=0.1),
            "She gave me ___ advice.",
            ("", "the"),
        ),
    ],
)
def test_the_key_lists_every_answer(text, change, gapped, answers):
    assert items(text, change) == [(gapped, answers)]


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("It was best day.", mark("day", "the", "superlative", confidence=0.7)),
        ("It was second chance.", mark("chance", "the", "ordinal", third=0.1)),
        ("It is good idea.", mark("idea", "a", COUNTABLE, third=0.03)),
        ("It is big step.", mark("step", "a", COUNTABLE, third=0.1)),
        ("It has big effect.", mark("effect", "a", COUNTABLE, third=0.1)),
        ("It was best day.", mark("day", "the", "a-reason-of-tomorrow")),
        ("We liked museum.", mark("museum", "the", "mentioned-before")),
        ("We use the public transport.", mark("transport", "", "uncountable")),
        ("We can do a research now.", mark("research", "", "uncountable")),
        ("It gives an information about us.", mark("information", "", "uncountable", third=0.1)),
        ("It was the end of the course.", mark("course", "", "set-phrase")),
        ("It's best part is near.", mark("part", "the", "superlative")),
        ("It was a ignorance.", mark("ignorance", "an", "vowel-sound")),
        ("They found good answer.", mark("answer", "a", COUNTABLE, third=0.1)),
        ("Be careful in future.", mark("future", "the", "time-with-the")),
        ("We spoke about a idea.", mark("idea", "an", "vowel-sound")),
    ],
)
def test_no_exercise_where_the_key_is_not_near_certain(text, change):
    assert items(text, change) == []


@pytest.mark.parametrize(
    "text",
    [
        "It was best day becouse we swam.",
        "it was best day.",
        "It was best day",
        "It was best day, ___ said.",
        "It was best day for x = 3.",
        "It was best day" + ", and we swam" * 8 + ".",
    ],
)
def test_no_exercise_from_a_sentence_that_would_set_a_bad_example(text):
    assert items(text, mark("day", "the", "superlative")) == []


def test_no_capital_gives_the_answer_away():
    [added] = own_items([essay("Sun is hot.", mark("Sun", "the", "unique"))], "en")
    [removed] = own_items([essay("The my car is old.", mark("car", "", "two-determiners"))], "en")
    assert (added.text.lower(), added.solution.lower()) == ("___ sun is hot.", "the sun is hot.")
    assert (removed.text, removed.solution) == ("___ my car is old.", "My car is old.")
    assert items("Best days are over.", mark("days", "the", "superlative")) == [
        ("___ best days are over.", ("the",))
    ]


def test_the_sentence_stands_alone_on_one_line_with_its_other_changes_made():
    text = "Hello there. It was best\nday, and we came by a bus. Goodbye."
    found = items(text, mark("day", "the", "superlative"), mark("bus", "", "transport"))
    assert found == [("It was ___ best day, and we came by bus.", ("the",))]


def test_a_doubt_elsewhere_in_the_sentence_rules_it_out():
    doubt = mark("dog", "", "native-use", status=Status.DOUBT)
    assert items("It was best day for dog.", mark("day", "the", "superlative"), doubt) == []


def test_a_slip_that_a_class_shares_is_asked_once():
    texts = ("We all like to look at sun.", "I like sun.")
    essays = [essay(text, mark("sun", "the", "unique")) for text in texts]
    assert [item.text for item in own_items(essays, "en")] == ["I like ___ sun."]
