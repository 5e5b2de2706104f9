"""The archive that a Word file is: its parts, their XML and the links between them."""

import copy
import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from itertools import count
from typing import TypeAlias
from urllib.parse import unquote

from lxml import etree

from article_rules.errors import ArticlesError
from article_rules.files.limits import MOST_DEPTH, check_depth, check_size, check_unpacked

Element: TypeAlias = etree._Element

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
W = f"{{{WORD}}}"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPES = "[Content_Types].xml"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_BROKEN_ZIP = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, OverflowError, RuntimeError)


class Package:
    def __init__(self, data: bytes, name: str) -> None:
        self._name = name
        self._trees: dict[str, Element] = {}
        self._changed: set[str] = set()
        check_size(len(data), name)
        if data.startswith(_COMPOUND_FILE):
            raise self._refusal("has a password, or is in the old .doc format")
        try:
            self._members = self._unpack(data)
        except _BROKEN_ZIP as error:
            raise self._refusal("is damaged, or is not a Word file") from error
        self.main = self._target("", "officeDocument") or "word/document.xml"
        if self.root(self.main).tag != W + "document":
            raise self._refusal("is not a Word document, or is in the Strict Open XML format")

    def root(self, part: str) -> Element:
        key = part.lower()
        if key not in self._trees:
            self._trees[key] = self._parse(key)
        return self._trees[key]

    def changing(self, part: str) -> Element:
        """The part's XML, which `packed` will write anew."""
        self._changed.add(part.lower())
        return self.root(part)

    def related(self, kind: str) -> str | None:
        """The document's part of this kind, such as "styles" or "footnotes"."""
        return self._target(self.main, kind)

    def add(self, kind: str) -> str:
        """Give the document an empty part of this kind."""
        folder = posixpath.dirname(self.main)
        names = (posixpath.join(folder, f"{kind}{number or ''}.xml") for number in count())
        part = next(name for name in names if name.lower() not in self._members)
        self._create(part, f'<w:{kind} xmlns:w="{WORD}"/>')
        types = self.changing(_TYPES)
        media = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"
        _append(types, "Override", PartName=f"/{part}", ContentType=media)
        if _links_of(self.main).lower() not in self._members:
            self._create(_links_of(self.main), f'<Relationships xmlns="{_RELATIONSHIPS}"/>')
        links = self.changing(_links_of(self.main))
        taken = {link.get("Id") for link in links}
        free = next(f"rId{number}" for number in count(1) if f"rId{number}" not in taken)
        target = posixpath.basename(part)
        _append(links, "Relationship", Id=free, Type=f"{_KINDS}/{kind}", Target=target)
        return part

    def free_ids(self) -> Iterator[str]:
        """Numbers that no revision, comment or bookmark has, in any part."""
        taken = {
            found.decode()
            for key, (_, content) in self._members.items()
            if key.endswith(".xml")
            for found in re.findall(rb""":id\s*=\s*["'](\d+)""", content)
        }
        return (number for number in map(str, count(1)) if number not in taken)

    def packed(self) -> bytes:
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for key, (member, content) in self._members.items():
                if key in self._changed:
                    tree = self._trees[key].getroottree()
                    content = etree.tostring(tree, encoding="UTF-8", standalone=True)
                archive.writestr(copy.copy(member), content)
        return output.getvalue()

    def _unpack(self, data: bytes) -> dict[str, tuple[zipfile.ZipInfo, bytes]]:
        members = {}
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_unpacked(sum(member.file_size for member in archive.infolist()), self._name)
            for member in archive.infolist():
                if member.flag_bits & 1:
                    raise self._refusal("has a password")
                # Other methods, which Word never uses, unpack without a bound.
                usual = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
                if not usual or not member.filename or member.filename.lower() in members:
                    raise zipfile.BadZipFile
                with archive.open(member) as stream:
                    # With a length, so that an understated size cannot fill the memory.
                    members[member.filename.lower()] = member, stream.read(member.file_size + 1)
        return members

    def _parse(self, key: str) -> Element:
        if key not in self._members:
            raise self._refusal(f"is damaged, or is not a Word file: it lacks {key!r}")
        content = self._members[key][1]
        check_size(len(content), f"The unpacked text of {self._name}")
        entities = self._refusal("declares XML entities, which Word never writes")
        if b"<!DOCTYPE" in content:
            raise entities
        parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True)
        try:
            root = etree.fromstring(content, parser)
        except etree.XMLSyntaxError as error:
            if "depth" in str(error):
                check_depth(MOST_DEPTH + 1, self._name)
            raise self._refusal(f"is damaged: {key!r} is not well-formed XML") from error
        if root.getroottree().docinfo.internalDTD is not None:  # in UTF-16
            raise entities
        if root.xpath("/*" * (MOST_DEPTH + 1)):
            check_depth(MOST_DEPTH + 1, self._name)
        return root

    def _target(self, source: str, kind: str) -> str | None:
        if _links_of(source).lower() not in self._members:
            return None
        for link in self.root(_links_of(source)):
            if link.get("Type", "").endswith(f"/{kind}") and link.get("TargetMode") != "External":
                path = posixpath.join(posixpath.dirname(source), unquote(link.get("Target", "")))
                return posixpath.normpath(path).lstrip("/")
        return None

    def _create(self, part: str, content: str) -> None:
        member = zipfile.ZipInfo(part)
        member.compress_type = zipfile.ZIP_DEFLATED
        self._members[part.lower()] = member, content.encode()

    def _refusal(self, cause: str) -> ArticlesError:
        return ArticlesError(
            f"{self._name} {cause}. "
            'Open it in Word and save a copy as "Word Document (.docx)", without a password.'
        )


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
