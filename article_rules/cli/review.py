"""Taking files through the checker, as `check` and `correct` both do."""

import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from article_rules.analysis.text.batches import BATCH_CHARACTERS
from article_rules.cli.finder import Finder, Note
from article_rules.cli.views.progress import Bar
from article_rules.cli.views.terminal import one_line, report, write
from article_rules.documents.document import Document
from article_rules.errors import ArticlesError
from article_rules.files.inputs import Found, Input

if TYPE_CHECKING:
    from article_rules.rules.build.workers import Map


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
    track: bool


Notes = Iterator[tuple[int, Note]]
"""Those that a document accepts, each with the index of its prose."""

SHARED_FROM_BYTES = 500_000
"""With less text, starting other processes takes longer than they save."""


class Review:
    """A file that fails is reported and counted, and the others are still done."""

    def __init__(self, found: Found, reading: Reading, finder: Finder, jobs: int | None) -> None:
        self._found, self._reading, self._finder = found, reading, finder
        self._checker = finder.make_checker()
        self._jobs = jobs if sum(item.size for item in found.inputs) >= SHARED_FROM_BYTES else 1
        self._bar = Bar(sum(item.size for item in found.inputs))
        self._bytes_done = 0
        self.failures = 0

    def run(self, handle: Callable[[File, Notes], None]) -> None:
        """Call `handle` with each file and its notes, which are found as it asks for them."""
        for error in self._found.errors:
            self._fail(error)
        for name in self._found.excluded:
            self.tell(f"Skipped {name}: {self._finder.configuration.file} excludes it.")
        try:
            if self._jobs == 1:
                self._run(handle, None, BATCH_CHARACTERS)
            else:
                from article_rules.rules.build.workers import all_cores, workers

                jobs = self._jobs or all_cores()
                with workers(jobs) as run:
                    self._run(handle, run if jobs > 1 else None, 10 * jobs * BATCH_CHARACTERS)
        finally:
            self._bar.hide()

    def _run(self, handle: Callable[[File, Notes], None], run: "Map | None", size: int) -> None:
        for batch in self._batches(size):
            prose = [prose for file in batch for prose in file.document.prose]
            if run and len(prose) > 1:
                found = self._finder.shared_out(run, prose)
            else:
                found = self._finder.notes(self._checker, prose)
            for file in batch:
                notes = self._notes(file, found)
                try:
                    handle(file, notes)
                except ArticlesError as error:
                    self._fail(error)
                    if file is not batch[-1]:
                        deque(notes, maxlen=0)  # The next file's findings come after these.
                self._bytes_done += len(file.data)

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

    def _batches(self, most: int) -> Iterator[Sequence[File]]:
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
            if size >= most:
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
        document = Document.from_bytes(data, item.name, format=how.format, encoding=how.encoding)
        return File(item, data, document, how.track)

    def _notes(self, file: File, found: Iterator[Iterator[Note]]) -> Notes:
        document = file.document
        bytes_each = len(file.data) / max(sum(len(prose.text) for prose in document.prose), 1)
        passed = 0
        for part, prose in enumerate(document.prose):
            self._bar.update(file.input.name, self._bytes_done + passed * bytes_each)
            for note in next(found):
                reached = (passed + note.offset) * bytes_each
                self._bar.update(file.input.name, self._bytes_done + reached)
                if document.accepts(part, note.edit):
                    yield part, note
            passed += len(prose.text)
