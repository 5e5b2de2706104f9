"""Between offsets in a text and the protocol's lines and characters.

pygls's own documents also break lines at a form feed or U+2028, which no editor does.
"""

from lsprotocol import types

from article_rules.documents.lines import Lines

_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    """`encoding` names the unit that the editor counts characters in."""

    def __init__(self, text: str, encoding: str) -> None:
        self._text = text
        self._lines = Lines(text)
        self._codec, self._unit_bytes = _CODECS[encoding]

    def position(self, offset: int) -> types.Position:
        line = self._lines.index(offset)
        return types.Position(line, self._units(self._text[self._lines.start(line) : offset]))

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(self.position(start), self.position(end))

    def offset(self, position: types.Position) -> int:
        """A position past a line's end means its end, and one inside a character its start."""
        start, stop = self._lines.start(position.line), self._lines.start(position.line + 1)
        before = self._text[start:stop].rstrip("\r\n")[: position.character]
        size, units = len(before), self._units(before)
        while units > position.character:
            size -= 1
            units -= self._units(before[size])
        return start + size

    def _units(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit_bytes


def changed(text: str, change: types.TextDocumentContentChangeEvent, encoding: str) -> str:
    if not isinstance(change, types.TextDocumentContentChangePartial):
        return change.text
    start, end = sorted(
        map(Positions(text, encoding).offset, (change.range.start, change.range.end))
    )
    return text[:start] + change.text + text[end:]
