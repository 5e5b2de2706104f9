"""A report on one version of a buffer, placed as the editor counts."""

from collections.abc import Iterable
from dataclasses import dataclass

from lsprotocol import types

from article_rules.correcting.status import Status
from article_rules.documents.document import Document
from article_rules.documents.edits import Edit
from article_rules.report import Note
from article_rules.server.lsp.buffer import Buffer
from article_rules.server.lsp.ignore_line import Ignoring, ignoring
from article_rules.server.lsp.positions import Positions
from article_rules.server.lsp.projects import Project
from article_rules.server.lsp.settings import Settings

SOURCE = "articles"


@dataclass(frozen=True, slots=True)
class Mark:
    """An underlined phrase, with its article if it has one."""

    note: Note
    span: range  # in the source
    diagnostic: types.Diagnostic


class Advice:
    def __init__(
        self,
        buffer: Buffer,
        project: Project,
        document: Document,
        settings: Settings,
        encoding: str,
    ) -> None:
        self.buffer, self.project = buffer, project
        self.lang = settings.lang or project.checker.lang
        self.report = project.checker.check(
            document, doubts=settings.doubts, lang=self.lang, memo=buffer.memo
        )
        self._positions = Positions(buffer.text, encoding)
        self.marks = [self._mark(note, settings) for note in self.report.notes]
        self._ignorings: dict[range, Ignoring | None] = {}

    def touching(self, where: types.Range) -> list[Mark]:
        """The marks in a selection, or at a cursor: first those that it is not merely behind."""
        start, end = sorted(map(self._positions.offset, (where.start, where.end)))
        found = [mark for mark in self.marks if mark.span.start <= end and start <= mark.span.stop]
        return sorted(found, key=lambda mark: mark.span.stop == start)

    def ignoring(self, mark: Mark) -> Ignoring | None:
        """It takes a reading of the file, and an editor asks at every move of the cursor."""
        if mark.span not in self._ignorings:
            document, configuration = self.report.document, self.project.configuration
            self._ignorings[mark.span] = ignoring(document, mark.span, configuration)
        return self._ignorings[mark.span]

    def text_edits(self, edits: Iterable[Edit]) -> list[types.TextEdit]:
        return [
            types.TextEdit(self._positions.range(edit.start, edit.end), edit.replacement)
            for edit in sorted(edits, key=lambda edit: (edit.start, edit.end))
        ]

    def _mark(self, note: Note, settings: Settings) -> Mark:
        suggestion, written = note.suggestion, note.phrase.written
        start = written.start if written else note.edit.start
        span = self.report.document.span(suggestion.part, start, note.phrase.end)
        assert span is not None
        change = suggestion.status is Status.CHANGE
        diagnostic = types.Diagnostic(
            self._positions.range(span.start, span.stop),
            suggestion.reason.message,
            settings.change_severity if change else settings.doubt_severity,
            code=suggestion.reason.id,
            source=SOURCE,
        )
        return Mark(note, span, diagnostic)


def not_checked(message: str) -> types.Diagnostic:
    """At the top of the file. A dialog would come back with every keystroke."""
    first_line = types.Range(types.Position(0, 0), types.Position(1, 0))
    severity = types.DiagnosticSeverity.Information
    message = f"Not checked. {message}"
    return types.Diagnostic(first_line, message, severity, code="not-checked", source=SOURCE)
