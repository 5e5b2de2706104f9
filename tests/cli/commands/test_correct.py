import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import docx
import pytest

from article_rules.checker import Checker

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


@pytest.mark.parametrize("tool", ["patch -p0", "patch -p1", "git apply"])
def test_a_diff_applies(articles, tool):
    if not shutil.which(tool.split()[0]):
        pytest.skip(f"needs {tool}")
    saved = {
        "crlf.txt": ("Hello.\r\n\r\n%s\r\n", "utf-8"),
        "no end.txt": ("Hello.\n%s", "utf-8"),
        "marked é.txt": ("%s\n", "utf-8-sig"),
        "western.txt": ("“Café,” she said. %s\r\n", "cp1252"),
        "japanese.txt": ("これは日本語の文です。\n%s\n", "shift_jis"),
        "wide.txt": ("Hello.\r\n%s\r\n", "utf-16"),
        'odd"\n\x1b.txt': ("%s\n", "utf-8"),
    }
    for name, (text, encoding) in saved.items():
        Path("essays", name).write_bytes((text % WRONG).encode(encoding))
    result = articles("correct", str(Path("essays").absolute()), "--diff")
    assert result.err == ""
    subprocess.run(tool.split(), input=result.bytes, check=True)
    for name, (text, encoding) in saved.items():
        assert Path("essays", name).read_bytes() == (text % RIGHT).encode(encoding)


@pytest.mark.parametrize("flags", [[], ["--diff"]])
def test_a_terminal_gets_no_control_characters(articles, monkeypatch, flags):
    Path("in\x1b.txt").write_bytes(f"Hello \x1b[2J there.\r\n\r\n{WRONG}".encode("utf-16"))
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    out = articles("correct", "in\x1b.txt", *flags).out
    assert RIGHT in out
    assert out.replace("\n", "").replace("\t", "").isprintable()


@pytest.fixture
def word_file():
    document = docx.Document()
    document.add_paragraph(WRONG)
    document.save("essay.docx")


def test_word(articles, word_file):
    articles("correct", "essay.docx", "-o", "plain.docx")
    articles("correct", "essay.docx", "--track", "-o", "tracked.docx")
    assert docx.Document("plain.docx").paragraphs[0].text == RIGHT
    [comment] = docx.Document("tracked.docx").comments
    assert Checker().suggest(WRONG)[0].reason.message in comment.text


@pytest.mark.parametrize(("flags", "cure"), [([], "-o OUT"), (["--diff"], "--track")])
def test_word_is_not_printed(articles, word_file, monkeypatch, flags, cure):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    result = articles("correct", "essay.docx", *flags)
    assert (result.status, result.out) == (2, "")
    assert cure in result.err


def test_a_file_saved_meanwhile_is_not_overwritten(articles, monkeypatch):
    path, review = Path("essays/week/wrong.TXT"), Checker._review

    def while_the_writer_saves(*arguments, **options):
        path.write_text("New work.")
        return review(*arguments, **options)

    monkeypatch.setattr(Checker, "_review", while_the_writer_saves)
    assert "changed while" in articles("correct", str(path), "--in-place").err
    assert path.read_text() == "New work."


def test_an_unwritable_file_does_not_shift_the_next_ones_changes(articles):
    Path("essays/a.txt").write_text(f"Hello there. {WRONG}")
    Path("out/a.txt").mkdir(parents=True)
    assert articles("correct", "essays", "-o", "out").status == 2
    assert Path("out/week/wrong.TXT").read_text() == Path("out/right.txt").read_text() == RIGHT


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
        ("empty", "empty holds no file"),
        ("essays/notes.py", ".py files are not supported"),
        ("essays --format png", "no format 'png'"),
        ("essays --encoding base64", "no encoding 'base64'"),
        ("right.txt --track", "only a .docx"),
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
    Path("right.txt").write_text(RIGHT)
    result = articles("correct", *arguments.split())
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err


def test_names_that_differ_in_case_would_be_one_file_on_macos(articles, monkeypatch):
    for name in ("one/Essay.txt", "two/essay.txt"):
        Path(name).parent.mkdir()
        Path(name).write_text("Fine.")
    monkeypatch.setattr(
        "article_rules.cli.commands.correct.sys", SimpleNamespace(platform="darwin")
    )
    assert "would both be written" in articles("correct", "one", "two", "-o", "out").err
