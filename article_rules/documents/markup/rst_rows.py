"""The lines of reStructuredText, whose columns carry its structure."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

_LINE = re.compile(r"([^\r\n]*+)(?:\r\n?|\n|\Z)")
_BLANKS = " \t\v\f"
_TAB = 8


@dataclass(frozen=True, slots=True)
class Row:
    """A line, or a part of one, without the blanks around it."""

    text: str
    start: int  # in the source
    column: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def columns(self) -> Sequence[int]:
        """The column of each character, and of the end."""
        if self.text.isascii() and "\t" not in self.text:
            return range(self.column, self.column + len(self.text) + 1)
        return list(accumulate(self.text, _column_after, initial=self.column))

    def after(self, size: int) -> "Row":
        return row_of(self.text[size:], self.start + size, self.columns()[size])


def row_of(text: str, start: int, column: int) -> Row:
    kept = text.lstrip(_BLANKS)
    for blank in text[: len(text) - len(kept)]:
        column = _column_after(column, blank)
    return Row(kept.rstrip(), start + len(text) - len(kept), column)


def rows_of(source: str) -> list[Row]:
    return [row_of(line[1], line.start(), 0) for line in _LINE.finditer(source)]


def margin(rows: Sequence[Row]) -> int:
    return min((row.column for row in rows if row.text), default=0)


def hanging(first: Row, rest: Sequence[Row]) -> list[Row]:
    """The text after a marker goes with the rows below it, however far those are indented."""
    below = min((row.column for row in rest if row.text), default=first.column)
    return [replace(first, column=min(first.column, below)), *rest]


def indented_end(rows: Sequence[Row], index: int, column: int) -> int:
    """The first row from `index` on that is not blank, nor indented beyond `column`."""
    while index < len(rows) and (not rows[index].text or rows[index].column > column):
        index += 1
    return index


def blank_from(rows: Sequence[Row], index: int) -> int:
    while index < len(rows) and rows[index].text:
        index += 1
    return index


def _column_after(column: int, character: str) -> int:
    if character == "\t":
        return column + _TAB - column % _TAB
    if unicodedata.combining(character):
        return column
    return column + 1 + (unicodedata.east_asian_width(character) in "WF")
