"""Small office files made by hand."""

import io
import zipfile

from article_rules.documents.office.archive import new_archive

OASIS = "urn:oasis:names:tc:opendocument:xmlns"
ODT = "application/vnd.oasis.opendocument.text"
NAMES = " ".join(
    f'xmlns:{prefix}="{OASIS}:{name}:1.0"'
    for prefix, name in [("fo", "xsl-fo-compatible"), ("draw", "drawing")]
    + [(each, each) for each in ("office", "text", "style", "table")]
)
STYLES = {
    "B": 'fo:font-weight="bold"',
    "Mono": 'style:font-name="Liberation Mono"',
    "Hidden": 'text:display="none"',
}


def unpacked(data):
    with zipfile.ZipFile(io.BytesIO(data)) as file:
        return {name: file.read(name) for name in file.namelist()}


def odt(*body, entry=""):
    styles = "".join(
        f'<style:style style:name="{name}" style:family="text"><style:text-properties {settings}/>'
        "</style:style>"
        for name, settings in STYLES.items()
    )
    content = (
        f'<office:document-content {NAMES} office:version="1.2"><office:automatic-styles>{styles}'
        f"</office:automatic-styles><office:body><office:text>{''.join(body)}</office:text>"
        "</office:body></office:document-content>"
    )
    manifest = (
        f'<m:manifest xmlns:m="{OASIS}:manifest:1.0" m:version="1.2">'
        f'<m:file-entry m:full-path="/" m:media-type="{ODT}"/>'
        f'<m:file-entry m:full-path="content.xml" m:media-type="text/xml">{entry}</m:file-entry>'
        "</m:manifest>"
    )
    return new_archive({"mimetype": ODT, "content.xml": content, "META-INF/manifest.xml": manifest})


def element(name, *content):
    """In OpenDocument's namespace of text, unless `name` says otherwise."""
    name = name if ":" in name.split()[0] else f"text:{name}"
    return f"<{name}>{''.join(content)}</{name.split()[0]}>"


def span(style, *content):
    return element(f'span text:style-name="{style}"', *content)


def note(text):
    body = element("note-citation", "1") + element("note-body", element("p", text))
    return element('note text:note-class="footnote"', body)


def frame(text):
    box = element('draw:text-box fo:min-height="1cm"', element("p", text))
    return element('draw:frame text:anchor-type="as-char" fo:min-width="5cm"', box)
