"""OpenDocument text."""

from article_rules.documents.office.archive import Archive, Refusals
from article_rules.documents.office.contents import OfficeContents
from article_rules.documents.office.odt_names import CONTENT, OFFICE
from article_rules.documents.office.odt_paragraphs import read_paragraphs
from article_rules.documents.office.odt_styles import Styles
from article_rules.documents.office.odt_writing import OpenDocumentWriter

_MANIFEST = "META-INF/manifest.xml"
_OPEN_DOCUMENT = Refusals(
    "an OpenDocument file",
    'Open it in LibreOffice and save a copy as "ODF Text Document (.odt)", without a password.',
)


def read_odt(data: bytes, name: str) -> OfficeContents:
    return OfficeContents(data, lambda: _OpenDocumentFile(data, name))


class _OpenDocumentFile:
    def __init__(self, data: bytes, name: str) -> None:
        archive = self._archive = Archive(data, name, _OPEN_DOCUMENT)
        if _MANIFEST in archive and b"encryption-data" in archive.content(_MANIFEST):
            raise archive.refusal("has a password")
        body = archive.root(CONTENT).find(f"{OFFICE}body/{OFFICE}text")
        if body is None:
            raise archive.refusal("is not a text document")
        self._body = body
        self.paragraphs = read_paragraphs(body, Styles(archive))

    def writer(self, track: bool) -> OpenDocumentWriter:
        return OpenDocumentWriter(self._archive, self._body, track)
