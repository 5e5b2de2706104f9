"""Where each character of a marked-up file's prose comes from."""

from array import array
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from article_rules.documents.directives import merged


class Markup(Enum):
    EMPHASIS = auto()  # may go when its words go
    STYLE = auto()  # emphasis that has to stay
    LINK = auto()  # holds something that must not be lost
    KEY = auto()  # its words are also a reference, so they cannot change


@dataclass(frozen=True, slots=True)
class Wrapper:
    """Markup around some of the prose."""

    markup: Markup
    prose: range
    source: range  # with both delimiters


class SourceMap:
    """The prose as pieces, each a copy of some of the source or a stand-in for it."""

    def __init__(self) -> None:
        self._offsets = array("q", [0])
        self._starts = array("q")
        self._ends = array("q")
        self._copied = bytearray()

    @property
    def size(self) -> int:
        return self._offsets[-1]

    def add(self, size: int, start: int, end: int, *, copied: bool) -> None:
        self._offsets.append(self.size + size)
        self._starts.append(start)
        self._ends.append(end)
        self._copied.append(copied)

    def source_of(self, offset: int) -> range:
        """What a character of the prose stands for."""
        piece = bisect_right(self._offsets, offset) - 1
        if piece == len(self._starts):
            end = self._ends[-1] if self._ends else 0
            return range(end, end)
        if not self._copied[piece]:
            return range(self._starts[piece], self._ends[piece])
        start = self._starts[piece] + offset - self._offsets[piece]
        return range(start, start + 1)

    def prose_of(self, ranges: Sequence[range]) -> list[range]:
        """The prose that comes from these sorted ranges of the source."""
        return merged(self._overlaps(ranges)) if ranges else []

    def _overlaps(self, ranges: Sequence[range]) -> Iterator[tuple[int, int]]:
        stops = [found.stop for found in ranges]
        for piece, (start, end) in enumerate(zip(self._starts, self._ends, strict=True)):
            offset = self._offsets[piece]
            index = bisect_right(stops, start)
            while index < len(ranges) and (found := ranges[index]).start < end:
                if self._copied[piece]:
                    shift = offset - start
                    yield max(found.start, start) + shift, min(found.stop, end) + shift
                else:
                    yield offset, self._offsets[piece + 1]
                index += 1
