import csv
from pathlib import Path

import docx
import pytest

FLAGRANT = "I ate a apple. It was a excellent day."


@pytest.fixture(autouse=True)
def essays(isolated):
    Path("class").mkdir()
    Path("class/sato.txt").write_text(FLAGRANT)
    document = docx.Document()
    document.add_paragraph("I ate a apple.")
    document.save("class/kim.docx")


def changes():
    with Path("out.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["file"]: row["changes"] for row in csv.DictReader(file)}


def test_a_table_of_a_folder_in_several_formats(articles):
    run = articles("report", "class", "-o", "out.csv")
    assert (run.status, changes()) == (0, {"kim.docx": "1", "sato.txt": "2"})
    assert "not a grade" in run.err


def test_unreadable_files_are_listed_and_the_rest_are_done(articles):
    Path("class/ali.docx").write_bytes(b"PK\3\4 cut short")
    Path("class/lee.rtf").write_text(r"{\rtf1 I ate a apple.}")
    assert articles("report", "class", "-o", "out.csv").status == 2
    assert changes() == {"kim.docx": "1", "sato.txt": "2", "ali.docx": "", "lee.rtf": ""}


def test_anonymous_names_no_file_even_in_an_error(articles):
    Path("class/ali.docx").write_bytes(b"PK\3\4 cut short")
    articles("report", "class", "mistyped.txt", "--anonymous", "-o", "out.html")
    page = Path("out.html").read_text("utf-8")
    assert "Not read (2)" in page
    assert not any(name in page for name in ("sato", "kim.", "ali.", "mistyped"))


def test_files_of_one_name_are_told_apart(articles):
    Path("other").mkdir()
    Path("other/sato.txt").write_text("I ate a apple.")
    articles("report", "class", "other", "-o", "out.csv")
    assert changes() == {"kim.docx": "1", "class/sato.txt": "2", "other/sato.txt": "1"}


def test_a_report_or_worksheet_among_the_essays_is_no_essay(articles):
    articles("practice", "-o", "class/sheet.html")
    for _ in range(2):
        assert articles("report", "class", "-o", "class/report.html").status == 0
    articles("report", "class", "-o", "out.csv")
    assert list(changes()) == ["kim.docx", "sato.txt"]


def test_an_essay_is_never_overwritten(articles):
    essay = Path("class/lee.html")
    essay.write_text(f"<p>{FLAGRANT}</p>")
    run = articles("report", "class", "-o", str(essay))
    assert (run.status, essay.read_text()) == (2, f"<p>{FLAGRANT}</p>")
    assert "one of the essays" in run.err


@pytest.mark.parametrize(
    ("path", "output", "message"),
    [
        ("class", "out.xlsx", ".html or .csv"),
        ("class", "missing/out.html", "folder does not exist"),
        ("missing", "out.html", "No essay could be read"),
    ],
)
def test_bad_arguments_write_nothing(articles, path, output, message):
    run = articles("report", path, "-o", output)
    assert (run.status, Path(output).exists()) == (2, False)
    assert message in run.err
