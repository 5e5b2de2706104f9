"""Quick fixes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from lsprotocol import types

from article_rules.correcting.status import Status
from article_rules.documents.edits import Edit
from article_rules.documents.prose import OPAQUE
from article_rules.explain.catalogue import say
from article_rules.server.lsp.advice import Advice, Mark
from article_rules.server.lsp.hover import one_line

IGNORE_PHRASE = "articles.ignorePhrase"
QUICK_FIX = "quickfix"
FIX_ALL = "source.fixAll.articles"
_MOST_MARKS = 8
"""Of a selection: a longer menu helps nobody."""


@dataclass(frozen=True, slots=True)
class Actions:
    advice: Advice
    versioned: bool  # the editor can refuse an edit that was made for an older text

    def offered(
        self, where: types.Range, context: types.CodeActionContext
    ) -> list[types.CodeAction]:
        actions: list[types.CodeAction] = []
        # Some editors name the diagnostics of the cursor's whole line.
        named = [diagnostic.range for diagnostic in context.diagnostics]
        marks = self.advice.touching(where)
        marks = marks or [mark for mark in self.advice.marks if mark.diagnostic.range in named]
        if marks and (not context.only or _is_asked_for(QUICK_FIX, context.only)):
            for mark in marks[:_MOST_MARKS]:
                actions += self._mends(mark)
            actions += [*self._ignore_line(marks[0]), *self._ignore_phrase(marks[0])]
            actions += self._fix_all(QUICK_FIX)
        if context.only and _is_asked_for(FIX_ALL, context.only):
            actions += self._fix_all(FIX_ALL)
        return actions

    def _mends(self, mark: Mark) -> Iterator[types.CodeAction]:
        report, lang = self.advice.report, self.advice.lang
        note = report.completed(mark.note)
        suggestion = note.suggestion
        if suggestion.status is Status.CHANGE:
            rest = report.document.prose[suggestion.part].shown(note.edit.end, note.phrase.end)
            title = self._title("write", words=note.edit.replacement + rest)
            yield self._action(title, suggestion.source_edits, mark, preferred=True)
        for other in suggestion.alternatives:
            edit = other.edit if other.number else report.edit_for(note, other.article)
            if edit and (other.number or other.article != suggestion.written):
                meaning = say("title", other.reason.id, lang)
                title = self._title("write-if", words=other.reading, meaning=meaning)
                edits = report.document.source_edits(suggestion.part, edit)
                yield self._action(title, edits or (), mark)

    def _ignore_line(self, mark: Mark) -> Iterator[types.CodeAction]:
        if way := self.advice.ignoring(mark):
            title = self._title("ignore-paragraph" if way.paragraph else "ignore-line")
            yield self._action(title, way.edits, mark)

    def _ignore_phrase(self, mark: Mark) -> Iterator[types.CodeAction]:
        phrase, part = mark.note.phrase, mark.note.suggestion.part
        prose = self.advice.report.document.prose[part]
        words = prose.text[phrase.written.start if phrase.written else phrase.start : phrase.end]
        # The list has no way to name code or maths.
        if (file := self.advice.project.own_file) and OPAQUE not in words:
            words = " ".join(words.split())
            title = self._title("ignore-phrase", words=words, file=file.name)
            command = types.Command(title, IGNORE_PHRASE, arguments=[self.advice.buffer.uri, words])
            yield types.CodeAction(title, QUICK_FIX, [mark.diagnostic], command=command)

    def _fix_all(self, kind: str) -> Iterator[types.CodeAction]:
        changes = [each for each in self.advice.report.suggestions if each.status is Status.CHANGE]
        if changes:
            title = self._title("fix-all", count=f"{len(changes):,}")
            edit = self._edit(edit for change in changes for edit in change.source_edits)
            yield types.CodeAction(title, kind, edit=edit)

    def _title(self, key: str, **values: str) -> str:
        values = {name: one_line(value) for name, value in values.items()}
        return say("editor", key, self.advice.lang, **values)

    def _action(
        self, title: str, edits: Iterable[Edit], mark: Mark, preferred: bool = False
    ) -> types.CodeAction:
        return types.CodeAction(
            title, QUICK_FIX, [mark.diagnostic], preferred or None, edit=self._edit(edits)
        )

    def _edit(self, edits: Iterable[Edit]) -> types.WorkspaceEdit:
        text_edits, buffer = self.advice.text_edits(edits), self.advice.buffer
        if not self.versioned:
            return types.WorkspaceEdit(changes={buffer.uri: text_edits})
        document = types.OptionalVersionedTextDocumentIdentifier(buffer.uri, buffer.version)
        return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(document, text_edits)])


def _is_asked_for(kind: str, kinds: Sequence[str]) -> bool:
    """Each kind takes in those below it: "source" asks for "source.fixAll.articles" too."""
    return any(each in ("", kind) or kind.startswith(each + ".") for each in kinds)
