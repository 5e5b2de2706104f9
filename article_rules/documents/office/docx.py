"""Word files."""

from article_rules.documents.office.contents import OfficeContents
from article_rules.documents.office.docx_package import Package
from article_rules.documents.office.docx_paragraphs import read_paragraphs
from article_rules.documents.office.docx_writing import WordWriter


def read_docx(data: bytes, name: str) -> OfficeContents:
    return OfficeContents(data, lambda: _WordFile(data, name))


class _WordFile:
    def __init__(self, data: bytes, name: str) -> None:
        self._package = Package(data, name)
        self.paragraphs = read_paragraphs(self._package)

    def writer(self, track: bool) -> WordWriter:
        return WordWriter(self._package, track)
