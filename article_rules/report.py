"""What checking a document gives: its suggestions, placed in the source, and its correction."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from article_rules.analysis.phrase import Article, Phrase
from article_rules.correcting.editing import choose
from article_rules.correcting.findings import Finding
from article_rules.correcting.status import Status
from article_rules.documents.document import Document
from article_rules.documents.edits import Edit
from article_rules.documents.prose import Change
from article_rules.errors import ArticlesError, checked_path, checked_type
from article_rules.explain.suggestion import Suggestion
from article_rules.files.atomic import replacing
from article_rules.grammar.clues import Clues

if TYPE_CHECKING:
    from article_rules.correcting.wordings import Wording


@dataclass(frozen=True, slots=True, kw_only=True)
class Note(Change):
    """A change with all that is said of it. Under any other status, its edit changes nothing.

    Once complete it holds no verdict, which would keep the counts of a whole batch in memory.
    """

    phrase: Phrase
    noun: str  # the head, as a message names it
    suggestion: Suggestion
    complete: Callable[[], Change] | None = None  # if the suggestion is only an outline

    @classmethod
    def of(
        cls, finding: Finding, suggestion: Suggestion, complete: Callable[[], Change] | None = None
    ) -> Self:
        noun = Clues(finding.verdict).noun if finding.verdict else ""
        edit, reason = finding.choice.edit, suggestion.reason.message
        return cls(
            edit, reason, phrase=finding.phrase, noun=noun, suggestion=suggestion, complete=complete
        )


@dataclass(slots=True)
class Part:
    """What was found in one prose of a document, in the order of its text."""

    changes: list[Change] = field(default_factory=list)  # `Note`s, if explanations were wanted
    top: list[list["Wording"]] = field(default_factory=list)
    doubts: list[Edit] = field(default_factory=list)  # the place of each, listed or not
    words: int = 0


class Report:
    """What `Checker.check` returns. A change that would harm the markup is not in it.

    `words` is how many words of English were checked. `doubts` is how many doubts there are,
    whether or not the suggestions list them.
    """

    def __init__(self, document: Document, parts: Sequence[Part], explained: bool = True) -> None:
        self.document = document
        self.top = [versions for part in parts for versions in part.top]
        self.words = sum(part.words for part in parts)
        self.doubts = sum(
            document.accepts(number, place)
            for number, part in enumerate(parts)
            for place in part.doubts
        )
        self._explained = explained
        self._changes = [
            [self._placed(number, c) for c in part.changes if document.accepts(number, c.edit)]
            for number, part in enumerate(parts)
        ]

    @property
    def suggestions(self) -> list[Suggestion]:
        """In the order of the source."""
        return [note.suggestion for note in self.notes]

    @property
    def notes(self) -> list[Note]:
        """One for each suggestion. For this package's own use."""
        if not self._explained:
            raise ArticlesError("This report has no suggestions. Leave out explain=False.")
        notes = [change for part in self._changes for change in part if isinstance(change, Note)]
        # A footnote's prose comes after its paragraph's, though it stands inside it.
        return sorted(notes, key=_place_in_source)

    @property
    def corrected(self) -> str:
        """The source with the changes made. An error for a binary format."""
        return self.document.edited(self._written(Status.CHANGE))

    def to_bytes(self, *, track: bool = False) -> bytes:
        """The corrected file, in its own encoding. `track` is as for `write`."""
        return self.document.rewritten(self._saved(track), track=track)

    def write(self, path: str | os.PathLike[str], *, track: bool = False) -> None:
        """Save the corrected file. With `track`, as tracked changes with their reasons.

        The doubts that are listed then become comments, which change nothing. Plain text can be
        saved as .docx or .odt; any other change of format is an error.
        """
        target = Path(checked_path(path))
        data = self.document.saved_as(str(target), self._saved(track), track=track)
        with replacing(target) as temporary:
            temporary.write_bytes(data)

    def only(self, suggestions: Iterable[Suggestion]) -> "Report":
        """The report with just these of its suggestions."""
        notes = {note.suggestion: note for note in self.notes}
        parts = [Part() for _ in self._changes]
        chosen = {checked_type(each, Suggestion, "suggestion") for each in suggestions}
        for suggestion in sorted(chosen, key=lambda each: (each.start, each.end)):
            if suggestion not in notes:
                raise ArticlesError(
                    f'The suggestion for "{suggestion.phrase}" is not this report\'s.'
                )
            parts[suggestion.part].changes.append(notes[suggestion])
        report = Report(self.document, parts)
        report.words, report.doubts = self.words, self.doubts
        return report

    def completed(self, note: Note) -> Note:
        """With all of its suggestion. For this package's own use."""
        whole = self._placed(note.suggestion.part, note.complete()) if note.complete else note
        assert isinstance(whole, Note)
        return whole

    def edit_for(self, note: Note, article: str) -> Edit | None:
        """The edit of the prose that gives a note's phrase another article, if one can be made."""
        part = note.suggestion.part
        choice = choose(self.document.prose[part].text, note.phrase, Article.spelt(article))
        return choice.edit if choice and self.document.accepts(part, choice.edit) else None

    def _saved(self, track: bool) -> list[list[Change]]:
        return self._written(Status.CHANGE, Status.DOUBT) if track else self._written(Status.CHANGE)

    def _written(self, *statuses: Status) -> list[list[Change]]:
        return [
            [c for c in part if not isinstance(c, Note) or c.suggestion.status in statuses]
            for part in self._changes
        ]

    def _placed(self, part: int, change: Change) -> Change:
        if not isinstance(change, Note):
            return change
        document, suggestion, written = self.document, change.suggestion, change.phrase.written
        offset = written.start if written else change.edit.start
        position = document.position(part, offset)
        span = document.span(part, suggestion.start, suggestion.end)
        placed = replace(
            suggestion,
            alternatives=tuple(
                each
                for each in suggestion.alternatives
                if not each.number or document.accepts(part, each.edit)
            ),
            part=part,
            line=position.line,
            column=position.column,
            landmark=document.prose[part].landmark(offset),
            source_start=None if span is None else span.start,
            source_end=None if span is None else span.stop,
            source_edits=tuple(document.source_edits(part, change.edit) or ()),
        )
        return replace(change, suggestion=placed)


def _place_in_source(note: Note) -> tuple[int, str, int, int]:
    landmark = note.suggestion.landmark or ""  # by its length first, "page 9" precedes "page 10"
    return len(landmark), landmark, note.suggestion.line, note.suggestion.column


@dataclass(frozen=True, slots=True)
class Answer:
    """A text, its correction and the suggestions. Offsets count code points."""

    text: str
    corrected: str
    suggestions: tuple[Suggestion, ...]
    doubts: int  # listed or not
    words: int  # of English that were checked

    @classmethod
    def of(cls, report: Report) -> Self:
        """What `articles suggest --json` prints and the server sends."""
        text, suggestions = report.document.source or "", tuple(report.suggestions)
        return cls(text, report.corrected, suggestions, report.doubts, report.words)
