"""Each format through the commands, and what an output's name may be."""

import json
import subprocess
import sys
from pathlib import Path

import docx
import pytest
from office_files import element, odt, span, unpacked

from article_rules import ArticlesError, Checker, Document

CELLS = [
    {"cell_type": "code", "source": "a = 1"},
    {"cell_type": "markdown", "source": ["I ate %s *apple*."]},
]
SOURCES = {
    "a.rst": "Caf\xe9\n====\n\n- I ate %s *apple*.\n\n::\n\n  a apple\n",
    "a.typ": "= Caf\xe9\n- I ate %s _apple_.\n\n`a apple`\n",
    "a.ipynb": json.dumps({"cells": CELLS}, indent=1),
}  # fmt: skip
SAVED = {
    "plain": str.encode,
    "windows": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "wide": lambda text: text.encode("utf-16"),
    "legacy": lambda text: text.encode("cp1252"),
}


@pytest.mark.parametrize("name", SOURCES)
def test_the_same_correction_however_saved_and_only_once(articles, name):
    for way, saved in SAVED.items():
        Path(way + name).write_bytes(saved(SOURCES[name] % "a"))
    found = [json.loads(line) for line in articles("check", ".", "--json").out.splitlines()]
    assert len(found) == len(SAVED)
    assert len({(each["line"], each["column"], each["landmark"]) for each in found}) == 1
    articles("correct", ".", "--in-place")
    for way, saved in SAVED.items():
        assert Path(way + name).read_bytes() == saved(SOURCES[name] % "an")
    assert articles("check", ".").status == 0


def test_a_finding_in_a_notebook_names_its_cell(articles):
    Path("a.ipynb").write_text(SOURCES["a.ipynb"] % "a")
    assert "cell 2" in articles("check", "a.ipynb").out


def test_an_opendocument_text_is_corrected_once(articles):
    Path("a.odt").write_bytes(odt(element("p", "I ate a ", span("B", "apple"), ".")))
    assert articles("correct", "a.odt", "--track", "-o", "b.odt").status == 0
    assert Document.read("b.odt").prose[0].text == "I ate an apple."
    assert articles("correct", "b.odt", "--track").bytes == Path("b.odt").read_bytes()


@pytest.mark.parametrize("arguments", [("essays/a.txt", "-o", "a.docx"), ("essays", "-o", ".")])
def test_a_teacher_gets_a_marked_word_file_from_text(articles, arguments):
    Path("essays").mkdir()
    Path("essays/a.txt").write_text("I ate a apple.\nI ate a egg. [articles: ignore]\n")
    assert articles("correct", *arguments, "--track").status == 0
    (comment,) = docx.Document("a.docx").comments
    assert "vowel" in comment.text
    assert Document.read("a.docx").prose[0].text.startswith("I ate an apple.\n\nI ate a egg.")
    assert b"<w:delText" in unpacked(Path("a.docx").read_bytes())["word/document.xml"]


@pytest.mark.parametrize("name", ["a.docx", "a.odt"])
def test_a_doubt_is_written_as_its_question_and_changes_nothing(articles, name):
    Path("a.txt").write_text("I bought car.")
    never_sure = ("--doubts", "--threshold", "1")
    doubt = json.loads(articles("check", "a.txt", "--json", *never_sure).out)
    assert doubt["status"] == "doubt"
    articles("correct", "a.txt", "--track", "-o", name, *never_sure)
    assert Document.read(name).prose[0].text == "I bought car."
    parts = unpacked(Path(name).read_bytes())
    assert doubt["reason"]["message"].encode() in b"".join(parts.values())


def test_the_library_saves_text_as_its_name_promises():
    report = Checker().check(Document.from_text("I ate a apple."))
    report.write("a.docx")
    assert [each.text for each in docx.Document("a.docx").paragraphs] == ["I ate an apple."]
    with pytest.raises(ArticlesError, match="another format"):
        report.write("a.rtf")


@pytest.mark.parametrize(
    ("source", "target", "status"),
    [
        ("a.md", "b.docx", 2), ("a.md", "b.tex", 2), ("a.txt", "b.html", 2), ("a.txt", "b.doc", 2),
        ("a.txt", "b.pdf", 2), ("a.odt", "b.docx", 2), ("a.odt", "b.txt", 2),
        ("a.md", "b.markdown", 0), ("a.md", "b.txt", 0), ("a.md", "a.md.new", 0), ("a", "b.md", 0),
    ],
)  # fmt: skip
def test_a_name_that_promises_another_format_is_refused(articles, source, target, status):
    text = "I ate a apple."
    Path(source).write_bytes(odt(element("p", text)) if source == "a.odt" else text.encode())
    ran = articles("correct", source, "-o", target)
    assert (ran.status, Path(target).exists()) == (status, not status)
    assert ("Give the output a name that ends in" in ran.err) == bool(status)


@pytest.mark.parametrize("command", ["check", "correct", "build-rules"])
@pytest.mark.parametrize(
    ("name", "cure"), [("a.DOC", ".docx"), ("a.rtf", ".docx"), ("a.pages", "Export To")]
)
def test_a_document_without_a_reader_gets_its_cure(articles, command, name, cure):
    Path(name).write_bytes(b"{\\rtf1 I ate a apple.}")
    ran = articles(command, name)
    assert ran.status == 2
    assert name in ran.err and cure in " ".join(ran.err.split())


def test_plain_text_loads_no_other_reader():
    script = "import sys, article_rules.cli.main, article_rules as a; a.Document.from_text('a')"
    ran = subprocess.run(
        [sys.executable, "-c", f"{script}; print(*sys.modules)"], capture_output=True
    )
    loaded = ran.stdout.decode()
    assert "documents.plain" in loaded
    assert not [
        each for each in ("lxml", "office", "notebook", "markup.rst", "typst") if each in loaded
    ]
