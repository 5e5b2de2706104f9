"""The cells of reStructuredText's tables, which are drawn with characters."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from article_rules.documents.markup.rst_rows import Row, row_of
from article_rules.documents.markup.rst_widths import Slot

GRID_TOP = re.compile(r"\+-[-+]++(?<=-\+)")
SIMPLE_BORDER = re.compile(r"=++(?: ++=++)++")
_RULE = re.compile(r"[-= ]++")


@dataclass(frozen=True, slots=True)
class Table:
    end: int  # the index of the row after it
    cells: list[list[Row]] = field(default_factory=list)
    slots: list[Slot] = field(default_factory=list)


def grid_table(rows: Sequence[Row], first: int) -> Table:
    end = first
    while end < len(rows) and rows[end].text[:1] in ("+", "|"):
        end += 1
    table, lines = Table(end), rows[first:end]
    bars = [_bars(line) for line in lines]
    open_cells: dict[int, list[Row]] = {}
    for line, above, here, below in zip(lines[1:], bars, bars[1:], [*bars[2:], {}], strict=False):
        walls = [(at, column) for column, at in here.items() if column in above and column in below]
        for (left, column), (right, _) in pairwise(walls):
            text = line.text[left + 1 : right]
            if line.text[left] == "+" and not text.strip("-=+"):
                open_cells.pop(column, None)
                continue
            if column not in open_cells:
                table.cells.append(open_cells.setdefault(column, []))
            open_cells[column].append(row := row_of(text, line.start + left + 1, column + 1))
            padding = line.start + right - row.end
            table.slots.append(Slot(row.start, row.end, max(padding - 1, 0), padded=True))
    return table


def simple_table(rows: Sequence[Row], first: int) -> Table:
    top = rows[first]
    columns = [
        (top.column + at.start(), top.column + at.end()) for at in re.finditer("=+", top.text)
    ]
    table = Table(_simple_end(rows, first))
    cells: dict[int, list[Row]] = {}
    for line in rows[first + 1 : table.end]:
        if line.text and (line.column < columns[0][1] or _RULE.fullmatch(line.text)):
            cells = {}
        if not line.text:
            for cell in cells.values():
                cell.extend([line] if cell[-1].text else [])
        elif not _RULE.fullmatch(line.text):
            for index, row in _simple_cells(line, columns, table.slots):
                if index not in cells:
                    table.cells.append(cells.setdefault(index, []))
                cells[index].append(row)
    return table


def _bars(line: Row) -> dict[int, int]:
    """The offsets of the characters that may be walls, by their columns."""
    columns = line.columns()
    return {columns[bar.start()]: bar.start() for bar in re.finditer(r"[|+]", line.text)}


def _simple_end(rows: Sequence[Row], first: int) -> int:
    """After the border that a blank line follows, or else the third."""
    borders = 1
    for index in range(first + 1, len(rows)):
        if SIMPLE_BORDER.fullmatch(rows[index].text):
            borders += 1
            if borders == 3 or index + 1 == len(rows) or not rows[index + 1].text:
                return index + 1
    return first + 1


def _simple_cells(
    line: Row, columns: list[tuple[int, int]], slots: list[Slot]
) -> list[tuple[int, Row]]:
    """A line whose text runs over a gap spans columns, and is left out."""
    places, found, made = line.columns(), [], []
    for index, (left, right) in enumerate(columns):
        start, end = bisect_left(places, left), bisect_left(places, right)
        if start >= len(line.text):
            break
        if start and not line.text[start - 1].isspace():
            return []
        bounded = index + 1 < len(columns)  # the last column has no right edge
        text = line.text[start : end if bounded else None]
        row = row_of(text, line.start + start, places[start])
        if row.text:
            found.append((index, row))
        if row.text and bounded:
            room = right - places[row.end - line.start]
            made.append(Slot(row.start, row.end, room, padded=row.end < line.end))
    slots += made
    return found
