import json
import os
import subprocess
import sys

import language_tool_python
import pytest

TEXT = "😀 I bought car. She ate a apple."
CAR, APPLE = "ARTICLES_SINGULAR_COUNTABLE", "ARTICLES_VOWEL_SOUND"


@pytest.fixture
def check(client):
    def matches(**fields):
        reply = client.post("/v2/check", data={"language": "en-US", **fields})
        assert reply.status_code == 200, reply.text
        return reply.json()["matches"]

    return matches


def fixed(text, matches):
    units = text.encode("utf-16-le")
    for match in reversed(matches):
        assert match["length"] > 0
        start, end = 2 * match["offset"], 2 * (match["offset"] + match["length"])
        for best in match["replacements"][:1]:
            units = units[:start] + best["value"].encode("utf-16-le") + units[end:]
    return units.decode("utf-16-le")


def test_offsets_count_utf16_and_an_insertion_covers_its_word(check):
    car, apple = check(text=TEXT)
    assert (car["offset"], car["length"], car["sentence"]) == (12, 3, "I bought car.")
    assert car["replacements"][:2] == [{"value": "a car"}, {"value": "the car"}]
    assert car["context"] == {
        "text": "... I bought car. She ate a apple.",
        "offset": 13,
        "length": 3,
    }
    assert (apple["offset"], apple["length"], apple["replacements"]) == (25, 1, [{"value": "an"}])


def test_a_deletion_covers_the_next_word(check):
    [match] = check(text="He gave me an advice.")
    assert (match["offset"], match["length"]) == (11, 9)
    assert match["replacements"][0] == {"value": "advice"}


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (["I bought ", ("<b😀>",), "car", ("</b>",), "."], "I bought <b😀>a car</b>."),
        (["I bought c", ("<i>",), "ar."], "I bought a c<i>ar."),
        (["She ate a", ("~", " "), "apple."], "She ate an~apple."),
        (["He gave me an ", ("*",), "advice", ("*",), "."], "He gave me *advice*."),
        (["I bought ", (r"\car", "car"), "."], r"I bought a \car."),
        (["She ate ", (r"\a", "a"), " apple."], r"She ate \a apple."),
        (["Hi", ("<p>", "\n\n"), "She ate a", " apple."], "Hi<p>She ate an apple."),
        (["Call the ", ("`f`", "Dummy0"), " or an ", ("$x$", "Dummy1")], "Call the `f` or an $x$"),
    ],
)
def test_markup_is_counted_but_never_changed(check, parts, expected):
    annotation = [
        {"text": part}
        if isinstance(part, str)
        else dict(zip(("markup", "interpretAs"), part, strict=False))
        for part in parts
    ]
    source = "".join(part if isinstance(part, str) else part[0] for part in parts)
    assert fixed(source, check(data=json.dumps({"annotation": annotation}))) == expected


@pytest.mark.parametrize(
    ("fields", "rules"),
    [
        ({"disabledRules": f"OTHER,{CAR}"}, [APPLE]),
        ({"disabledCategories": "GRAMMAR"}, []),
        ({"disabledCategories": "GRAMMAR", "enabledRules": CAR}, [CAR]),
        ({"enabledOnly": "true", "enabledRules": APPLE}, [APPLE]),
        ({"enabledOnly": "yes", "enabledCategories": "GRAMMAR"}, [CAR, APPLE]),
        ({"mode": "textLevelOnly"}, []),
        ({"language": "en-IE", "level": "picky", "motherTongue": "de", "x": ""}, [CAR, APPLE]),
    ],
)
def test_rules_can_be_chosen(check, fields, rules):
    assert [match["rule"]["id"] for match in check(text=TEXT, **fields)] == rules


def test_the_mother_tongue_chooses_the_explanations(check):
    assert check(text=TEXT)[0]["message"].isascii()
    assert not check(text=TEXT, motherTongue="ja-JP")[0]["message"].isascii()


def test_the_query_overrides_a_body_of_any_type(client):
    reply = client.post(
        "/v2/check?language=auto&preferredVariants=de-DE,en-GB",
        content="language=de&text=",
        headers={"Content-Type": "application/json"},
    ).json()
    assert (reply["language"]["code"], reply["matches"]) == ("en-GB", [])
    reply = client.get("/v2/check", params={"language": "en", "text": TEXT}).json()
    assert reply["sentenceRanges"] == [[3, 16], [17, 33]]


@pytest.mark.parametrize(
    "form",
    [
        "text=a",
        "language=en",
        "language=de-DE&text=a",
        "language=en&text=%ff",
        'language=en&text=a&data={"text":"a"}',
        "language=en&text=a&preferredVariants=en-GB",
        "language=en&text=a&enabledOnly=true",
        "language=en&text=a&level=x",
        "language=en&text=a&mode=x",
        "language=en&data=[]",
        'language=en&data={"annotation":[{"text":"a","markup":"b"}]}',
        'language=en&data={"annotation":[{"markup":"b","interpretAs":1}]}',
        pytest.param("language=en&data=" + "[" * 100_000, id="deep"),
    ],
)
def test_a_malformed_request_gets_plain_text(client, form):
    reply = client.post("/v2/check", content=form)
    assert (reply.status_code, reply.text[:7]) == (400, "Error: ")


def test_language_tool_python(server, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with language_tool_python.LanguageTool("en-US", remote_server=server) as tool:
        assert [match.matched_text for match in tool.check(TEXT)] == ["car", "a"]
        assert tool.correct(TEXT) == "😀 I bought a car. She ate an apple."
        tool.disabled_rules.add(CAR)
        assert tool.correct(TEXT) == "😀 I bought car. She ate an apple."


def test_pylanguagetool(server):
    command = [sys.executable, "-c", "from pylanguagetool.cli import main; main()"]
    command += ["--api-url", f"{server}/v2/", "--no-color", "--rules", "--rule-categories"]
    environment = {**os.environ, "no_proxy": "127.0.0.1", "PYTHONUTF8": "1"}
    run = subprocess.run(
        command, input=TEXT, capture_output=True, encoding="utf-8", env=environment
    )
    assert run.returncode == 1
    assert "I bought a car. She ate a apple." in run.stdout, run.stderr
    assert APPLE in run.stdout
