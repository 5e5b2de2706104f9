"""The class report as one page that needs no other file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from article_rules.classroom.essay import CheckedEssay, mistakes
from article_rules.classroom.marking import Run, runs, shown
from article_rules.classroom.pages import rendered
from article_rules.classroom.summary import Class, weaknesses
from article_rules.classroom.wording import statement, title, worded

SHARE_OF_ERRORS_FOUND = 0.4
"""The default checker's recall on learners' essays, rounded: see docs/accuracy.md."""

_POINTS_CHARTED = 10
_POINTS_OF_A_WRITER = 2
_FEW_WORDS = 100
_BLANK_LINE = re.compile(r"\n\s*\n")


@dataclass(frozen=True, slots=True)
class _Writer:
    name: str
    words: int
    changes: int
    doubts: int
    commonest: list[str]  # titles
    paragraphs: list[list[Run]]

    @property
    def rate(self) -> float:
        return _rate(self.changes, self.words)


def report_html(group: Class, lang: str) -> bytes:
    writers = [_writer(essay, lang) for essay in group.essays]
    words = sum(writer.words for writer in writers)
    changes = sum(writer.changes for writer in writers)
    return rendered(
        "report",
        lang,
        writers=writers,
        words=words,
        changes=changes,
        rate=_rate(changes, words),
        points=weaknesses(group.essays),
        unread=group.unread,
        limits=_limits(lang),
        charted=_POINTS_CHARTED,
        few_words=_FEW_WORDS,
        title=partial(title, lang=lang),
        statement=partial(statement, lang=lang),
        runs=runs,
        shown=shown,
    )


def caution(lang: str) -> str:
    """What the page says of its figures, for where there is no page."""
    first = worded("report", "no-grade", lang)
    return worded("feedback", "sentences", lang, first=first, second=_limits(lang))


def _limits(lang: str) -> str:
    return worded("report", "limits", lang, share=f"{SHARE_OF_ERRORS_FOUND:.0%}")


def _rate(changes: int, words: int) -> float:
    return 100 * changes / words if words else 0.0


def _writer(essay: CheckedEssay, lang: str) -> _Writer:
    report, made, paragraphs = essay.report, mistakes([essay]), list(_paragraphs(essay))
    commonest = [title(reason, lang) for reason, _ in made.most_common(_POINTS_OF_A_WRITER)]
    name = shown(essay.name)
    return _Writer(name, report.words, made.total(), report.doubts, commonest, paragraphs)


def _paragraphs(essay: CheckedEssay) -> Iterator[list[Run]]:
    for part in essay.parts():
        paragraphs: list[list[Run]] = [[]]
        for run in runs(part, part.notes):
            first, *later = _BLANK_LINE.split(run.text) if run.kind == "plain" else [run.text]
            paragraphs[-1].append(replace(run, text=first))
            paragraphs.extend([Run("plain", text)] for text in later)
        yield from (each for each in paragraphs if any(run.text.strip() for run in each))
