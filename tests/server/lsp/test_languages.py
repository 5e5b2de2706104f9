import pytest

from article_rules.server.lsp.languages import buffer_format


@pytest.mark.parametrize(
    ("name", "language", "text", "format"),
    [
        ("A.TEX", "", "", "latex"),
        ("notes", "Markdown", "", "markdown"),
        ("Untitled-1", "plaintext", "Dear Sir", "text"),
        ("Untitled-1", "plaintext", "\\documentclass{book}", "latex"),
        ("a.ipynb", "markdown", "# A cell", "markdown"),
        ("a.ipynb", "python", "a = 1", None),
        ("a.sty", "tex", "", None),
        ("a.log", "plaintext", "", None),
        ("a.docx", "plaintext", "", None),
        ("Makefile", "make", "", None),
    ],
)
def test_the_name_or_the_language_tells_the_format(name, language, text, format):
    assert buffer_format(name, language, text) == format
