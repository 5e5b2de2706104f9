"""Changes to a text, by offset."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Edit:
    """`text[:start] + replacement + text[end:]` makes the change."""

    start: int
    end: int
    replacement: str

    def widened(self, text: str, start: int, end: int) -> "Edit":
        """The same change to `text`, as an edit of a span that holds this one."""
        return Edit(start, end, text[start : self.start] + self.replacement + text[self.end : end])


def apply(text: str, edits: Iterable[Edit]) -> str:
    """Make `edits`, which are in the order of the text and do not overlap."""
    pieces, done = [], 0
    for edit in edits:
        pieces += [text[done : edit.start], edit.replacement]
        done = edit.end
    return "".join(pieces) + text[done:]


def apply_within(text: str, start: int, end: int, edits: Iterable[Edit]) -> str:
    """`text[start:end]` after `edits`, which lie within it."""
    moved = (Edit(edit.start - start, edit.end - start, edit.replacement) for edit in edits)
    return apply(text[start:end], moved)


def edit_parts(text: str, edit: Edit) -> list[Edit]:
    """The change of the article, and that of a later capital, between which markup may stand."""
    old, new = text[edit.start : edit.end], edit.replacement
    if old == new:
        return []
    if not (old and new and old[-1] != new[-1] and old[-1].lower() == new[-1].lower()):
        return [edit]
    capital = Edit(edit.end - 1, edit.end, new[-1])
    old, new = old[:-1], new[:-1]
    while old and new and old[-1] == new[-1]:
        old, new = old[:-1], new[:-1]
    return [Edit(edit.start, edit.start + len(old), new), capital] if old or new else [capital]
