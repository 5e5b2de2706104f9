from pathlib import Path

import pytest

WRONG, RIGHT = "She lost the my bag.", "She lost my bag."


@pytest.fixture(autouse=True)
def essays(isolated):
    Path("essays/week").mkdir(parents=True)
    Path("essays/right.txt").write_text(RIGHT)
    Path("essays/week/wrong.TXT").write_text(WRONG)
    Path("essays/notes.py").write_text(WRONG)


def test_standard_input(articles):
    assert articles("correct", "-", stdin=f"{WRONG}\r\n".encode()).out == f"{RIGHT}\r\n"


@pytest.mark.parametrize("path", ["in.jsonl", "-"])
def test_json_lines(articles, path):
    content = '{"id":1.50,"text":"%s"}\r\n\n{ "text": "Caf\\u00e9.", "note": "the my bag\u2028" }'
    data = (content % WRONG).encode()
    Path("in.jsonl").write_bytes(data)
    assert articles("correct", path, stdin=data).out == content % RIGHT


def test_in_place_touches_only_what_it_corrects(articles):
    untouched = Path("essays/right.txt").stat().st_ino
    assert articles("correct", "essays", "--in-place").status == 0
    assert Path("essays/week/wrong.TXT").read_text() == RIGHT
    assert Path("essays/notes.py").read_text() == WRONG
    assert Path("essays/right.txt").stat().st_ino == untouched


def test_output_keeps_the_encoding(articles):
    Path("in.txt").write_text(WRONG, "utf-16")
    articles("correct", "in.txt", "-o", "out.txt")
    assert Path("out.txt").read_bytes() == RIGHT.encode("utf-16")


def test_output_mirrors_a_folder(articles):
    articles("correct", "essays", "-o", "out")
    assert Path("out/week/wrong.TXT").read_text() == Path("out/right.txt").read_text() == RIGHT


def test_diff(articles):
    lines = articles("correct", "essays", "--diff").out.splitlines()
    assert [line for line in lines if line[1] == "S"] == [f"-{WRONG}", f"+{RIGHT}"]


def test_restore(articles):
    out = articles("correct", "--restore", "-", stdin=b"It is at end of road.").out
    assert out == "It is at the end of the road."


def test_a_broken_file_is_kept_and_the_others_are_done(articles):
    broken = f'{{"text": "{WRONG}"}}\n{{"text'
    Path("essays/broken.jsonl").write_text(broken)
    result = articles("correct", "essays", "--in-place")
    assert result.status == 2
    assert "broken.jsonl, line 2" in result.err
    assert Path("essays/broken.jsonl").read_text() == broken
    assert Path("essays/week/wrong.TXT").read_text() == RIGHT


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("missing.txt", "missing.txt: no such file"),
        ("empty", "empty holds no .txt"),
        ("paper.tex", ".tex files are not supported"),
        ("essays --diff --in-place", "exclude one another"),
        ("- --in-place", "standard input"),
        ("right.txt -o nowhere/out.txt", "Cannot write nowhere/out.txt"),
        ("essays -o right.txt", "-o names a folder"),
        ("essays right.txt -o out", "would both be written"),
        ("essays --rules right.txt", "right.txt"),
        ("essays --method best", "ranked or paper"),
    ],
)
def test_errors(articles, arguments, message):
    Path("empty").mkdir()
    Path("paper.tex").write_text(WRONG)
    Path("right.txt").write_text(RIGHT)
    result = articles("correct", *arguments.split())
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err
