import json
from pathlib import Path

import pytest
from lxml import html

from article_rules.classroom.practice import practice_items
from article_rules.cli.views.quiz import quiz

SET = ("--reason", "transport", "--count", "6", "--seed", "3")


def items(articles, *arguments):
    return json.loads(articles("practice", "--json", *arguments).out)["items"]


def test_json_items(articles):
    found = items(articles, *SET)
    assert found == items(articles, *SET)
    assert [item["text"].count("___") for item in found] == [1] * 6
    first = found[0]
    assert (first["answers"], first["reason"]) == ([""], "transport")
    assert first["source"] == "model-written"


def test_the_writers_own_sentence_is_used_but_the_worksheet_names_no_one(articles):
    Path("sato.md").write_text("# Lunch\n\nI ate a *apple*.\n")
    first = items(articles, "sato.md", "-o", "sheet.html")[0]
    assert (first["text"], first["source"]) == ("I ate ___ apple.", "sato.md")
    assert "sato" not in Path("sheet.html").read_text("utf-8")


def test_an_essay_without_changes_gets_the_syllabus(articles):
    Path("fine.txt").write_text("Thank you very much.")
    run = articles("practice", "fine.txt", "--json")
    assert len({item["reason"] for item in json.loads(run.out)["items"]}) == 20
    assert "cover the syllabus" in run.err


def test_the_worksheet_has_its_answers_in_the_key_alone(articles):
    found = items(articles, *SET, "-o", "sheet.html")
    questions, key = html.fromstring(Path("sheet.html").read_bytes()).xpath("//section")
    assert [each.text_content() for each in questions.iter("li")] == [
        item["text"].replace("___", "") for item in found
    ]
    assert [each.text for each in key.iter("b")] == [item["answers"][0] or "–" for item in found]


def test_off_a_terminal_it_prints_the_questions_and_then_the_key(articles):
    questions, key = articles("practice", *SET, "--lang", "ja").out.split("解答と解説")
    assert questions.count("___") == 6
    assert " 1. –: 交通や通信の手段" in key


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(("--reason", "x"), "no reason 'x'"), (("-o", "a.pdf"), ".html"), (("--lang", "xx"), "'xx'")],
)
def test_bad_arguments(articles, arguments, message):
    run = articles("practice", *arguments)
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_on_a_terminal_it_asks(articles, monkeypatch):
    monkeypatch.setattr("article_rules.cli.commands.practice._on_terminal", lambda: True)
    run = articles("practice", *SET, stdin=b"-\nq\n")
    assert "1 of 1 right" in run.out


@pytest.fixture
def replying(monkeypatch, capsys):
    def run(typed, lang="en"):
        replies = iter(typed)

        def reply(prompt):
            for each in replies:
                return each
            raise EOFError

        monkeypatch.setattr("builtins.input", reply)
        asked = practice_items(reasons=["transport"], count=1, seed=0, lang=lang)
        quiz(asked, lang)
        return asked[0], " ".join(capsys.readouterr().out.split())

    return run


def test_a_missed_item_gets_its_reason_and_comes_back(replying):
    item, shown = replying(["teh", "the", "-"])
    assert shown.count(item.text) == 2
    assert "Type a, an, the" in shown
    assert f"Not here. The answer is no article. {item.solution} {item.explanation}" in shown
    assert "0 of 1 right at the first try" in shown
    assert shown.endswith("articles practice --reason transport")


def test_the_quiz_speaks_japanese(replying):
    _, shown = replying(["ー"], "ja")
    assert "正解です。" in shown
    assert "1問中1問正解" in shown


def test_the_end_of_input_ends_the_quiz(replying):
    _, shown = replying([])
    assert "first try" not in shown
