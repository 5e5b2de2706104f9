"""A doubt is listed on request at every door, and is never applied."""

import json
import zipfile
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from article_rules import Checker, Document
from article_rules.correcting import status
from article_rules.server.app import create_app

CLEAN = "We closed the door."
TEXT = f"I bought car. {CLEAN}"


@pytest.fixture(autouse=True)
def everything_is_doubted(monkeypatch, tmp_path):
    """So that nothing here hangs on a score."""
    monkeypatch.setattr(status, "DOUBT_FROM", -1)
    monkeypatch.chdir(tmp_path)
    Path("a.txt").write_text(TEXT)
    Path("clean.txt").write_text(CLEAN)


@pytest.fixture(scope="module")
def checker():
    return Checker("bundled")


@pytest.fixture(scope="module")
def client(checker):
    with TestClient(create_app(checker), base_url="http://127.0.0.1") as client:
        yield client


def test_the_library_counts_doubts_whether_or_not_it_lists_them(checker):
    plain, asked = (checker.check(Document.from_text(TEXT), doubts=x) for x in (False, True))
    assert [each.status for each in plain.suggestions] == ["change"]
    assert [each.status for each in asked.suggestions] == ["change", "doubt"]
    assert (plain.doubts, asked.doubts, plain.words) == (1, 1, 7)
    assert plain.corrected == asked.corrected == f"I bought a car. {CLEAN}"
    doubt = asked.suggestions[1]
    assert doubt.article == doubt.written == "the"
    assert TEXT[doubt.start : doubt.end] == doubt.replacement
    assert doubt.alternatives


def test_what_may_go_without_an_article_or_is_ignored_is_not_doubted(checker):
    heading = Document.from_text("# Results of experiments\n", "markdown")
    assert checker.check(heading, doubts=True).suggestions == []
    assert Checker("bundled", ignore_phrases="door").check(Document.from_text(CLEAN)).doubts == 0


def test_suggest_says_how_to_see_them_and_guarantees_nothing(articles):
    plain = " ".join(articles("suggest", CLEAN).out.split())
    assert "Some can be missed" in plain
    assert plain.endswith("1 place is worth a second look. Add --doubts to see it.")
    asked = articles("suggest", CLEAN, "--doubts").out
    assert "We closed (the door?)." in asked
    assert "--doubts" not in asked
    assert "Right as it is" not in asked


def test_a_doubt_does_not_fail_check(articles):
    assert articles("check", "clean.txt").out == ""
    listed = articles("check", "clean.txt", "--doubts")
    assert listed.status == 0
    assert listed.out.startswith("clean.txt:1:11: [the?] door: ")
    both = articles("check", "a.txt", "--doubts", "--json")
    assert both.status == 1
    assert [json.loads(line)["status"] for line in both.out.splitlines()] == ["change", "doubt"]


def test_correct_lists_doubts_apart_from_the_text(articles):
    result = articles("correct", "clean.txt", "--doubts")
    assert result.out == CLEAN
    assert result.err.startswith("clean.txt:1:11: [the?] door: ")


@pytest.mark.parametrize(("flags", "comments"), [((), 1), (("--doubts",), 2)])
def test_a_tracked_doubt_is_a_comment_without_a_change(articles, flags, comments):
    assert articles("correct", "a.txt", "--track", *flags, "-o", "out.docx").status == 0
    with zipfile.ZipFile("out.docx") as archive:
        body = archive.read("word/document.xml").decode()
    counts = [body.count(f"<w:{tag} ") for tag in ("ins", "del", "commentReference")]
    assert counts == [1, 0, comments]


def test_the_json_api_lists_them_on_request(client):
    plain, asked = (
        client.post("/api/suggest", json={"text": CLEAN, **more}).json()
        for more in ({}, {"doubts": True})
    )
    assert (plain["suggestions"], plain["doubts"], plain["words"]) == ([], 1, 4)
    assert [each["status"] for each in asked["suggestions"]] == ["doubt"]


@pytest.mark.parametrize(("level", "count"), [("default", 1), ("picky", 2), ("academic", 2)])
def test_languagetool_gives_them_as_hints_at_the_picky_levels(client, level, count):
    form = {"language": "en", "text": TEXT, "level": level}
    matches = client.post("/v2/check", data=form).json()["matches"]
    assert [each["type"]["typeName"] for each in matches] == ["Other", "Hint"][:count]
    for hint in matches[1:]:
        marked = TEXT[hint["offset"] :][: hint["length"]]
        readings = [each["value"] for each in hint["replacements"]]
        assert marked in ("the", "the door")  # the noun too, if a reading changes more
        assert readings
        assert marked not in readings


def test_languagetool_can_apply_a_plural(client):
    text = "We are a good friend."
    form = {"language": "en", "text": text, "level": "picky"}
    [hint] = client.post("/v2/check", data=form).json()["matches"]
    assert text[hint["offset"] :][: hint["length"]] == "a good friend"
    assert {"value": "good friends"} in hint["replacements"]
