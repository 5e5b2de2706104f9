import json
from pathlib import Path

import pytest

from article_rules.metrics import lattice

GOLD = """S I bought car today .
A 2 2|||Det|||a||the|||REQUIRED|||-NONE-|||0

S She likes the music a lot .
A 2 3|||Det||||||REQUIRED|||-NONE-|||0
"""
FILES = {
    "gold.m2": GOLD,
    "none.txt": "I bought car today .\nShe likes the music a lot .\n",
    "half.txt": "I bought a car today .\nShe likes the music a lot .\n",
    "all.txt": "I bought a car today .\nShe likes music a lot .\n",
}
M2 = ("score", "m2", "--gold", "gold.m2")
TEXTS = ("--source", "none.txt", "--ref", "all.txt")
OUTPUTS = ("none.txt", "half.txt", "all.txt")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text)


def records(ran):
    assert (ran.status, ran.err) == (0, "")
    return [json.loads(line) for line in ran.out.splitlines()]


def test_the_table_shows_its_settings(articles):
    assert articles(*M2, "half.txt").out.splitlines() == [
        "system    correct  proposed  gold  precision  recall   F0.5",
        "half.txt        1         1     2     100.00   50.00  83.33",
        "",
        "M2: beta 0.5, max unchanged 2",
    ]


def test_verbose_shows_the_edits(articles):
    out = articles(*M2, "half.txt", "--verbose").out
    assert "correct  2 2  (nothing) -> a\n" in out
    assert "missed   2 3  the -> (nothing)\n" in out


@pytest.mark.parametrize("command", [M2, ("score", "green", *TEXTS), ("score", "gleu", *TEXTS)])
def test_json_has_an_object_for_each_output(articles, command):
    rows = records(articles(*command, *OUTPUTS, "--json", "--per-sentence", "--significance"))
    assert tuple(row["system"] for row in rows) == OUTPUTS
    assert rows[0]["score"] < rows[1]["score"] < rows[2]["score"] == 1
    assert ("recall" in rows[0]) == ("gleu" not in command)
    assert rows[1]["sentences"][0]["score"] == 1
    assert rows[2]["significance"]["difference"] == pytest.approx(1 - rows[0]["score"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_encodings_and_line_ends_do_not_count(articles, encoding, end):
    data = FILES["all.txt"].replace("\n", end).encode(encoding)
    ran = articles("score", "green", *TEXTS, "--unit", "char", "--json", "-", stdin=data)
    assert records(ran)[0]["score"] == 1


@pytest.mark.parametrize(
    ("table", "options"),
    [
        ("none  1\nhalf 3\nall 2\nother 9\n", ()),
        ('system,wins\n"none.txt",1\n\nhalf.txt,3\nall.txt,2\n', ()),
        ("system\tx\twins\nnone\t0\t1\nhalf\t0\t3\nall\t0\t2\n", ("--human-column", "wins")),
    ],
)
def test_correlation(articles, table, options):
    Path("human").write_text(table)
    rows = records(articles(*M2, *OUTPUTS, "--json", "--human", "human", *options))
    assert rows[0]["correlation"]["spearman"] == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("text", "arguments", "message"),
    [
        ("one\n", (*M2, "bad"), "bad, line 2: the line count is 1"),
        ("1\n2\n\n", ("score", "gleu", *TEXTS, "bad"), "bad, line 3: the line count is 3"),
        ("S a\nA 0 1\n", ("score", "m2", "--gold", "bad", "all.txt"), "bad, line 2: The edit"),
        ("", ("score", "m2", "--gold", "bad", "bad"), "bad is empty"),
        ("none;0,5\n", (*M2, *OUTPUTS, "--human", "bad"), "bad, line 1: column 2"),
        (",1,none\n", (*M2, *OUTPUTS, "--human", "bad"), "line 1: the first column is empty"),
        ("none 1\n", (*M2, *OUTPUTS, "--human", "bad"), "bad rates 1 of the outputs"),
        ("", (*M2, "absent"), "Cannot read absent"),
        ("", (*M2, "all.txt", "--beta", "nan"), "Beta is nan"),
        ("", (*M2, "all.txt", "--significance"), "Give a baseline"),
    ],
)
def test_bad_input(articles, text, arguments, message):
    Path("bad").write_text(text)
    ran = articles(*arguments)
    assert (ran.status, ran.out) == (2, "")
    assert message in ran.err


def test_approximate_counts_come_with_a_warning(articles, monkeypatch):
    monkeypatch.setattr(lattice, "_MAX_NODES", 1)
    ran = articles(*M2, "half.txt", "--json")
    assert json.loads(ran.out)["approximate_lines"] == [1]
    assert "half.txt, line 1: the rewrite is too large" in ran.err
