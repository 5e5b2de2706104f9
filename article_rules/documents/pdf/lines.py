"""Words as they stand on a page, and the lines that they form. Lengths are in points."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property


class Face(Enum):
    UPRIGHT = auto()
    BOLD = auto()
    ITALIC = auto()
    SMALL_CAPITALS = auto()
    TYPEWRITER = auto()
    MATHS = auto()


@dataclass(frozen=True, slots=True)
class Run:
    """Characters of one word that share a face and a size."""

    text: str
    face: Face
    size: float


@dataclass(frozen=True, slots=True)
class Word:
    runs: tuple[Run, ...]
    left: float
    right: float
    baseline: float  # grows down the page

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)

    @property
    def size(self) -> float:
        return max(run.size for run in self.runs)


@dataclass(frozen=True)
class Line:
    words: Sequence[Word]
    page: int
    number: int = 0  # on its page, in the order of reading

    @cached_property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @cached_property
    def size(self) -> float:
        return usual_size([self])

    @cached_property
    def face(self) -> Face:
        return usual_face([self])

    @cached_property
    def baseline(self) -> float:
        return max(self.words, key=lambda word: len(word.text) * word.size).baseline

    @property
    def left(self) -> float:
        return self.words[0].left

    @property
    def right(self) -> float:
        return self.words[-1].right


def lines_of(words: Iterable[Word], page: int) -> list[Line]:
    """In the order of `words`. Indices and fractions stay on their line."""
    rows: list[list[Word]] = []
    anchor: Word | None = None
    for word in words:
        if anchor is None or not _goes_on(anchor, rows[-1][-1], word):
            rows.append([])
            anchor = word
        elif word.size > anchor.size:
            anchor = word
        rows[-1].append(word)
    return [Line(row, page) for row in rows]


def _goes_on(anchor: Word, last: Word, word: Word) -> bool:
    size = max(anchor.size, word.size)
    return abs(word.baseline - anchor.baseline) < 0.85 * size and word.left > last.left - 2 * size


def usual_size(lines: Iterable[Line]) -> float:
    sizes: Counter[float] = Counter()
    for run in _runs(lines):
        sizes[run.size] += len(run.text)
    return sizes.most_common(1)[0][0]


def usual_face(lines: Iterable[Line]) -> Face:
    faces: Counter[Face] = Counter()
    for run in _runs(lines):
        faces[run.face] += len(run.text)
    return faces.most_common(1)[0][0]


def _runs(lines: Iterable[Line]) -> Iterable[Run]:
    return (run for line in lines for word in line.words for run in word.runs)
