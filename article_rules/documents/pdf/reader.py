"""A PDF's prose, with the page and line of each word."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace

from article_rules.documents.fragments import fragment_length
from article_rules.documents.pdf.blocks import passages
from article_rules.documents.pdf.columns import in_reading_order
from article_rules.documents.pdf.furniture import without_furniture
from article_rules.documents.pdf.glyphs import Page, read_pages
from article_rules.documents.pdf.lines import Line, lines_of
from article_rules.documents.pdf.references import without_references
from article_rules.documents.pdf.tokens import with_whole_formulas
from article_rules.documents.prose import Landmark, Position, Prose
from article_rules.errors import UnreadableError

_MOST_LISTED = 10


class Pdf:
    def __init__(self, data: bytes, name: str) -> None:
        pages = read_pages(data, name)
        if not any(page.words for page in pages):
            raise UnreadableError(
                f"{name} holds no text, as when it was scanned. Have its text recognised"
                " (OCR), for example with ocrmypdf, or use the file that it was made from."
            )
        self.unread = _scanned(pages, name)
        self._starts: list[int] = []
        self._positions: list[Position] = []
        landmarks: list[Landmark] = []
        texts, fragments, start = [], [], 0
        for passage in passages(_text_lines(pages)):
            tokens, offset = list(with_whole_formulas(passage.tokens)), start
            for token in tokens:
                if not landmarks or landmarks[-1].name != f"page {token.page}":
                    landmarks.append(Landmark(offset, f"page {token.page}"))
                self._starts.append(offset)
                self._positions.append(token.position)
                offset += len(token.text) + 1
            texts.append(" ".join(token.text for token in tokens))
            assert passage.block is not None
            if length := fragment_length(texts[-1], passage.block):
                fragments.append(range(start, start + length))
            start = offset + 1
        self.prose = [Prose("\n\n".join(texts), fragments, landmarks=landmarks)]

    def position(self, part: int, offset: int) -> Position:
        """Lines are counted on each page, from the first under its running head."""
        index = bisect_right(self._starts, offset) - 1
        if index < 0:
            return Position(1, 1)
        word = self._positions[index]
        return replace(word, column=word.column + offset - self._starts[index])


def _scanned(pages: Sequence[Page], name: str) -> str:
    numbers = [str(n) for n, page in enumerate(pages, 1) if page.pictured and not page.words]
    if not numbers:
        return ""
    listed = ", ".join(numbers[:_MOST_LISTED]) + (", ..." if numbers[_MOST_LISTED:] else "")
    which = f"{len(numbers):,} pages ({listed}) are" if numbers[1:] else f"page {listed} is"
    return f"{name}: {which} only a picture, and not read. Text in a scan needs OCR first."


def _text_lines(pages: Sequence[Page]) -> list[Line]:
    printed = [lines_of(page.words, number) for number, page in enumerate(pages, 1)]
    return without_references(
        [
            replace(line, number=number)
            for lines in without_furniture(printed)
            for number, line in enumerate(in_reading_order(lines), 1)
        ]
    )
