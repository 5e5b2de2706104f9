"""LanguageTool's `data`: text among markup, and the way from its prose back to the client's."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from article_rules.documents.prose import OPAQUE
from article_rules.errors import ArticlesError

# What LTeX puts for code and maths. Read as words, they would be taken for names.
_DUMMY = re.compile(r"\b(?:(?:Dummy|Ina)\d+|Dummies)\b")


@dataclass(frozen=True, slots=True)
class AnnotatedRun:
    """A stretch of the prose that no markup interrupts."""

    start: int
    end: int
    shift: int  # from an offset in the prose to one in the source


@dataclass(frozen=True, slots=True)
class AnnotatedText:
    source: str  # text and markup: what the client's offsets count
    prose: str  # text, and what the markup stands for
    runs: Sequence[AnnotatedRun]

    def run_at(self, offset: int) -> AnnotatedRun | None:
        """The last run that starts at or before `offset`. It may also end before it."""
        index = bisect_right(self.runs, offset, key=lambda run: run.start)
        return self.runs[index - 1] if index else None

    def in_source(self, offset: int) -> int:
        """An offset inside markup goes to where that markup starts."""
        run = self.run_at(offset)
        return min(offset, run.end) + run.shift if run else 0


@dataclass(frozen=True, slots=True)
class _Part:
    source: str
    meaning: str | None = None  # None for text


def from_text(text: str) -> AnnotatedText:
    return _joined([_Part(text)])


def from_data(data: str) -> AnnotatedText:
    try:
        whole = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise ArticlesError("'data' is not valid JSON.") from error
    match whole:
        case {"text": str(text)} if "annotation" not in whole:
            return from_text(text)
        case {"annotation": list(items)} if "text" not in whole:
            return _joined(map(_part, items))
    raise ArticlesError("'data' needs either a string 'text' or a list 'annotation'.")


def _part(item: object) -> _Part:
    match item:
        case {"text": str(text), **rest} if not {"markup", "interpretAs"} & rest.keys():
            return _Part(text)
        case {"markup": str(markup), **rest} if "text" not in rest:
            meaning = rest.get("interpretAs")
            if isinstance(meaning, str | None):
                return _Part(markup, _DUMMY.sub(OPAQUE, meaning or ""))
    raise ArticlesError(
        "Each annotation needs either a string 'text', or 'markup' with an optional 'interpretAs'."
    )


def _joined(parts: Iterable[_Part]) -> AnnotatedText:
    source: list[str] = []
    prose: list[str] = []
    runs: list[AnnotatedRun] = []
    start = shift = 0
    for part in parts:
        read = part.source if part.meaning is None else part.meaning
        end = start + len(read)
        if part.meaning is None and read:
            continues = bool(runs) and (runs[-1].end, runs[-1].shift) == (start, shift)
            runs.append(AnnotatedRun(runs.pop().start if continues else start, end, shift))
        source.append(part.source)
        prose.append(read)
        start, shift = end, shift + len(part.source) - len(read)
    return AnnotatedText("".join(source), "".join(prose), runs)
