import json
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from typer.testing import CliRunner

from article_rules import Checker
from article_rules.cli.main import application
from article_rules.explain.catalogue import messages

TEXT = "😀 I bought car. She ate a apple in the kitchen."


def printed(*arguments):
    return json.loads(CliRunner().invoke(application(), [*arguments, "--json"]).stdout)


@pytest.mark.parametrize(
    ("fields", "flags"), [({}, []), ({"all": True, "lang": "ja"}, ["--all", "--lang", "ja"])]
)
def test_suggest_answers_as_the_command_does(client, fields, flags):
    answer = client.post("/api/suggest", json={"text": TEXT, **fields}).json()
    assert answer == printed("suggest", TEXT, *flags)
    assert answer["corrected"] == "😀 I bought a car. She ate an apple in the kitchen."


def test_usage_answers_as_the_command_does(client):
    answer = client.get("/api/usage", params={"word": "advice"}).json()
    assert answer == printed("rules", "search", "advice")
    assert answer["forms"]


def test_messages_come_from_the_catalogue(client):
    answer = client.get("/api/messages?lang=ja").json()
    assert answer["languages"] == {"en": "English", "ja": "日本語"}
    assert (answer["page"], answer["titles"]) == (messages("ja")["page"], messages("ja")["title"])


def test_half_a_surrogate_pair_comes_back_as_it_came(client):
    answer = client.post("/api/suggest", content=rb'{"text": "\ud83d\u0000 She ate a apple."}')
    assert answer.json()["corrected"] == "\ud83d\0 She ate an apple."


def test_the_description_covers_the_question_and_the_answer(client):
    description = client.get("/openapi.json").json()
    body = description["paths"]["/api/suggest"]["post"]["requestBody"]
    assert body["content"]["application/json"]["schema"]["required"] == ["text"]
    described = description["components"]["schemas"]["Suggestion"]["properties"]
    assert set(described) == set(printed("suggest", TEXT)["suggestions"][0])
    assert [client.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]


def test_the_configuration_and_the_options_apply(serving):
    with serving("--lang", "ja", settings='ignore-reasons = ["vowel-sound"]') as (url, _):
        answer = httpx.post(f"{url}/api/suggest", json={"text": TEXT}, trust_env=False).json()
    [suggestion] = answer["suggestions"]
    assert suggestion["phrase"] == "car"
    assert not suggestion["reason"]["message"].isascii()


def test_threads_may_share_a_checker():
    texts = [f"{TEXT} We saw {n} dog near a old bridge, and gave an advice." for n in range(24)]
    shared, interval = Checker(), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(6) as pool:
            together = list(pool.map(lambda text: shared.suggest(text, all=True), texts))
    finally:
        sys.setswitchinterval(interval)
    alone = Checker()
    assert together == [alone.suggest(text, all=True) for text in texts]
