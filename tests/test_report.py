import json
from itertools import count, islice
from pathlib import Path

import docx
import pytest

from article_rules import ArticlesError, Checker, Document
from article_rules.documents.edits import apply


@pytest.fixture(scope="module")
def checker():
    return Checker("bundled")


@pytest.mark.parametrize(
    ("format", "source", "line", "column"),
    [
        ("text", "Hello 🍎.\r\n\r\nShe ate a apple.", 3, 9),
        ("markdown", "---\na: b\n---\n> She **ate** a apple.", 4, 15),
        ("latex", "% a note\n\\emph{She} ate a apple.", 2, 16),
        ("html", "<p>Tea &amp; cake.\n<b>She</b> ate a apple.</p>", 2, 16),
        ("jsonl", '{"text": "Hi."}\n' + json.dumps({"text": "Café.\nShe ate a apple."}), 2, 31),
    ],
)
def test_a_suggestion_has_its_place_in_the_source(checker, format, source, line, column):
    report = checker.check(Document.from_text(source, format))
    [found] = report.suggestions
    assert (found.line, found.column) == (line, column)
    assert found.source_start == source.index("a apple")
    prose = report.document.prose[found.part].text
    assert source[found.source_start : found.source_end] == prose[found.start : found.end]
    assert apply(source, found.source_edits) == report.corrected
    assert report.corrected == source.replace("a apple", "an apple")


def test_a_footnote_is_listed_where_it_stands(checker):
    source = r"I ate\footnote{It was a orange.} a apple."
    report = checker.check(Document.from_text(source, "latex"))
    assert [each.phrase for each in report.suggestions] == ["orange", "apple"]


def test_a_file_is_written_in_its_encoding(checker):
    Path("a.tex").write_text("I bought \\emph{car}.", "utf-16")
    checker.check(Document.read("a.tex")).write("a.tex")
    assert Path("a.tex").read_bytes() == "I bought a \\emph{car}.".encode("utf-16")


def test_only_some_changes_are_tracked_in_a_binary_file(checker):
    file = docx.Document()
    file.add_paragraph("She ate a apple. He ate a orange.")
    file.save("a.docx")
    report = checker.check(Document.read(Path("a.docx")))
    first, second = report.suggestions
    assert (first.source_start, first.source_edits) == (None, ())
    report.only([second]).write("b.docx", track=True)
    assert Document.read("b.docx").prose[0].text == "She ate a apple. He ate an orange."
    assert [each.text for each in docx.Document("b.docx").comments] == [second.reason.message]
    with pytest.raises(ArticlesError, match=r"a\.docx is a binary file"):
        _ = report.corrected


def test_documents_are_taken_as_they_are_needed(checker, monkeypatch):
    monkeypatch.setattr("article_rules.analysis.text.batches.BATCH_CHARACTERS", 50)
    taken = count()
    endless = (Document.from_text("She ate a apple.", name=str(number)) for number in taken)
    reports = list(islice(checker.check_all(endless), 4))
    assert [report.document.name for report in reports] == list("0123")
    assert next(taken) < 10


def test_the_library_follows_a_configuration_only_when_asked():
    Path("articles.toml").write_text('lang = "ja"\nignore-phrases = ["a apple"]')
    text = "She ate a apple. He ate a orange."
    assert len(Checker().suggest(text)) == 2
    configured = Checker.from_config(lang="en", threshold=None)
    assert (configured.lang, len(configured.suggest(text))) == ("en", 1)
    assert Checker.from_config(Path("articles.toml")).lang == "ja"
    assert Checker(ignore_reasons="vowel-sound").correct(text) == text


def report_of(checker, text="She ate a apple."):
    return checker.check(Document.from_text(text))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda c: Document.read("missing.tex"), "Cannot read missing.tex"),
        (lambda c: Document.read(None), "not a path"),
        (lambda c: Document.read("."), "Cannot read"),
        (lambda c: Document.from_bytes("text", "a.txt"), "not str"),
        (lambda c: Document.from_bytes(b"a", "a.txt", encoding=8), "encoding"),
        (lambda c: Document.from_text("a", "docx"), "binary format"),
        (lambda c: Document.from_text("a", ["text"]), "no format"),
        (lambda c: c.check("I bought car"), "Document.from_text"),
        (lambda c: list(c.check_all(["a.txt"])), "Document.read"),
        (lambda c: list(c.check_all(Document.from_text("a"))), "For one, use check"),
        (lambda c: list(c.check_all([], jobs=0)), "1 or more"),
        (lambda c: Checker(ignore_reasons=["superlatives"]), 'Did you mean "superlative"'),
        (lambda c: Checker(ignore_phrases=[1]), "ignore_phrases"),
        (lambda c: Checker(ignore_phrases=[" "]), "ignore_phrases"),
        (lambda c: Checker.from_config("missing.toml"), "missing.toml"),
        (lambda c: report_of(c).write("nowhere/a.txt"), "folder does not exist"),
        (lambda c: report_of(c).only(report_of(c, "It is a owl.").suggestions), "not this report"),
        (lambda c: report_of(c).only([0]), "Suggestion"),
        (
            lambda c: next(c.check_all([report_of(c).document], explain=False)).suggestions,
            "explain",
        ),
    ],
)
def test_bad_arguments(checker, call, message):
    with pytest.raises(ArticlesError, match=message):
        call(checker)
