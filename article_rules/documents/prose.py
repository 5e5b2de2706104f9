"""What every reader makes of a file: prose to check, and a way to put changes back."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol, runtime_checkable

from article_rules.documents.edits import Edit
from article_rules.documents.spans import Span

OPAQUE = "\ufffc"
"""Stands in a sentence, as one word, for code, maths, a URL or a command."""


@dataclass(frozen=True, slots=True)
class Landmark:
    """Where a page or a cell begins in the prose."""

    start: int
    name: str  # "page 3"


@dataclass(frozen=True, slots=True)
class Prose:
    """Text without markup. Blank lines part its blocks. The ranges are sorted offsets in it."""

    text: str
    fragments: Sequence[range] = ()
    """Headings, captions, table cells and list items, which may go without articles."""
    skipped: Sequence[range] = ()
    """What the writer's comments ask to leave alone."""
    spans: Mapping[int, Span] = field(default_factory=dict)
    """Code, maths and references, by offset. Nothing is known of an `OPAQUE` that is not here."""
    emphases: Sequence[range] = ()
    """Bold and italic text, which may be words that are mentioned and not used."""
    landmarks: Sequence[Landmark] = ()

    def landmark(self, offset: int) -> str | None:
        index = bisect_right(self.landmarks, offset, key=lambda each: each.start)
        return self.landmarks[index - 1].name if index else None

    def section(self, span: range) -> "Prose":
        """Part of it as prose of its own. Landmarks are left to the whole."""
        if len(span) == len(self.text):
            return self
        return Prose(
            self.text[span.start : span.stop],
            _within(self.fragments, span),
            _within(self.skipped, span),
            {offset - span.start: each for offset, each in self.spans.items() if offset in span},
            _within(self.emphases, span),
        )

    def shown(self, start: int, end: int) -> str:
        """Part of the text for a person to read, with its code and maths."""
        return "".join(
            self.spans[offset].shown if offset in self.spans else character
            for offset, character in enumerate(self.text[start:end], start)
        ).replace(OPAQUE, "…")


def _within(ranges: Sequence[range], span: range) -> list[range]:
    first = bisect_right(ranges, span.start, key=lambda each: each.stop)
    stop = bisect_left(ranges, span.stop, key=lambda each: each.start)
    return [
        range(max(each.start - span.start, 0), min(each.stop, span.stop) - span.start)
        for each in ranges[first:stop]
    ]


@dataclass(frozen=True, slots=True)
class Position:
    """Counted from 1. Columns count code points."""

    line: int
    column: int


@dataclass(frozen=True, slots=True)
class Change:
    edit: Edit  # of a prose's text
    reason: str = ""  # for a format that can carry a comment


class TextContents(Protocol):
    """What the reader of a text format returns."""

    @property
    def prose(self) -> Sequence[Prose]:
        """One for most files; one a line for JSON Lines. `part` below is an index of this."""

    def span(self, part: int, start: int, end: int) -> range:
        """The source that some of the prose stands for."""

    def place(self, part: int, edit: Edit) -> list[Edit] | None:
        """The edits of the source that make an edit of the prose. None if they would harm it."""


@runtime_checkable
class AlignedContents(TextContents, Protocol):
    """One prose, whose edits share the room in a line, as in a table drawn with characters."""

    def place_together(self, edits: Sequence[Edit]) -> list[Edit]:
        """The sorted edits of the source that make as many of these as fit."""


class Contents(Protocol):
    """What the reader of a binary format returns."""

    @property
    def prose(self) -> Sequence[Prose]: ...

    def position(self, part: int, offset: int) -> Position:
        """Where in the file a character of the prose stands."""


class WritableContents(Contents, Protocol):
    def accepts(self, part: int, edit: Edit) -> bool:
        """Whether the edit can be made without harm to the file."""

    def rewritten(self, changes: Sequence[Sequence[Change]], track: bool) -> bytes:
        """The file with each part's accepted changes made or tracked, and all else as it was."""
