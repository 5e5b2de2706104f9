"""A document as the page shows it: one text, with the suggestions at their places in that."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import accumulate

from article_rules.documents.edits import Edit, apply
from article_rules.documents.prose import OPAQUE, Prose
from article_rules.explain.suggestion import Alternative, Suggestion
from article_rules.report import Note, Report

_BETWEEN_PARTS = "\n\n"
# A textarea would drop a carriage return, and every place after it would be out by one.
_NOT_SHOWN_AS_IT_IS = re.compile(rf"{OPAQUE}|\r\n?")


class Sheet:
    def __init__(self, report: Report) -> None:
        self._report = report
        self._parts: list[_Part] = []
        start = 0
        for prose in report.document.prose:
            self._parts.append(_Part(prose, start))
            start += len(self._parts[-1].text) + len(_BETWEEN_PARTS)
        self.text = _BETWEEN_PARTS.join(part.text for part in self._parts).rstrip("\n")

    def suggestions(self) -> Iterator[dict[str, object]]:
        """As for a text, but each candidate has the `change` that makes it in the file."""
        for note, suggestion in zip(self._report.notes, self._report.suggestions, strict=True):
            part = self._parts[suggestion.part]
            yield {
                **asdict(suggestion),
                "start": part.place(suggestion.start),
                "end": part.place(suggestion.end),
                "phrase": part.phrase(suggestion),
                "change": _change(suggestion.part, note.edit, suggestion.reason.message),
                "alternatives": list(self._alternatives(note, suggestion)),
            }

    def _alternatives(self, note: Note, suggestion: Suggestion) -> Iterator[dict[str, object]]:
        """Those that the markup leaves room for."""
        part = self._parts[suggestion.part]
        for other in suggestion.alternatives:
            if edit := self._narrow_edit(note, other):
                start, end = part.place(other.edit.start), part.place(other.edit.end)
                yield {
                    **asdict(other),
                    "edit": asdict(Edit(start, end, other.edit.replacement)),
                    "change": _change(suggestion.part, edit, other.reason.message),
                }

    def _narrow_edit(self, note: Note, other: Alternative) -> Edit | None:
        return other.edit if other.number else self._report.edit_for(note, other.article)


def _change(part: int, edit: Edit, reason: str) -> dict[str, object]:
    return {"part": part, **asdict(edit), "reason": reason}


class _Part:
    """One prose, with its code and maths spelt out and its pages or cells named."""

    def __init__(self, prose: Prose, start: int) -> None:
        self._prose = prose
        edits = _for_reading(prose)
        self.text = apply(prose.text, edits)
        self._ends = [edit.end for edit in edits]
        growths = (len(edit.replacement) - (edit.end - edit.start) for edit in edits)
        self._shifts = list(accumulate(growths, initial=start))

    def place(self, offset: int) -> int:
        """On the sheet, and after the name of a page that begins there."""
        return offset + self._shifts[bisect_left(self._ends, offset + 1)]

    def phrase(self, suggestion: Suggestion) -> str:
        start = self._prose.text.find(suggestion.phrase, suggestion.start)
        if start < 0:
            return suggestion.phrase
        return self._prose.shown(start, start + len(suggestion.phrase))


def _for_reading(prose: Prose) -> Sequence[Edit]:
    names = (Edit(each.start, each.start, f"[{each.name}] ") for each in prose.landmarks)
    spelt = (
        Edit(*found.span(), prose.shown(*found.span()) if found[0] == OPAQUE else "\n")
        for found in _NOT_SHOWN_AS_IT_IS.finditer(prose.text)
    )
    return sorted([*names, *spelt], key=lambda edit: (edit.start, edit.end))
