"""Corrections of learners' text, compared with their references slot by slot."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from article_rules.corpora.essays import GoldEssay
from article_rules.corpora.slots import Slots
from article_rules.evaluation.corrections import Correction
from article_rules.evaluation.tally import Tally

_CONTEXT = 40
"""Characters shown on each side of a mistake."""


class Error(StrEnum):
    MISSING = "missing"
    UNNECESSARY = "unnecessary"
    WRONG = "wrong"

    @classmethod
    def mended_by(cls, written: str, article: str) -> "Error":
        return cls.MISSING if not written else cls.WRONG if article else cls.UNNECESSARY


@dataclass(frozen=True, slots=True)
class Compared:
    """An essay's slots, with the articles that the correction and each reference put in them."""

    essay: GoldEssay
    correction: Correction
    slots: Slots
    chosen: Sequence[str]
    references: Sequence[Sequence[str]]
    other_words_changed: int

    def wanted(self, slot: int) -> tuple[str, ...]:
        return tuple(dict.fromkeys(reference[slot] for reference in self.references))


@dataclass(frozen=True, slots=True)
class Mistake:
    id: str
    kind: str  # "false alarm", "wrong fix" or "miss"
    offset: int  # of the word after the slot
    before: str
    after: str
    written: str
    chosen: str
    wanted: tuple[str, ...]
    confidence: float | None  # in changing the article, or in leaving it; None if not judged


@dataclass(frozen=True, slots=True)
class LearnerResult:
    words: int
    errors: Mapping[Error, Tally]
    other_words_changed: int
    mistakes: Sequence[Mistake]

    @property
    def overall(self) -> Tally:
        return sum(self.errors.values(), Tally())

    @property
    def wrong_per_1000_words(self) -> float:
        return 1000 * (self.overall.proposed - self.overall.right) / max(self.words, 1)


def compare(essay: GoldEssay, correction: Correction) -> Compared:
    slots = Slots.of(essay.text)
    chosen = slots.align(correction.text)
    references = [slots.align(reference).articles for reference in essay.references]
    return Compared(
        essay, correction, slots, chosen.articles, references, chosen.other_words_changed
    )


def evaluate_learner(essays: Sequence[Compared]) -> LearnerResult:
    """A change is right if any reference makes it, and needed if every reference makes one."""
    errors = dict.fromkeys(Error, Tally())
    mistakes = []
    for each in essays:
        for slot in _disputed(each):
            written, chosen = each.slots.articles[slot], each.chosen[slot]
            wanted = each.wanted(slot)
            if chosen in wanted:
                errors[Error.mended_by(written, chosen)] += Tally(right=1, proposed=1, gold=1)
                continue
            if chosen != written:
                errors[Error.mended_by(written, chosen)] += Tally(proposed=1)
            if written not in wanted:
                errors[Error.mended_by(written, wanted[0])] += Tally(gold=1)
            mistakes.append(_mistake(each, slot))
    words = sum(len(each.essay.text.split()) for each in essays)
    return LearnerResult(words, errors, sum(e.other_words_changed for e in essays), mistakes)


def _disputed(each: Compared) -> Iterator[int]:
    for slot, written in enumerate(each.slots.articles):
        if each.chosen[slot] != written or written not in each.wanted(slot):
            yield slot


def _mistake(each: Compared, slot: int) -> Mistake:
    text, start = each.essay.text, each.slots.starts[slot]
    written, chosen, wanted = each.slots.articles[slot], each.chosen[slot], each.wanted(slot)
    before = text[max(start - _CONTEXT - len(written), 0) : start].rstrip()
    for article in reversed(written.split()):
        before = before[: -len(article)].rstrip()
    after = text[start : start + _CONTEXT]
    # The words at the edges may be cut.
    if start > _CONTEXT + len(written):
        before = before.split(maxsplit=1)[-1] if before else ""
    if start + _CONTEXT < len(text):
        after = after.rsplit(maxsplit=1)[0]
    opinion = (each.correction.opinions or {}).get(slot)
    return Mistake(
        each.essay.id,
        "miss" if chosen == written else "false alarm" if written in wanted else "wrong fix",
        start,
        " ".join(before.split()),
        " ".join(after.split()),
        written,
        chosen,
        wanted,
        opinion.confidence if opinion else None,
    )
