"""The XML names of OpenDocument."""

_OASIS = "urn:oasis:names:tc:opendocument:xmlns"
NAMESPACES = {
    "office": f"{_OASIS}:office:1.0",
    "text": f"{_OASIS}:text:1.0",
    "dc": "http://purl.org/dc/elements/1.1/",
}
OFFICE, TEXT, DC = (f"{{{namespace}}}" for namespace in NAMESPACES.values())
STYLE = f"{{{_OASIS}:style:1.0}}"
DRAW = f"{{{_OASIS}:drawing:1.0}}"
TABLE = f"{{{_OASIS}:table:1.0}}"
FO = f"{{{_OASIS}:xsl-fo-compatible:1.0}}"
FIELD = "{urn:openoffice:names:experimental:ooo-ms-interop:xmlns:field:1.0}"

CONTENT = "content.xml"
WORDS = "articles-words"
"""Our own element, put around each stretch of text so that it is a node like any other."""
