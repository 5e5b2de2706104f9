"""The checker's corrections of essays, with the candidates that it weighed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from article_rules.analysis.phrase import Article
from article_rules.analysis.text.batches import batches
from article_rules.checker import Checker
from article_rules.corpora.slots import Slots
from article_rules.correcting.findings import Finding
from article_rules.documents.edits import apply
from article_rules.documents.prose import Prose

_SPELLINGS = {Article.A: ("a", "an"), Article.THE: ("the",), Article.NONE: ("",)}


@dataclass(frozen=True, slots=True)
class Opinion:
    candidates: Sequence[tuple[str, ...]]  # best first, each as the words that it may stand for
    confidence: float


@dataclass(frozen=True, slots=True)
class Correction:
    text: str
    opinions: Mapping[int, Opinion] | None = None
    """By slot. None for a correction that was read from a file."""


def correct_all(checker: Checker, texts: Iterable[str]) -> Iterator[Correction]:
    for batch in batches(texts):
        findings: list[list[Finding]] = [[] for _ in batch]
        for index, finding in checker.findings(list(map(Prose, batch)), all=True):
            findings[index].append(finding)
        for text, found in zip(batch, findings, strict=True):
            slots = Slots.of(text)
            yield Correction(
                apply(text, (finding.choice.edit for finding in found)),
                {slots.at(finding.choice.edit.start): _opinion(finding) for finding in found},
            )


def _opinion(finding: Finding) -> Opinion:
    chosen, verdict = (finding.choice.word,), finding.verdict
    if verdict is None:
        return Opinion([chosen], 1.0)
    others = [_SPELLINGS[candidate.article] for candidate in verdict.candidates[1:]]
    return Opinion([chosen, *others], verdict.confidence)
