import json

import pytest


def test_json(articles):
    answer = json.loads(articles("suggest", "-", "--json", stdin="🚗 I bought car".encode()).out)
    [found] = answer["suggestions"]
    assert answer["corrected"] == "🚗 I bought a car"
    assert (found["start"], found["end"], found["replacement"]) == (11, 11, "a ")
    rule = found["rule"]
    assert (
        " ".join(rule)
        == "id conditions applications correct_applications score text counts favours"
    )
    assert rule["text"].endswith("car → a")
    assert rule["counts"]["a"] == rule["correct_applications"]
    assert sum(rule["counts"].values()) == rule["applications"]
    assert (
        " ".join(found["alternatives"][0])
        == "article replacement confidence reason rule examples edit number reading"
    )


def test_the_lesson(articles):
    out = articles("suggest", "I bought car").out
    assert out.startswith("I bought [a] car\n")
    assert out.endswith("Corrected: I bought a car\n")
    for part in ("countable", "Rule:", "in native text", "model-written", 'Or "the", if'):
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


def test_the_writers_mistake_is_not_offered_as_an_option(articles):
    assert "Or no article" not in articles("suggest", "I bought car").out


def test_japanese(articles):
    out = articles("suggest", "--lang", "ja", "--top", "2", "I bought car").out
    assert "規則：" in out
    assert "数えられる名詞" in out
    assert not {"Rule:", "Add", "Or", "Corrected:", "Best", "(model-written)"} & set(out.split())


def test_an_unknown_language(articles):
    result = articles("suggest", "--lang", "../en", "I bought car")
    assert result.status == 2
    assert "Use en or ja" in result.err


def test_a_teachers_examples_come_first(articles, tmp_path):
    path = tmp_path / "class.txt"
    path.write_text("# singular-countable\nOur teacher has [a car].\n")
    out = articles("suggest", "--examples", str(path), "I bought car").out
    assert out.index("Our teacher has [a car]. (class.txt)") < out.index("(model-written)")


def test_empty_text(articles):
    result = articles("suggest", "")
    assert (result.status, result.out) == (
        0,
        "No English was checked: the text has no English sentence.\n",
    )
