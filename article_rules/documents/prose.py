"""What every reader makes of a file: prose to check, and a way to put changes back."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from article_rules.documents.edits import Edit

OPAQUE = "\ufffc"
"""Stands in a sentence, as one unknown word, for code, maths, a URL or a command."""


@dataclass(frozen=True, slots=True)
class Prose:
    """Text without markup. Blank lines part its blocks. The ranges are sorted offsets in it."""

    text: str
    fragments: Sequence[range] = ()
    """Headings, captions, table cells and list items, which may go without articles."""
    skipped: Sequence[range] = ()
    """What the writer's comments ask to leave alone."""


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
