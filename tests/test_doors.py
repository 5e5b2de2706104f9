"""A text gets the same corrections at every door."""

import json
from pathlib import Path

import editor
import pytest
from fastapi.testclient import TestClient
from hypothesis import example, given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from article_rules import Checker, Document
from article_rules.cli.main import application
from article_rules.documents.edits import Edit, apply
from article_rules.server.app import create_app

SETTINGS = 'ignore-phrases = ["a egg"]\nignore-reasons = ["two-determiners"]'
SPARED = (
    "Use of computer in classroom\n\nI bought car. [articles: ignore]\n"
    "He boiled a egg. It is the my bag.\n"
)
PIECES = [
    "I bought car.",
    "She ate a apple 🍎.",
    "He boiled a egg.",
    "It is the my bag.",
    "Capital of France is Paris.",
    "We had the lunch at noon.",
    "They live in a small town.",
    "Use of computer in classroom",
    "- cost of a old computer",
    "[articles: ignore]",
    "[articles: ignore-next]",
    "[articles: off]",
    "[articles: on]",
    "これは日本語です。",
]
BREAKS = [" ", "\n", "\n\n", "\r\n\r\n"]
TEXTS = st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(BREAKS)), max_size=7).map(
    lambda pairs: "".join(piece + gap for piece, gap in pairs)
)


@pytest.fixture
def doors():
    Path("articles.toml").write_text(SETTINGS)
    checker, commands = Checker.from_config(), application(["suggest", "check", "correct"])
    client = TestClient(create_app(checker), base_url="http://localhost")

    def run(*arguments):
        return CliRunner().invoke(commands, arguments, catch_exceptions=False).stdout_bytes.decode()

    def corrections(text):
        Path("a.txt").write_bytes(text.encode())
        report = checker.check(Document.read("a.txt"))
        [*_, streamed] = checker.check_all(map(Document.from_text, ["I saw car.", text]))
        lines = list(map(json.loads, run("check", "a.txt", "--json").splitlines()))
        suggested = json.loads(run("suggest", "--json", "--all", "--top", "9", "--", text))
        advised = [v for each in suggested["top"] for v in each["versions"] if v["advised"]]
        served = client.post("/api/suggest", json={"text": text, "doubts": True}).json()
        matches = client.post("/v2/check", data={"text": text, "language": "en"}).json()["matches"]
        return {
            "correct": run("correct", "a.txt"),
            "check": applied(text, lines),
            "check, in the source": applied(text, [e for s in lines for e in s["source_edits"]]),
            "suggest": suggested["corrected"],
            "suggest, one by one": applied(text, suggested["suggestions"]),
            "suggest --top": applied(text, [edit for each in advised for edit in each["edits"]]),
            "Checker.check": report.to_bytes().decode(),
            "Checker.check_all": streamed.corrected,
            "Checker.correct": checker.correct(text),
            "Checker.suggest": apply(text, checker.suggest(text)),
            "/api/suggest": served["corrected"],
            "/v2/check": fixed_by_an_editor(text, matches),
        }

    return corrections


def applied(text, records):
    return apply(text, (Edit(each["start"], each["end"], each["replacement"]) for each in records))


def fixed_by_an_editor(text, matches):
    units = text.encode("utf-16-le")
    for match in reversed(matches):
        start, end = 2 * match["offset"], 2 * (match["offset"] + match["length"])
        units = units[:start] + match["replacements"][0]["value"].encode("utf-16-le") + units[end:]
    return units.decode("utf-16-le")


@settings(max_examples=20)
@given(TEXTS)
@example("She ate a apple 🍎. I bought car.")
def test_every_door_agrees(doors, text):
    answers = doors(text)
    assert answers == dict.fromkeys(answers, answers["correct"])


def test_every_door_spares_headings_marked_lines_and_the_ignore_lists(doors):
    answers = doors(SPARED + "I bought car.")
    assert answers == dict.fromkeys(answers, SPARED + "I bought a car.")


@pytest.mark.asyncio
async def test_the_language_server_spares_the_same(tmp_path):
    Path("articles.toml").write_text(SETTINGS)
    text = SPARED + "I bought car."
    async with editor.editing(tmp_path) as client:
        uri = client.open(tmp_path / "a.txt", text)
        [fix] = await client.actions(uri, editor.span(0, 0), only=["source.fixAll"])
    assert editor.applied(text, fix) == SPARED + "I bought a car."


def test_no_version_of_a_sentence_touches_what_is_spared():
    text = "Use of computer in classroom\n\nI bought car. [articles: ignore]\nI bought car."
    report = Checker().check(Document.from_text(text), top=9)
    changes = [change for each in report.top for version in each for change in version.changes]
    assert changes
    assert min(change.choice.edit.start for change in changes) > text.rindex("\n")
