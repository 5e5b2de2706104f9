import json

import pytest
from toy_rules import build_toy


def test_search(articles):
    out = articles("rules", "search", "United", "States").out
    assert out.startswith("United States: ")
    assert "無冠詞" in articles("rules", "search", "advice", "--lang", "ja").out
    assert "\x1b" not in articles("rules", "search", "zq\x1b[2Jzq\udcff").out


def test_show_agrees_with_suggest(articles):
    cited = json.loads(articles("suggest", "I bought car", "--json").out)["suggestions"][0]["rule"]
    page = json.loads(articles("rules", "show", cited["id"], "--json").out)
    for name in ("id", "conditions", "applications", "correct_applications", "score"):
        assert page[name] == cited[name]
    assert page["siblings"][0]["id"] in articles("rules", "show", cited["id"]).out


def test_stats_add_up(articles, tmp_path):
    layers = [f"--rules={build_toy(tmp_path / name)}" for name in ("a.db", "b.db")]
    assert "Together: 6 noun phrases in 34 words." in articles("rules", "stats", *layers).out


def test_export(articles, tmp_path):
    export = ("rules", "export", "--rules", str(build_toy(tmp_path / "a.db")))
    printed = articles(*export).out
    articles(*export, "-o", "out.CSV")
    articles(*export, "-o", "out.jsonl")
    assert (tmp_path / "out.CSV").read_bytes().decode() == "\ufeff" + printed
    ids = [json.loads(line)["id"] for line in (tmp_path / "out.jsonl").read_text().splitlines()]
    assert ["id", *ids] == [line.split(",")[0] for line in printed.splitlines()]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-o", "out.xlsx"], "--format"),
        (["-o", "a.db", "--format", "csv"], "it is a rule base"),
        (["-o", "missing/out.csv"], "folder does not exist"),
        (["--word", "?"], "not a noun"),
        (["--min-score", "nan"], "from 0 to 1"),
    ],
)
def test_a_refused_export_changes_nothing(articles, tmp_path, arguments, cause):
    base = build_toy(tmp_path / "a.db")
    before = base.read_bytes(), set(tmp_path.iterdir())
    result = articles("rules", "export", "--rules", "a.db", *arguments)
    assert (result.status, result.out) == (2, "")
    assert cause in result.err
    assert (base.read_bytes(), set(tmp_path.iterdir())) == before
