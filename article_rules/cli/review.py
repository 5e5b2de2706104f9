"""Taking the files on a command line through the checker, with progress and failures."""

import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from article_rules.cli.file_options import FileOptions, offering_encoding
from article_rules.cli.options import Configured
from article_rules.cli.views.progress import Bar
from article_rules.cli.views.terminal import one_line, report, write
from article_rules.documents.document import Document
from article_rules.documents.formats import SUFFIXES, WRITABLE_SUFFIXES
from article_rules.documents.unread import is_passed_over, not_read
from article_rules.errors import ArticlesError, UnreadableError
from article_rules.files.inputs import Input, find_inputs

if TYPE_CHECKING:
    from article_rules.report import Report

SHARED_FROM_BYTES = 500_000
"""With less text, starting other processes takes longer than they save."""


@dataclass(frozen=True)
class File:
    input: Input
    data: bytes
    document: Document

    @cached_property
    def characters(self) -> int:
        return sum(len(each.text) for each in self.document.prose)


class Review:
    """A file that fails is reported and counted, and the others are still done."""

    def __init__(
        self,
        paths: Sequence[str],
        files: FileOptions,
        settings: Configured,
        *,
        writing: bool = False,
    ) -> None:
        self._files, self._settings = files, settings
        suffixes = WRITABLE_SUFFIXES if writing else SUFFIXES
        passes_over = partial(is_passed_over, writing=writing)
        self._found = find_inputs(paths, suffixes, settings.configuration.excludes, passes_over)
        self._passed_over = list(self._found.passed_over)
        self.checker = settings.checker()
        self.inputs = self._found.inputs
        self.errors: list[tuple[Input | None, ArticlesError]] = []  # None: the path gave no file
        self._size = sum(item.size for item in self.inputs)
        self._bar = Bar(self._size)
        self._waiting: deque[File] = deque()  # read, and not yet handled
        self._unchecked: deque[File] = deque()  # the last of those, not yet in the bytes done
        self._bytes_done = self._characters = 0

    @property
    def failures(self) -> int:
        return len(self.errors)

    def run(
        self,
        handle: Callable[[File, "Report"], None],
        *,
        admit: Callable[[File], None] = lambda file: None,
        **options: Any,
    ) -> None:
        """Call `handle` with each file's report. `admit` may refuse a file before the work.

        The `options` are those of `Checker.check_all`.
        """
        for error in self._found.errors:
            self._fail(None, error)
        for name in self._found.excluded:
            self.tell(f"Skipped {name}: {self._settings.configuration.file} excludes it.")
        reports = self.checker.check_all(
            self._documents(admit), jobs=self._jobs(), progress=self._advance, **options
        )
        try:
            with closing(reports):
                for each in reports:
                    file = self._waiting.popleft()
                    self._tell_unread(file, each)
                    try:
                        handle(file, each)
                    except ArticlesError as error:
                        self._fail(file.input, error)
                    if self._unchecked and self._unchecked[0] is file:
                        self._count_checked()
                    self._show_progress(file.input.name)
        finally:
            self._bar.hide()
        if self._passed_over:
            self.tell(not_read(self._passed_over))

    def print(self, output: str | bytes) -> None:
        if output and sys.stdout.isatty():
            with self._bar.aside():
                write(output)
        elif output:
            write(output)

    def tell(self, message: str) -> None:
        with self._bar.aside():
            print(one_line(message), file=sys.stderr)

    def _tell_unread(self, file: File, report: "Report") -> None:
        if file.document.unread:
            self.tell(file.document.unread)
        if not report.words:
            self.tell(f"{file.input.name}: no English was checked, as none was found.")

    def _jobs(self) -> int:
        # PyTorch uses all cores by itself, and each process would hold its own copy of a model.
        heavy = self._settings.lm or self._settings.parser != "embedded"
        if self._size < SHARED_FROM_BYTES or (heavy and not self._files.jobs):
            return 1
        from article_rules.rules.build.workers import all_cores

        return self._files.jobs or all_cores()

    def _documents(self, admit: Callable[[File], None]) -> Iterator[Document]:
        unreadable = 0
        for item in self.inputs:
            try:
                admit(file := self._read(item))
            except ArticlesError as error:
                # A thesis's figures are often PDFs, and must not fail a run that reads the rest.
                met = item.in_folder and isinstance(error, UnreadableError)
                unreadable += met
                if met and unreadable < len(self.inputs):
                    self._passed_over.append(Path(item.name))
                    self.tell(str(error))
                else:
                    self._fail(item, error)
                self._bytes_done += item.size
            else:
                self._waiting.append(file)
                self._unchecked.append(file)
                yield file.document

    def _read(self, item: Input) -> File:
        if item.path is None:
            self._bar.hide()  # Someone may be typing.
        data = item.data()
        self._bar.expect(len(data) - item.size)
        self._show_progress(item.name)
        self._bar.show()
        how = self._files
        names = self._settings.configuration.document_arguments()
        with offering_encoding():
            document = Document.from_bytes(data, item.name, how.format, how.encoding, **names)
        return File(item, data, document)

    def _advance(self, characters: int) -> None:
        self._characters += characters
        while self._unchecked and self._characters >= self._unchecked[0].characters:
            self._count_checked()
        self._show_progress(self._waiting[-1].input.name)

    def _count_checked(self) -> None:
        file = self._unchecked.popleft()
        self._bytes_done += len(file.data)
        self._characters = max(self._characters - file.characters, 0)

    def _show_progress(self, name: str) -> None:
        """The bar counts bytes, of which a file with much markup has many for each character."""
        done = self._bytes_done
        if self._unchecked:
            file = self._unchecked[0]
            name = file.input.name
            done += len(file.data) * self._characters // max(file.characters, 1)
        self._bar.update(name, done)

    def _fail(self, item: Input | None, error: ArticlesError) -> None:
        self.errors.append((item, error))
        with self._bar.aside():
            report(error)
