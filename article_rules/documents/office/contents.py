"""An office file's prose, and corrections that keep all else, outright or as tracked changes."""

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from itertools import accumulate
from typing import Protocol

from article_rules.documents.directives import merged
from article_rules.documents.edits import Edit
from article_rules.documents.office.paragraphs import Paragraph
from article_rules.documents.office.splices import NOT_IN_A_RUN, Splice, bounds, splices
from article_rules.documents.prose import Change, Position, Prose

AUTHOR = "articles"

_PHRASE_OPENING = re.compile(r"\s*+(?:(?:an?|the)\s++)?[^\w\ufffc]*+[\w\ufffc'’-]*", re.IGNORECASE)
_QUOTED_CHARACTERS = 25


class SpliceWriter(Protocol):
    def add(self, paragraph: Paragraph, splices: list[Splice], comment: list[str]) -> None:
        """One change, with the lines of its comment. Changes come in the order of the text."""

    def packed(self) -> bytes:
        """The file, once every change is added."""


class OfficeFile(Protocol):
    @property
    def paragraphs(self) -> list[Paragraph]: ...

    def writer(self, track: bool) -> SpliceWriter: ...


class OfficeContents:
    def __init__(self, data: bytes, read: Callable[[], OfficeFile]) -> None:
        self._data, self._read = data, read
        self._paragraphs = read().paragraphs
        texts = [each.text + ("" if each.runs_on else "\n\n") for each in self._paragraphs]
        self._starts = list(accumulate(map(len, texts), initial=0))[:-1]
        fragments, spans, stressed = [], {}, []
        for start, paragraph in zip(self._starts, self._paragraphs, strict=True):
            if paragraph.fragment:
                fragments.append(range(start, start + paragraph.fragment))
            for stretch in paragraph.stretches:
                offset = start + stretch.start
                if stretch.span:
                    spans[offset] = stretch.span
                elif stretch.look and stretch.look.stressed:
                    stressed.append((offset, offset + len(stretch.text)))
        text = "".join(texts).removesuffix("\n\n")
        self.prose = [Prose(text, fragments, spans=spans, emphases=merged(stressed))]

    def position(self, part: int, offset: int) -> Position:
        """The paragraph's number stands for the line."""
        number = bisect_right(self._starts, offset)
        return Position(number, offset - self._starts[number - 1] + 1) if number else Position(1, 1)

    def offset(self, position: Position) -> int:
        return self._starts[position.line - 1] + position.column - 1

    def accepts(self, part: int, edit: Edit) -> bool:
        if not self._paragraphs:
            return False
        index, local = self._located(edit)
        return splices(self._paragraphs[index], local) is not None

    def rewritten(self, changes: Sequence[Sequence[Change]], track: bool) -> bytes:
        """With `track`, changes are written as revisions, each with its reason as a comment.

        A change that alters nothing, as a doubt's, is then a comment alone.
        """
        wanted = [
            change
            for change in changes[0]
            if (self._alters(change.edit) or (track and change.reason))
            and self.accepts(0, change.edit)
        ]
        if not wanted:
            return self._data
        file = self._read()  # Writing alters the XML, so it is done on a fresh reading.
        writer = file.writer(track)
        for change in wanted:
            index, edit = self._located(change.edit)
            paragraph = file.paragraphs[index]
            comment = _comment(paragraph, edit, change.reason) if track else []
            if self._alters(change.edit):
                writer.add(paragraph, splices(paragraph, edit) or [], comment)
                for copy in paragraph.copies:
                    writer.add(copy, splices(copy, edit) or [], [])
            else:
                writer.add(paragraph, bounds(paragraph, _subject(paragraph.text, edit)), comment)
        return writer.packed()

    def _alters(self, edit: Edit) -> bool:
        return self.prose[0].text[edit.start : edit.end] != edit.replacement

    def _located(self, edit: Edit) -> tuple[int, Edit]:
        index = bisect_right(self._starts, edit.start) - 1
        start = self._starts[index]
        return index, Edit(edit.start - start, edit.end - start, edit.replacement)


def now() -> str:
    """The date of a revision or a comment."""
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def _subject(text: str, edit: Edit) -> range:
    """What a comment alone is about: at least the article's place and the word after it."""
    opening = _PHRASE_OPENING.match(text, edit.start)
    return range(edit.start, max(edit.end, opening.end() if opening else 0))


def _comment(paragraph: Paragraph, edit: Edit, reason: str) -> list[str]:
    lines = reason.splitlines()
    if lines and paragraph.aside:
        lines.insert(0, f"“{_words_around(paragraph.text, edit)}”")
    return [NOT_IN_A_RUN.sub("…", line.expandtabs(1)) for line in lines]


def _words_around(text: str, edit: Edit) -> str:
    start, end = max(edit.start - _QUOTED_CHARACTERS, 0), edit.end + _QUOTED_CHARACTERS
    before, after = text[start : edit.start], text[edit.end : end]
    if start:
        before = "… " + before.partition(" ")[2]
    if end < len(text):
        after = after.rpartition(" ")[0] + " …"
    return " ".join((before + edit.replacement + after).split())
