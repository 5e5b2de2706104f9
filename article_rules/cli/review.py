"""Taking files through the checker, as `check` and `correct` both do."""

import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from article_rules.analysis.batches import BATCH_CHARACTERS
from article_rules.cli.progress import Bar
from article_rules.cli.terminal import one_line, report, write
from article_rules.documents.formats import read_document
from article_rules.documents.inputs import Found, Input
from article_rules.documents.prose import Document
from article_rules.errors import ArticlesError

if TYPE_CHECKING:
    from article_rules.checker import Checker, Suggestion
    from article_rules.configuration import Configuration
    from article_rules.explain.findings import Finding


@dataclass(frozen=True, slots=True)
class Reading:
    """How the files are to be read."""

    format: str | None
    encoding: str | None
    track: bool = False


@dataclass(frozen=True, slots=True)
class File:
    input: Input
    data: bytes
    document: Document


@dataclass(frozen=True, slots=True)
class Note:
    """A finding that the document accepts and the configuration does not ignore."""

    part: int
    finding: "Finding"
    suggestion: "Suggestion | None"
    """Made only where a reason is needed: it costs more than the finding."""


class Review:
    """A file that fails is reported and counted, and the others are still done."""

    def __init__(
        self, found: Found, reading: Reading, checker: "Checker", configuration: "Configuration"
    ) -> None:
        self._found, self._reading = found, reading
        self._checker, self._configuration = checker, configuration
        self._bar = Bar(sum(item.size for item in found.inputs))
        self._bytes_done = 0
        self.failures = 0

    def run(
        self,
        handle: Callable[[File, Iterator[Note]], None],
        *,
        explained: bool,
        restore: bool = False,
    ) -> None:
        """Call `handle` with each file and its notes, which are found as it asks for them."""
        for error in self._found.errors:
            self._fail(error)
        for name in self._found.excluded:
            self.tell(f"Skipped {name}: {self._configuration.file} excludes it.")
        explained |= bool(self._configuration.ignore_reasons)
        try:
            for batch in self._batches():
                prose = (prose for file in batch for prose in file.document.prose)
                findings = self._checker._review(prose, restore=restore)
                for file in batch:
                    notes = self._notes(file, findings, explained)
                    try:
                        handle(file, notes)
                    except ArticlesError as error:
                        self._fail(error)
                        if file is not batch[-1]:
                            deque(notes, maxlen=0)  # The next file's findings come after these.
                    self._bytes_done += len(file.data)
        finally:
            self._bar.hide()

    def print(self, output: str | bytes) -> None:
        if output and sys.stdout.isatty():
            with self._bar.aside():
                write(output)
        elif output:
            write(output)

    def tell(self, message: str) -> None:
        with self._bar.aside():
            print(one_line(message), file=sys.stderr)

    def _fail(self, error: ArticlesError) -> None:
        self.failures += 1
        with self._bar.aside():
            report(error)

    def _batches(self) -> Iterator[Sequence[File]]:
        batch: list[File] = []
        size = 0
        for item in self._found.inputs:
            try:
                batch.append(self._read(item))
            except ArticlesError as error:
                self._fail(error)
                self._bytes_done += item.size
                continue
            size += len(batch[-1].data)
            if size >= BATCH_CHARACTERS:
                yield batch
                batch, size = [], 0
        if batch:
            yield batch

    def _read(self, item: Input) -> File:
        if item.path is None:
            self._bar.hide()  # Someone may be typing.
        data = item.data()
        self._bar.expect(len(data) - item.size)
        self._bar.update(item.name, self._bytes_done)
        self._bar.show()
        how = self._reading
        document = read_document(
            data, item.name, format=how.format, encoding=how.encoding, track=how.track
        )
        return File(item, data, document)

    def _notes(
        self, file: File, findings: "Iterator[Iterator[Finding]]", explained: bool
    ) -> Iterator[Note]:
        document, configuration = file.document, self._configuration
        bytes_each = len(file.data) / max(sum(len(prose.text) for prose in document.prose), 1)
        passed = 0
        for part, prose in enumerate(document.prose):
            text = prose.text
            self._bar.update(file.input.name, self._bytes_done + passed * bytes_each)
            for finding in next(findings):
                edit = finding.choice.edit
                reached = (passed + edit.start) * bytes_each
                self._bar.update(file.input.name, self._bytes_done + reached)
                if configuration.ignores_phrase(text, finding.phrase):
                    continue
                if not document.accepts(part, edit):
                    continue
                suggestion = self._checker._suggestion(text, finding) if explained else None
                if not (suggestion and suggestion.reason.id in configuration.ignore_reasons):
                    yield Note(part, finding, suggestion)
            passed += len(text)
