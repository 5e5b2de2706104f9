import json

import pytest


def test_json(articles):
    answer = json.loads(articles("suggest", "-", "--json", stdin="🚗 I bought car".encode()).out)
    [found] = answer["suggestions"]
    assert answer["corrected"] == "🚗 I bought a car"
    assert (found["start"], found["end"], found["replacement"]) == (11, 11, "a ")
    assert " ".join(found["rule"]) == "id conditions applications correct_applications score"
    assert (
        " ".join(found["alternatives"][0]) == "article replacement confidence reason rule examples"
    )


def test_the_lesson(articles):
    out = articles("suggest", "I bought car").out
    assert out.startswith("I bought [a] car\n")
    assert out.endswith("Corrected: I bought a car\n")
    for part in ("countable", "Rule:", "times in native text", "model-written", 'Runner-up: "the"'):
        assert part in out


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("It is a old one.", "It is [a -> an] old one."),
        ("I lost the my bag.", "I lost [-the-] my bag."),
        ("I bought a car.", "I bought (a car)."),
    ],
)
def test_changes_are_marked_without_colour(articles, text, marked):
    assert marked in articles("suggest", "--all", text).out.splitlines()


def test_markup_and_control_characters_take_no_effect(articles):
    out = articles("suggest", "I lost the my bag [/bold] :smile: \x1b[2J \udcff").out
    assert "[/bold] :smile:" in out
    assert "\x1b" not in out


def test_empty_text(articles):
    result = articles("suggest", "")
    assert (result.status, result.out) == (0, "No article errors found.\n")
