"""Comments that ask for a line or a region to be left alone."""

import re
from collections.abc import Iterable

from article_rules.documents.lines import Lines

DIRECTIVE = r"articles:[ \t]{0,8}(ignore-next|ignore|off|on)(?![\w-])"
_COMMENT = re.compile(rf"(?:<!--|%+|/[*/]|\.\.)\s*{DIRECTIVE}", re.IGNORECASE)
_VISIBLE = re.compile(r"\S")


def directive_in(source: str, start: int, end: int) -> list[tuple[int, str]]:
    """The offset and the word of the directive that this comment opens with, if any."""
    found = _COMMENT.match(source, start, end)
    return [(start, found[1])] if found else []


def skipped_source(source: str, lines: Lines, directives: Iterable[tuple[int, str]]) -> list[range]:
    """Sorted ranges of the source that do not touch. Without its `on`, an `off` runs to the end."""
    spans = []
    off = None
    searched = -1
    for offset, word in sorted(directives):
        line = lines.index(offset)
        match word.lower():
            case "ignore":
                spans.append((lines.start(line), lines.start(line + 1)))
            case "ignore-next" if line > searched:
                searched = line
                if following := _VISIBLE.search(source, lines.start(line + 1)):
                    spans.append(
                        (following.start(), lines.start(lines.index(following.start()) + 1))
                    )
            case "off" if off is None:
                off = offset
            case "on" if off is not None:
                spans.append((off, offset))
                off = None
    if off is not None:
        spans.append((off, len(source)))
    return merged(sorted(spans))


def merged(spans: Iterable[tuple[int, int]]) -> list[range]:
    """Sorted starts and ends as ranges, of which those that touch are joined."""
    ranges: list[range] = []
    for start, end in spans:
        if ranges and start <= ranges[-1].stop:
            ranges[-1] = range(ranges[-1].start, max(end, ranges[-1].stop))
        elif start < end:
            ranges.append(range(start, end))
    return ranges
