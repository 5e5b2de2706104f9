"""From an offset in a file's text to its line and column."""

import re
from array import array
from bisect import bisect_right

from article_rules.documents.prose import Position

LINE_BREAK = re.compile(r"\r\n?|\n")
_LINE_FEED = re.compile("\n")


class Lines:
    """Lines are indexed from 0, and hold their line breaks."""

    def __init__(self, text: str) -> None:
        self._starts = array("q", [0])
        # Searching for one character is several times quicker.
        breaks = LINE_BREAK if "\r" in text else _LINE_FEED
        self._starts.extend(map(re.Match.end, breaks.finditer(text)))
        self._size = len(text)

    def index(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def start(self, index: int) -> int:
        return self._starts[index] if index < len(self._starts) else self._size

    def position(self, offset: int) -> Position:
        index = self.index(offset)
        return Position(index + 1, offset - self._starts[index] + 1)
