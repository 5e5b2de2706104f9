"""Which reader a file gets. Each is imported only when its format is read."""

import re
from pathlib import PurePath

from article_rules.documents.jsonl import JsonLines
from article_rules.documents.plain import PlainText
from article_rules.documents.prose import Document
from article_rules.errors import ArticlesError
from article_rules.files.decoding import decode

FORMATS = {
    "text": (".txt", ".text"),
    "jsonl": (".jsonl", ".ndjson"),
    "markdown": (".md", ".markdown", ".mdown", ".mkd", ".rmd", ".qmd"),
    "latex": (".tex", ".ltx", ".latex"),
    "html": (".html", ".htm", ".xhtml"),
    "docx": (".docx",),
}
"""Each format's name, with its extensions."""

# Read as plain text, these would have articles put into their code and commands.
_MARKUP_OR_CODE = re.compile(
    r"\.(?:adoc|asciidoc|bat|bbl|bib|c|cc|cfg|cls|conf|cpp|cs|css|csv|dita|dtx|go|h|hpp|hs|ini"
    r"|ipynb|java|jl|js|json|jsx|kt|lua|lyx|m|mdx|org|php|pl|po|ps1|py|r|rb|rnw|rs|rst|rtf|scala"
    r"|scss|sh|sql|sty|svg|swift|texi|textile|toml|ts|tsv|tsx|typ|vue|wiki|xml|yaml|yml)",
    re.IGNORECASE,
)
_OPENINGS = {
    "jsonl": re.compile(r'\s*\{ ?"'),
    "html": re.compile(r"\s*<(?:!doctype html|html)\b", re.IGNORECASE),
    "latex": re.compile(r"(?:\s|%[^\r\n]*+)*+\\documentclass\b"),
}


def format_of(name: str) -> str | None:
    suffix = PurePath(name).suffix.lower()
    return next((format for format, suffixes in FORMATS.items() if suffix in suffixes), None)


def read_document(
    data: bytes,
    name: str,
    *,
    format: str | None = None,
    encoding: str | None = None,
    track: bool = False,
) -> Document:
    """Without `format`, the extension of `name` decides, or failing that how the text opens."""
    format = _chosen(name, format)
    if format == "docx":
        from article_rules.documents.office.docx import read_docx

        return read_docx(data, name, track=track)
    decoded = decode(data, name, encoding)
    openings = (format for format, opening in _OPENINGS.items() if opening.match(decoded.text))
    match format or next(openings, "text"):
        case "jsonl":
            return JsonLines(decoded, name)
        case "markdown":
            from article_rules.documents.markup.markdown import read_markdown

            return read_markdown(decoded, name)
        case "latex":
            from article_rules.documents.markup.latex import read_latex

            return read_latex(decoded, name)
        case "html":
            from article_rules.documents.markup.html import read_html

            return read_html(decoded, name)
    return PlainText(decoded)


def _chosen(name: str, format: str | None) -> str | None:
    names = ", ".join(FORMATS)
    if format is not None:
        if format not in FORMATS:
            raise ArticlesError(f"There is no format {format!r}. Give --format one of: {names}.")
        return format
    suffix = PurePath(name).suffix
    if _MARKUP_OR_CODE.fullmatch(suffix):
        raise ArticlesError(
            f"{name}: {suffix} files are not supported, and their markup or code could be damaged."
            f" To read this one anyway, give --format one of: {names}."
        )
    return format_of(name)
