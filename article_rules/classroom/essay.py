"""A checked essay, as the exercises and the report see it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from article_rules.checker import Checker
from article_rules.correcting.status import Status
from article_rules.documents.document import Document
from article_rules.report import Note, Report


@dataclass(frozen=True, slots=True)
class Passage:
    """A stretch of an essay's prose, with the changes and doubts in it."""

    prose: str
    start: int
    end: int
    notes: tuple[Note, ...]


@dataclass(frozen=True, slots=True)
class CheckedEssay:
    name: str
    report: Report  # with its doubts

    @classmethod
    def checked(
        cls, checker: Checker, document: Document, name: str, lang: str | None = None
    ) -> "CheckedEssay":
        return cls(name, checker.check(document, doubts=True, lang=lang))

    @property
    def changes(self) -> list[Note]:
        return [note for note in self.report.notes if is_change(note)]

    def parts(self) -> Iterator[Passage]:
        """All of its prose."""
        notes = sorted(self.report.notes, key=lambda note: (note.suggestion.part, note.edit.start))
        by_part = {part: tuple(run) for part, run in groupby(notes, lambda n: n.suggestion.part)}
        for part, prose in enumerate(self.report.document.prose):
            yield Passage(prose.text, 0, len(prose.text), by_part.get(part, ()))

    def sentences(self) -> Iterator[Passage]:
        """Those that have a change or a doubt."""
        for part in self.parts():
            for (start, end), run in groupby(part.notes, _sentence_span):
                notes = tuple(run)
                start, end = min(start, notes[0].edit.start), max(end, notes[-1].edit.end)
                yield Passage(part.prose, start, end, notes)


def is_change(note: Note) -> bool:
    return note.suggestion.status is Status.CHANGE


def mistakes(essays: Iterable[CheckedEssay]) -> Counter[str]:
    """How many changes have each reason."""
    return Counter(note.suggestion.reason.id for essay in essays for note in essay.changes)


def _sentence_span(note: Note) -> tuple[int, int]:
    return note.phrase.sentence.start, note.phrase.sentence.end
