"""Indented lines on the terminal, wrapped by the rules of English and of Japanese."""

import re
import sys
from collections.abc import Iterable, Iterator

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from article_rules.cli.views.terminal import harmless

_WIDEST = 100
_NARROWEST = 20
_WIDE = "\u2e80-\u9fff\uff00-\uffef"
_OPENS = "「『（〈"
_CLOSES = "、。」』）〉：！？・ーっゃゅょッャュョ"
# A line may break at a blank or beside a wide character, but a mark stays with its word.
_UNBREAKABLE = re.compile(rf"[{_OPENS}]*(?:[^\s{_WIDE}]+|\S)[{_CLOSES}]*")

Line = tuple[int, Text]
"""A depth of indentation, and what stands there."""


def plain(text: str, style: str = "") -> Text:
    return Text.assemble((harmless(re.sub(r"\s+", " ", text)), style))


def print_lines(lines: Iterable[Line]) -> None:
    console = Console(highlight=False, legacy_windows=None if sys.stdout.isatty() else False)
    # Rich must do the writing: an older console of Windows shows colour codes as text.
    with console:
        for depth, line in lines:
            width = max(min(console.width, _WIDEST) - 2 * depth, _NARROWEST)
            for part in line.divide(breaks(line.plain, width)):
                part.rstrip()
                console.print(Text("  " * depth) + part, soft_wrap=True)


def breaks(text: str, width: int) -> Iterator[int]:
    """The offsets at which new lines begin."""
    start = 0
    for piece in _UNBREAKABLE.finditer(text):
        if piece.start() > start and cell_len(text[start : piece.end()]) > width:
            start = piece.start()
            yield start
