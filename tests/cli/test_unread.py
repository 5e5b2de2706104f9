"""Silence must mean that the text was read."""

import json
from pathlib import Path

import pytest
from printed import Set, column, pdf

WRONG = "I bought car."
JAPANESE = "これは日本語の文章です。英語はありません。"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("work").mkdir()

    def fill(files):
        for name, content in files.items():
            Path("work", name).write_bytes(
                content.encode() if isinstance(content, str) else content
            )

    return fill


@pytest.mark.parametrize("command", [["check"], ["correct"], ["build-rules", "--jobs", "1"]])
def test_a_folder_run_ends_by_counting_the_documents_that_it_left(articles, folder, command):
    others = dict.fromkeys(["a.org", "b.ORG", "c.doc", "d.png", "e.py", ".f.doc"], "x")
    folder({"good.txt": "I bought a car. I bought a car.", **others})
    result = articles(*command, "work")
    assert result.status == 0
    assert result.err.splitlines()[-1].startswith("Not read: 2 .org files, 1 .doc file. ")


def test_a_folder_of_nothing_but_unread_documents_fails_and_names_them(articles, folder):
    folder({"a.doc": "x"})
    for command in ("check", "build-rules"):
        result = articles(command, "work")
        assert result.status == 2
        assert "Not read: 1 .doc file." in result.err


@pytest.mark.parametrize("text", ["", JAPANESE, "12 + 30 = 42"])
def test_without_english_there_is_no_all_clear(articles, folder, text):
    folder({"a.txt": text})
    checked, suggested = articles("check", "work", "--verbose"), articles("suggest", text)
    assert (checked.status, suggested.status) == (0, 0)
    assert "a.txt: no English was checked" in checked.err
    assert "No English was checked" in suggested.out
    assert "No article errors" not in checked.err + suggested.out
    assert json.loads(articles("suggest", text, "--json").out)["words"] == 0


@pytest.mark.parametrize("name", ["essay.docx", "old.doc", "work/my essay"])
def test_a_file_name_given_to_suggest_gets_a_pointer_to_check(articles, folder, name):
    folder({"my essay": WRONG})
    result = articles("suggest", name)
    assert "articles check FILE" in result.err
    assert "No article errors" not in result.out


def test_verbose_counts_the_english_that_was_checked(articles, folder):
    skipped = "<!-- articles: off -->\n\nThese words are left alone."
    folder({"a.md": f"I didn't buy a car.\n\n```\nsome code here\n```\n\n{JAPANESE}\n\n{skipped}"})
    assert "a.md: 5 words checked, " in articles("check", "work", "--verbose").err


def test_a_pdf_is_checked_by_page_and_its_scanned_pages_are_named(articles, folder):
    first = [Set("We went to the shops.", 100), Set(WRONG, 130)]
    folder({"a.pdf": pdf(first, None, [Set("Then he ate a apple.", 200)])})
    result = articles("check", "work/a.pdf", "--json")
    found = [json.loads(line) for line in result.out.splitlines()]
    places = [(each["landmark"], each["line"], each["column"]) for each in found]
    assert (result.status, places) == (1, [("page 1", 2, 10), ("page 3", 1, 13)])
    assert "page 2 is only a picture, and not read" in result.err


def test_a_pdf_is_never_corrected(articles, folder):
    folder({"a.pdf": pdf(column(WRONG)), "b.txt": WRONG})
    named = articles("correct", "work/a.pdf", "--in-place")
    met = articles("correct", "work", "--in-place")
    assert (named.status, met.status) == (2, 0)
    assert "cannot be corrected" in named.err
    assert "Not read: 1 .pdf file." in met.err


def test_a_pdf_beside_its_source_is_read_only_when_named(articles, folder):
    folder({"a.pdf": pdf(column(WRONG)), "a.tex": WRONG})
    met, named = articles("check", "work"), articles("check", "work", "work/a.pdf")
    assert (len(met.out.splitlines()), len(named.out.splitlines())) == (1, 2)
    assert ("Not read: 1 .pdf" in met.err, "Not read" in named.err) == (True, False)


@pytest.mark.parametrize("command", [["check"], ["build-rules", "--jobs", "1"]])
def test_a_scan_fails_a_run_unless_it_is_one_among_other_papers(articles, folder, command):
    folder({"scan.pdf": pdf(None)})
    assert articles(*command, "work").status == 2
    folder({"paper.pdf": pdf(column("I bought a car. I bought a car."))})
    met, named = articles(*command, "work"), articles(*command, "work/scan.pdf", "work/paper.pdf")
    assert (met.status, named.status) == (0, 2)
    assert "scan.pdf holds no text" in met.err
    assert "Not read: 1 .pdf file." in met.err
