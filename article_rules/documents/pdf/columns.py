"""The order in which a page is read.

Most programs write one column after the other. Some write straight across both.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from article_rules.documents.pdf.lines import Line, Word

_GUTTER = 0.9
"""The narrowest gap between columns, in ems."""
_FEWEST_LINES = 3
_FEWEST_WORDS = 4


def in_reading_order(lines: Sequence[Line]) -> list[Line]:
    """One page's lines, with those that run across two columns cut in two."""
    gutter = _gutter(lines)
    if gutter is None:
        return list(lines)
    ordered: list[Line] = []
    for crosses, run in groupby(lines, lambda line: _crosses(line, gutter)):
        band = list(run)
        left = _parts(band, gutter, right=False)
        right = _parts(band, gutter, right=True)
        ordered += left + right if not crosses and _is_column(left) and _is_column(right) else band
    return ordered


def _gutter(lines: Sequence[Line]) -> float | None:
    """Just left of where most lines start again after a wide gap."""
    starts = Counter(
        round(after.left)
        for line in lines
        for count, (before, after) in enumerate(pairwise(line.words), 1)
        if _apart(before, after) and _FEWEST_WORDS <= count <= len(line.words) - _FEWEST_WORDS
    )
    start = max(starts, key=starts.__getitem__, default=0)
    return start - 2 if starts[start] >= _FEWEST_LINES else None


def _apart(before: Word, after: Word) -> bool:
    return after.left - before.right >= _GUTTER * min(before.size, after.size)


def _crosses(line: Line, gutter: float) -> bool:
    return any(word.left < gutter < word.right for word in line.words) or any(
        before.right <= gutter <= after.left and not _apart(before, after)
        for before, after in pairwise(line.words)
    )


def _parts(band: Sequence[Line], gutter: float, *, right: bool) -> list[Line]:
    parts = (
        replace(line, words=[word for word in line.words if (word.left >= gutter) == right])
        for line in band
    )
    return [part for part in parts if part.words]


def _is_column(lines: Sequence[Line]) -> bool:
    return sum(len(line.words) >= _FEWEST_WORDS for line in lines) >= _FEWEST_LINES
