"""From an offset in a file's text to its line and column."""

import re
from array import array
from bisect import bisect_right

from article_rules.documents.prose import Position

LINE_BREAK = re.compile(r"\r\n?|\n")


class Lines:
    """Lines are indexed from 0, and hold their line breaks."""

    def __init__(self, text: str) -> None:
        self._starts = array("q", [0])
        self._starts.extend(found.end() for found in LINE_BREAK.finditer(text))
        self._size = len(text)

    def index(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def start(self, index: int) -> int:
        return self._starts[index] if index < len(self._starts) else self._size

    def position(self, offset: int) -> Position:
        index = self.index(offset)
        return Position(index + 1, offset - self._starts[index] + 1)
