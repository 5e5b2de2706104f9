"""How large and how deep a file may be. Past these it is refused before any work is done."""

from article_rules.errors import ArticlesError

MOST_BYTES = 50_000_000
"""Of one file. A long novel is about 3 MB of text."""
MOST_UNPACKED_BYTES = 200_000_000
"""Of all that a .docx or a compressed file unpacks to."""
MOST_DEPTH = 200
"""Of elements, groups or quotations within one another."""
MOST_PAGES = 3_000
"""Of one PDF."""


def check_size(size: int, name: str) -> None:
    if size > MOST_BYTES:
        raise ArticlesError(
            f"{name} is larger than the limit of {MOST_BYTES / 1e6:g} MB for one file. "
            "Split it into smaller files."
        )


def check_unpacked(size: int, name: str) -> None:
    if size > MOST_UNPACKED_BYTES:
        raise ArticlesError(
            f"{name} unpacks to more than the limit of {MOST_UNPACKED_BYTES / 1e6:g} MB. "
            "Split it into smaller files."
        )


def check_depth(depth: int, name: str) -> None:
    if depth > MOST_DEPTH:
        raise ArticlesError(
            f"{name} is nested deeper than the limit of {MOST_DEPTH} levels. "
            "Simplify its markup, or save its prose as plain text."
        )


def check_pages(pages: int, name: str) -> None:
    if pages > MOST_PAGES:
        raise ArticlesError(
            f"{name} has more than the limit of {MOST_PAGES:,} pages. Split it into smaller files."
        )
