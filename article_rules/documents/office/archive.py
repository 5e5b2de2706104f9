"""The zip archive that an office file is, and the XML of its parts."""

import copy
import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from lxml import etree

from article_rules.errors import ArticlesError
from article_rules.files.limits import MOST_DEPTH, check_depth, check_size, check_unpacked

Element: TypeAlias = etree._Element

_BROKEN_ZIP = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, OverflowError, RuntimeError)


@dataclass(frozen=True, slots=True)
class Refusals:
    """What the messages about a bad file say of its format."""

    file: str  # "a Word file"
    cure: str


class Archive:
    """Parts are named in any letter case."""

    def __init__(self, data: bytes, name: str, refusals: Refusals) -> None:
        self._name, self._refusals = name, refusals
        self._trees: dict[str, Element] = {}
        self._changed: set[str] = set()
        check_size(len(data), name)
        try:
            self._members = self._unpack(data)
        except _BROKEN_ZIP as error:
            raise self.refusal(f"is damaged, or is not {refusals.file}") from error

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._members

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def content(self, part: str) -> bytes:
        """As it was read."""
        if part not in self:
            raise self.refusal(f"is damaged, or is not {self._refusals.file}: it lacks {part!r}")
        return self._members[part.lower()][1]

    def root(self, part: str) -> Element:
        key = part.lower()
        if key not in self._trees:
            self._trees[key] = self._parse(key)
        return self._trees[key]

    def changing(self, part: str) -> Element:
        """The part's XML, which `packed` will write anew."""
        self._changed.add(part.lower())
        return self.root(part)

    def create(self, part: str, content: str) -> None:
        self._members[part.lower()] = _member(part), content.encode()

    def packed(self) -> bytes:
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for key, (member, content) in self._members.items():
                if key in self._changed:
                    tree = self._trees[key].getroottree()
                    content = etree.tostring(tree, encoding="UTF-8", standalone=True)
                archive.writestr(copy.copy(member), content)
        return output.getvalue()

    def refusal(self, cause: str) -> ArticlesError:
        return ArticlesError(f"{self._name} {cause}. {self._refusals.cure}")

    def _unpack(self, data: bytes) -> dict[str, tuple[zipfile.ZipInfo, bytes]]:
        members = {}
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_unpacked(sum(member.file_size for member in archive.infolist()), self._name)
            for member in archive.infolist():
                if member.flag_bits & 1:
                    raise self.refusal("has a password")
                # Other methods, which office programs never use, unpack without a bound.
                usual = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
                if not usual or not member.filename or member.filename.lower() in members:
                    raise zipfile.BadZipFile
                with archive.open(member) as stream:
                    # With a length, so that an understated size cannot fill the memory.
                    members[member.filename.lower()] = member, stream.read(member.file_size + 1)
        return members

    def _parse(self, part: str) -> Element:
        content = self.content(part)
        check_size(len(content), f"The unpacked text of {self._name}")
        entities = self.refusal("declares XML entities, which office programs never write")
        if b"<!DOCTYPE" in content:
            raise entities
        parser = etree.XMLParser(
            resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
        )
        try:
            root = etree.fromstring(content, parser)
        except etree.XMLSyntaxError as error:
            if "depth" in str(error):
                check_depth(MOST_DEPTH + 1, self._name)
            raise self.refusal(f"is damaged: {part!r} is not well-formed XML") from error
        if root.getroottree().docinfo.internalDTD is not None:  # in UTF-16
            raise entities
        if root.xpath("/*" * (MOST_DEPTH + 1)):
            check_depth(MOST_DEPTH + 1, self._name)
        return root


def new_archive(parts: Mapping[str, str]) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for part, content in parts.items():
            archive.writestr(_member(part), content)
    return output.getvalue()


def empty_copy(element: Element) -> Element:
    return etree.Element(element.tag, {str(name): str(text) for name, text in element.items()})


def _member(part: str) -> zipfile.ZipInfo:
    member = zipfile.ZipInfo(part)
    # OpenDocument is recognised by this part's bytes, at a fixed place in the file.
    member.compress_type = zipfile.ZIP_STORED if part == "mimetype" else zipfile.ZIP_DEFLATED
    return member
