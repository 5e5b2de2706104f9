"""The formats, and which one a file is in. A reader is imported only when it is needed."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePath
from pkgutil import resolve_name
from typing import Any

from article_rules.errors import ArticlesError


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    suffixes: tuple[str, ...]
    reader: str
    """A `module:function` of this folder. It is given the file, `Decoded` or else as bytes, and
    its name, and returns one of the kinds of contents in `prose.py`."""
    opening: str | None = None
    """A pattern for how its text begins, which decides where the name does not."""
    binary: bool = False
    writable: bool = True
    trackable: bool = False  # it can hold tracked changes, with comments

    def load_reader(self) -> Callable[..., Any]:
        reader: Callable[..., Any] = resolve_name(f"article_rules.documents.{self.reader}")
        return reader


_TABLE = (
    Format("text", (".txt", ".text"), "plain:PlainText"),
    Format("notebook", (".ipynb",), "notebook:Notebook", r'\s*\{\s*"cells"\s*:\s*\[\s*\{'),
    Format("jsonl", (".jsonl", ".ndjson"), "jsonl:JsonLines", r'\s*\{ ?"'),
    Format(
        "markdown",
        (".md", ".markdown", ".mdown", ".mkd", ".rmd", ".qmd"),
        "markup.markdown:read_markdown",
    ),
    Format("mdx", (".mdx",), "markup.mdx:read_mdx"),
    Format(
        "latex",
        (".tex", ".ltx", ".latex"),
        "markup.latex:read_latex",
        r"(?:\s|%[^\r\n]*+)*+\\documentclass\b",
    ),
    Format(
        "html",
        (".html", ".htm", ".xhtml"),
        "markup.html:read_html",
        r"(?i)\s*<(?:!doctype html|html)\b",
    ),
    Format("rst", (".rst",), "markup.rst:read_rst"),
    Format("typst", (".typ",), "markup.typst:read_typst"),
    Format("docx", (".docx",), "office.docx:read_docx", binary=True, trackable=True),
    Format("odt", (".odt",), "office.odt:read_odt", binary=True, trackable=True),
    Format("pdf", (".pdf",), "pdf.reader:Pdf", binary=True, writable=False),
)
FORMATS = {format.name: format for format in _TABLE}
SUFFIXES = tuple(suffix for format in _TABLE for suffix in format.suffixes)
WRITABLE_SUFFIXES = tuple(s for format in _TABLE if format.writable for s in format.suffixes)

_AS_DOCX = 'Open it in Word or LibreOffice and save a copy as "Word Document (.docx)".'
_AS_ODT = 'Open it in LibreOffice and save a copy as "ODF Text Document (.odt)".'
_BY_PANDOC = "Convert a copy to Markdown, with Pandoc for example."
UNREAD = {
    **dict.fromkeys((".doc", ".docm", ".dot", ".dotx", ".rtf", ".wpd", ".wps"), _AS_DOCX),
    **dict.fromkeys((".fodt", ".ott", ".sxw"), _AS_ODT),
    **dict.fromkeys((".epub", ".org", ".textile", ".wiki"), _BY_PANDOC),
    **dict.fromkeys((".adoc", ".asciidoc", ".dita", ".texi"), "Use the HTML that is made from it."),
    **dict.fromkeys((".lyx", ".rnw"), "Use the LaTeX that is made from it."),
    ".pages": "Open it in Pages and choose File > Export To > Word.",
    ".gdoc": "Open it in Google Docs and choose File > Download > Microsoft Word.",
}
"""Kinds of document that have no reader, each with what to do instead."""

# Read as plain text, these would have articles put into their code and commands.
_MARKUP_OR_CODE = re.compile(
    r"\.(?:bat|bbl|bib|c|cc|cfg|cls|conf|cpp|cs|css|csv|dtx|go|h|hpp|hs|ini|java|jl|js|json|jsx|kt"
    r"|lua|m|php|pl|po|ps1|py|r|rb|rs|scala|scss|sh|sql|sty|svg|swift|toml|ts|tsv|tsx|vue|xml|yaml"
    r"|yml)",
    re.IGNORECASE,
)


def format_of(name: str) -> str | None:
    suffix = PurePath(name).suffix.lower()
    return next((format.name for format in _TABLE if suffix in format.suffixes), None)


def chosen_format(name: str, format: str | None) -> Format | None:
    """The format that was asked for, or else that of the extension, if it tells."""
    names, suffix = ", ".join(FORMATS), PurePath(name).suffix
    if format is None and suffix.lower() in UNREAD:
        raise ArticlesError(f"{name}: {suffix} files are not supported. {UNREAD[suffix.lower()]}")
    if format is None and _MARKUP_OR_CODE.fullmatch(suffix):
        raise ArticlesError(
            f"{name}: {suffix} files are not supported, and their markup or code could be damaged."
            f" To read this one anyway, give --format one of: {names}."
        )
    if format is not None and format not in list(FORMATS):
        raise ArticlesError(f"There is no format {format!r}. Give --format one of: {names}.")
    return FORMATS.get(format or format_of(name) or "")


def format_by_opening(text: str) -> Format:
    opened = (format for format in _TABLE if format.opening and re.match(format.opening, text))
    return next(opened, FORMATS["text"])
