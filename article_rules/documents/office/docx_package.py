"""The parts of a Word file, and the links between them."""

import posixpath
import re
from collections.abc import Iterator
from itertools import count
from urllib.parse import unquote

from lxml import etree

from article_rules.documents.office.archive import Archive, Element, Refusals
from article_rules.errors import ArticlesError

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
W = f"{{{WORD}}}"
RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPES = "[Content_Types].xml"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_WORD_FILE = Refusals(
    "a Word file",
    'Open it in Word and save a copy as "Word Document (.docx)", without a password.',
)


class Package(Archive):
    def __init__(self, data: bytes, name: str) -> None:
        if data.startswith(_COMPOUND_FILE):
            raise ArticlesError(
                f"{name} has a password, or is in the old .doc format. {_WORD_FILE.cure}"
            )
        super().__init__(data, name, _WORD_FILE)
        self.main = self._target("", "officeDocument") or "word/document.xml"
        if self.root(self.main).tag != W + "document":
            raise self.refusal("is not a Word document, or is in the Strict Open XML format")

    def related(self, kind: str) -> str | None:
        """The document's part of this kind, such as "styles" or "footnotes"."""
        return self._target(self.main, kind)

    def add(self, kind: str) -> str:
        """Give the document an empty part of this kind."""
        folder = posixpath.dirname(self.main)
        names = (posixpath.join(folder, f"{kind}{number or ''}.xml") for number in count())
        part = next(name for name in names if name not in self)
        self.create(part, f'<w:{kind} xmlns:w="{WORD}"/>')
        types = self.changing(_TYPES)
        media = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"
        _append(types, "Override", PartName=f"/{part}", ContentType=media)
        if _links_of(self.main) not in self:
            self.create(_links_of(self.main), f'<Relationships xmlns="{RELATIONSHIPS}"/>')
        links = self.changing(_links_of(self.main))
        taken = {link.get("Id") for link in links}
        free = next(f"rId{number}" for number in count(1) if f"rId{number}" not in taken)
        target = posixpath.basename(part)
        _append(links, "Relationship", Id=free, Type=f"{KINDS}/{kind}", Target=target)
        return part

    def free_ids(self) -> Iterator[str]:
        """Numbers that no revision, comment or bookmark has, in any part."""
        taken = {
            found.decode()
            for part in self
            if part.endswith(".xml")
            for found in re.findall(rb""":id\s*=\s*["'](\d+)""", self.content(part))
        }
        return (number for number in map(str, count(1)) if number not in taken)

    def _target(self, source: str, kind: str) -> str | None:
        if _links_of(source) not in self:
            return None
        for link in self.root(_links_of(source)):
            if link.get("Type", "").endswith(f"/{kind}") and link.get("TargetMode") != "External":
                path = posixpath.join(posixpath.dirname(source), unquote(link.get("Target", "")))
                return posixpath.normpath(path).lstrip("/")
        return None


def value(element: Element | None, name: str) -> str | None:
    """The setting `name` among an element's children: "" if it has no value, None if absent."""
    setting = None if element is None else child(element, name)
    return None if setting is None else setting.get(W + "val", "")


def child(element: Element, name: str) -> Element | None:
    return next(element.iterchildren(W + name), None)


def _links_of(part: str) -> str:
    folder, file = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{file}.rels")


def _append(parent: Element, name: str, **attributes: str) -> None:
    etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name), attributes)
