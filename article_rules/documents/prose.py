"""What every reader makes of a file: prose to check, and a way to put changes back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from article_rules.documents.edits import Edit
from article_rules.documents.spans import Span

OPAQUE = "\ufffc"
"""Stands in a sentence, as one word, for code, maths, a URL or a command."""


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

    def shown(self, start: int, end: int) -> str:
        """Part of the text for a person to read, with its code and maths."""
        return "".join(
            self.spans[offset].shown if offset in self.spans else character
            for offset, character in enumerate(self.text[start:end], start)
        ).replace(OPAQUE, "…")


@dataclass(frozen=True, slots=True)
class Position:
    """Counted from 1. Columns count code points."""

    line: int
    column: int


@dataclass(frozen=True, slots=True)
class Change:
    edit: Edit  # of a prose's text
    reason: str = ""  # for a format that can carry a comment


class Document(Protocol):
    @property
    def prose(self) -> Sequence[Prose]:
        """One for most files; one a line for JSON Lines. `part` below is an index of this."""

    def position(self, part: int, offset: int) -> Position:
        """Where in the file a character of the prose stands."""

    def accepts(self, part: int, edit: Edit) -> bool:
        """Whether the edit can be made without harm to the markup."""

    def rewritten(self, changes: Sequence[Sequence[Change]]) -> bytes:
        """The file with each part's accepted changes made, and all else as it was."""
