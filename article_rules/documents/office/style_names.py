"""What the names of styles and fonts say about text, in Word and LibreOffice alike."""

import re
from collections.abc import Sequence

from article_rules.documents.fragments import Block

MOST_ANCESTORS = 20
"""Styles can be based on one another in a circle."""
LONGEST_NAME = 255

_NOT_PROSE = re.compile(
    r"\bcode|code\b|verbatim|preformatted|source ?text|macro text|listing\b|bibliography"
    r"|html (?:typewriter|keyboard|sample|variable)|^teletype|^toc \d",
    re.IGNORECASE,
)
_BLOCKS = {
    Block.CAPTION: re.compile("caption", re.IGNORECASE),
    Block.HEADING: re.compile("heading|title", re.IGNORECASE),
    Block.ITEM: re.compile("list|bullet", re.IGNORECASE),
}
_MONOSPACED = re.compile(r"courier|consol|menlo|monaco|\bmono\b|\bcode\b", re.IGNORECASE)


def names_prose(lineage: Sequence[str]) -> bool:
    """From the names of a style and of those it is based on, as is the next."""
    return not any(map(_NOT_PROSE.search, lineage))


def named_block(lineage: Sequence[str]) -> Block:
    named = (block for block, name in _BLOCKS.items() if any(map(name.search, lineage)))
    return next(named, Block.PARAGRAPH)


def is_code_font(font: str, main_font: str) -> bool:
    """An essay typed in Courier throughout is no code."""
    return font != main_font and _MONOSPACED.search(font) is not None
