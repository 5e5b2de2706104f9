"""Word files: their prose, and corrections that keep all else, outright or as tracked changes."""

from bisect import bisect_right
from collections.abc import Sequence

from article_rules.documents.edits import Edit
from article_rules.documents.office.docx_package import Package
from article_rules.documents.office.docx_paragraphs import read_paragraphs
from article_rules.documents.office.docx_splices import splices
from article_rules.documents.office.docx_writing import SpliceWriter
from article_rules.documents.prose import Change, Position, Prose


class WordFile:
    def __init__(self, data: bytes, name: str) -> None:
        self._data, self._name = data, name
        self._paragraphs = read_paragraphs(Package(data, name))
        self._starts: list[int] = []
        texts, fragments, start = [], [], 0
        for paragraph in self._paragraphs:
            self._starts.append(start)
            if paragraph.fragment:
                fragments.append(range(start, start + paragraph.fragment))
            texts.append(paragraph.text + ("" if paragraph.runs_on else "\n\n"))
            start += len(texts[-1])
        self.prose = [Prose("".join(texts).removesuffix("\n\n"), fragments)]

    def position(self, part: int, offset: int) -> Position:
        """The paragraph's number stands for the line."""
        number = bisect_right(self._starts, offset)
        return Position(number, offset - self._starts[number - 1] + 1) if number else Position(1, 1)

    def accepts(self, part: int, edit: Edit) -> bool:
        if not self._paragraphs:
            return False
        index, local = self._located(edit)
        return splices(self._paragraphs[index], local) is not None

    def rewritten(self, changes: Sequence[Sequence[Change]], track: bool) -> bytes:
        """With `track`, changes are written as revisions, each with its reason as a comment."""
        text = self.prose[0].text
        wanted = [
            change
            for part in changes
            for change in part
            if text[change.edit.start : change.edit.end] != change.edit.replacement
            and self.accepts(0, change.edit)
        ]
        if not wanted:
            return self._data
        # Writing alters the XML, so it is done on a fresh reading.
        package = Package(self._data, self._name)
        paragraphs, writer = read_paragraphs(package), SpliceWriter(package, track)
        for change in wanted:
            index, edit = self._located(change.edit)
            paragraph = paragraphs[index]
            package.changing(paragraph.part)
            writer.add(splices(paragraph, edit) or [], change.reason, paragraph.host)
            for copy in paragraph.copies:
                writer.add(splices(copy, edit) or [], "", copy.host)
        writer.finish()
        return package.packed()

    def _located(self, edit: Edit) -> tuple[int, Edit]:
        index = bisect_right(self._starts, edit.start) - 1
        start = self._starts[index]
        return index, Edit(edit.start - start, edit.end - start, edit.replacement)
