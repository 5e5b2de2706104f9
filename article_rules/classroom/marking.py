"""A passage cut into plain text and marks, for a page to show."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from article_rules.classroom.essay import Passage, is_change
from article_rules.documents.prose import OPAQUE
from article_rules.report import Note

# Control characters, and those that would turn the writing round.
_UNSHOWN = re.compile("[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
# A line that ends in the middle of a sentence.
_WRAPPED = re.compile(r"(?<=\S) *\r?\n *(?=[a-z])")


@dataclass(frozen=True, slots=True)
class Run:
    kind: Literal["plain", "removed", "added", "doubted"]
    text: str
    note: Note | None = None  # on the last run of its mark


def runs(passage: Passage, notes: Sequence[Note]) -> Iterator[Run]:
    """The passage with these of its notes marked."""
    prose, done = passage.prose, passage.start
    for note in notes:
        start, end, marks = (_change if is_change(note) else _doubt)(prose, note)
        if start >= done:
            yield Run("plain", shown(prose[done:start]))
            yield from marks
            done = end
    yield Run("plain", shown(prose[done : passage.end]))


def shown(text: str) -> str:
    return _UNSHOWN.sub("\ufffd", _WRAPPED.sub(" ", text).replace(OPAQUE, "…"))


def _change(prose: str, note: Note) -> tuple[int, int, list[Run]]:
    """Only the article is marked, as a teacher would: not the capital that moves with it."""
    written, edit, article = note.phrase.written, note.edit, note.suggestion.article
    spelt = re.search(f"(?i){article}", edit.replacement)
    added = Run("added", spelt[0] if spelt else article, note)
    if written is None:
        return edit.start, edit.start, [added, Run("plain", " ")]
    if not article:
        return written.start, written.end, [Run("removed", written.text, note)]
    return written.start, written.end, [Run("removed", written.text), added]


def _doubt(prose: str, note: Note) -> tuple[int, int, list[Run]]:
    phrase = note.phrase
    start = phrase.written.start if phrase.written else phrase.start
    return start, phrase.end, [Run("doubted", shown(prose[start : phrase.end]), note)]
