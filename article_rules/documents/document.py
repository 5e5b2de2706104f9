"""A file of any format: its prose, where that stands in the source, and the way back."""

import os
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TypedDict, Unpack, cast

from article_rules.documents.edits import Edit, apply
from article_rules.documents.formats import Format, chosen_format, format_by_opening
from article_rules.documents.lines import Lines
from article_rules.documents.outputs import output_format
from article_rules.documents.prose import (
    AlignedContents,
    Change,
    Contents,
    Position,
    Prose,
    TextContents,
    WritableContents,
)
from article_rules.errors import ArticlesError, checked_list, checked_path, checked_type
from article_rules.files.decoding import Decoded, decode
from article_rules.files.inputs import Input
from article_rules.files.limits import check_size

Changes = Sequence[Sequence[Change]]
"""For each part of a document."""


class LatexNames(TypedDict, total=False):
    """Macros and environments that hold prose, or else code or maths, however they look."""

    latex_prose: Sequence[str]
    latex_code: Sequence[str]


class Document(ABC):
    """A file or a text to check. Make one with `read`, `from_bytes` or `from_text`."""

    name: str
    format: Format
    source: str | None
    """The text with its markup. None for a binary format."""
    prose: Sequence[Prose]
    """One for most files; one a line for JSON Lines. A `part` is an index of this."""
    size: int
    """In bytes, or for a text that was never a file in characters."""
    unread: str = ""
    """What of it could not be read, such as scanned pages, as a message."""

    @staticmethod
    def read(
        path: str | os.PathLike[str],
        format: str | None = None,
        encoding: str | None = None,
        **names: Unpack[LatexNames],
    ) -> "Document":
        """Without `format`, the extension decides, or failing that how the text opens."""
        file = Path(checked_path(path))
        return Document.from_bytes(Input(file, file).data(), str(file), format, encoding, **names)

    @staticmethod
    def from_bytes(
        data: bytes,
        name: str,
        format: str | None = None,
        encoding: str | None = None,
        **names: Unpack[LatexNames],
    ) -> "Document":
        """As `read`, for a file of this name that is in memory."""
        check_size(len(checked_type(data, bytes, "data")), checked_type(name, str, "name"))
        chosen = chosen_format(name, format)
        if chosen and chosen.binary:
            return _Binary(data, name, chosen)
        decoded = decode(data, name, encoding)
        return _Text(decoded, chosen or format_by_opening(decoded.text), len(data), names)

    @staticmethod
    def from_text(
        text: str, format: str = "text", *, name: str = "the text", **names: Unpack[LatexNames]
    ) -> "Document":
        decoded = Decoded(checked_type(text, str, "text"), "utf-8", b"", name)
        chosen = chosen_format(name, format) or format_by_opening(text)
        if chosen.binary:
            raise ArticlesError(
                f"{chosen.name} is a binary format. Use Document.read or from_bytes."
            )
        return _Text(decoded, chosen, len(text), names)

    @abstractmethod
    def position(self, part: int, offset: int) -> Position:
        """Where in the file a character of the prose stands."""

    @abstractmethod
    def accepts(self, part: int, edit: Edit) -> bool:
        """Whether an edit of the prose can be made without harm to the markup."""

    @abstractmethod
    def rewritten(self, changes: Changes, *, track: bool = False) -> bytes:
        """The file with those changes made that it accepts, and all else as it was."""

    def edited(self, changes: Changes) -> str:
        """As `rewritten`, but the source as text."""
        raise ArticlesError(f"{self.name} is a binary file, and no text. Use Report.write.")

    def span(self, part: int, start: int, end: int) -> range | None:
        """The source that some of the prose stands for. None for a binary format."""
        return None

    def source_edits(self, part: int, edit: Edit) -> list[Edit] | None:
        """What makes an edit of the prose in the source. None if nothing safely does."""
        return None

    def saved_as(self, target: str, changes: Changes, *, track: bool = False) -> bytes:
        """As `rewritten`, for a file of this name. Plain text can become an office file."""
        written = output_format(self.format, self.name, target, track=track)
        if written is self.format:
            return self.rewritten(changes, track=track)
        from article_rules.documents.office.from_text import office_file

        accepted = [change for change in changes[0] if self.accepts(0, change.edit)]
        return office_file(self.source or "", accepted, written.name, target, track=track)

    def require_writable(self, target: str | None = None, *, track: bool = False) -> None:
        output_format(self.format, self.name, target, track=track)


class _Text(Document):
    def __init__(self, decoded: Decoded, format: Format, size: int, names: LatexNames) -> None:
        self._decoded = decoded
        given = names.items() if format.name == "latex" else ()
        options = {key: checked_list(value, key, "a name") for key, value in given}
        self._contents: TextContents = format.load_reader()(decoded, decoded.name, **options)
        self.name, self.format, self.size = decoded.name, format, size
        self.source, self.prose = decoded.text, self._contents.prose

    @cached_property
    def _lines(self) -> Lines:
        return Lines(self._decoded.text)

    def position(self, part: int, offset: int) -> Position:
        return self._lines.position(self.span(part, offset, offset).start)

    def accepts(self, part: int, edit: Edit) -> bool:
        return self.source_edits(part, edit) is not None

    def rewritten(self, changes: Changes, *, track: bool = False) -> bytes:
        self.require_writable(track=track)
        return self._decoded.encode(self.edited(changes))

    def edited(self, changes: Changes) -> str:
        if isinstance(self._contents, AlignedContents):
            together = self._contents.place_together([change.edit for change in changes[0]])
            return apply(self._decoded.text, together)
        edits = [
            edit
            for part, made in enumerate(changes)
            for change in made
            for edit in self.source_edits(part, change.edit) or ()
        ]
        # A footnote is read after its paragraph, so the prose's order is not the source's.
        return apply(self._decoded.text, sorted(edits, key=lambda edit: (edit.start, edit.end)))

    def span(self, part: int, start: int, end: int) -> range:
        return self._contents.span(part, start, end)

    def source_edits(self, part: int, edit: Edit) -> list[Edit] | None:
        return self._contents.place(part, edit)


class _Binary(Document):
    def __init__(self, data: bytes, name: str, format: Format) -> None:
        self._contents: Contents = format.load_reader()(data, name)
        self.name, self.format, self.size = name, format, len(data)
        self.source, self.prose = None, self._contents.prose
        self.unread = getattr(self._contents, "unread", "")

    def position(self, part: int, offset: int) -> Position:
        return self._contents.position(part, offset)

    def accepts(self, part: int, edit: Edit) -> bool:
        """What is never written comes to no harm."""
        return not self.format.writable or self._writable.accepts(part, edit)

    def rewritten(self, changes: Changes, *, track: bool = False) -> bytes:
        self.require_writable(track=track)
        return self._writable.rewritten(changes, track)

    @property
    def _writable(self) -> WritableContents:
        return cast(WritableContents, self._contents)
