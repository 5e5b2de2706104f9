"""Plain text as a new office file with its corrections, a paragraph for each line."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape

from article_rules.documents.edits import Edit, edit_parts
from article_rules.documents.lines import LINE_BREAK, Lines
from article_rules.documents.office.archive import new_archive
from article_rules.documents.office.docx import read_docx
from article_rules.documents.office.docx_package import KINDS, RELATIONSHIPS, WORD
from article_rules.documents.office.odt import read_odt
from article_rules.documents.office.odt_names import CONTENT, NAMESPACES
from article_rules.documents.prose import Change

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_ODT_TYPE = "application/vnd.oasis.opendocument.text"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'


def office_file(
    text: str, changes: Sequence[Change], format: str, name: str, *, track: bool
) -> bytes:
    """`format` is "docx" or "odt". The changes are of `text`."""
    new, read = (_new_docx, read_docx) if format == "docx" else (_new_odt, read_odt)
    rows = [escape(row, quote=False) for row in LINE_BREAK.split(_NOT_IN_XML.sub(" ", text))]
    document = read(new(rows if rows[-1] else rows[:-1]), name)
    lines, moved = Lines(text), []
    for change in _within_lines(text, changes):
        edit = change.edit
        start = document.offset(lines.position(edit.start))
        edit = Edit(start, start + edit.end - edit.start, edit.replacement)
        moved.append(replace(change, edit=edit))
    return document.rewritten([moved], track)


def _within_lines(text: str, changes: Sequence[Change]) -> Iterator[Change]:
    for change in changes:
        edit = change.edit
        if (end := LINE_BREAK.search(text, edit.start, edit.end)) is None:
            yield change
        elif parts := edit_parts(text, edit):
            yield replace(change, edit=parts[0])
            yield from map(Change, parts[1:])
        else:
            yield replace(
                change, edit=Edit(edit.start, end.start(), text[edit.start : end.start()])
            )


def _new_docx(rows: list[str]) -> bytes:
    opening = '<w:t xml:space="preserve">'
    runs = (row.replace("\t", f"</w:t><w:tab/>{opening}") for row in rows)
    body = "".join(f"<w:p><w:r>{opening}{run}</w:t></w:r></w:p>" for run in runs)
    # Without these, Word shows ten-point Times in the mode of Word 2007.
    styles = (
        '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/>'
        '<w:sz w:val="24"/><w:lang w:val="en-US"/></w:rPr></w:rPrDefault></w:docDefaults>'
    )
    settings = (
        '<w:compat><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    )
    contents = {"document": f"<w:body>{body}</w:body>", "styles": styles, "settings": settings}
    types = "".join(
        f'<Override PartName="/word/{kind}.xml" '
        f'ContentType="{_WORD_TYPE}.{kind}{".main" if kind == "document" else ""}+xml"/>'
        for kind in contents
    )
    parts = {
        "[Content_Types].xml": (
            '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
            '<Default Extension="rels" '
            'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>'
        ),
        "_rels/.rels": _links(officeDocument="word/document.xml"),
        "word/_rels/document.xml.rels": _links(styles="styles.xml", settings="settings.xml"),
    }
    for kind, content in contents.items():
        parts[f"word/{kind}.xml"] = f'<w:{kind} xmlns:w="{WORD}">{content}</w:{kind}>'
    return new_archive({part: _DECLARATION + content for part, content in parts.items()})


def _links(**targets: str) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{KINDS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{RELATIONSHIPS}">{links}</Relationships>'


def _new_odt(rows: list[str]) -> bytes:
    spelt = (re.sub(r"(?<![^ ]) ", "<text:s/>", row).replace("\t", "<text:tab/>") for row in rows)
    body = "".join(f"<text:p>{row}</text:p>" for row in spelt)
    names = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in NAMESPACES.items())
    content = (
        f'{_DECLARATION}<office:document-content {names} office:version="1.2"><office:body>'
        f"<office:text>{body}</office:text></office:body></office:document-content>"
    )
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{part}" manifest:media-type="{media}"/>'
        for part, media in (("/", _ODT_TYPE), (CONTENT, "text/xml"))
    )
    manifest = (
        f'{_DECLARATION}<manifest:manifest manifest:version="1.2" xmlns:manifest='
        f'"urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">{entries}</manifest:manifest>'
    )
    return new_archive({"mimetype": _ODT_TYPE, CONTENT: content, "META-INF/manifest.xml": manifest})
