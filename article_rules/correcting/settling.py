"""Keeps only changes that settle a sentence, so that correcting twice changes nothing more.

The analysis does not see articles, so changing one leaves it as it was. The exception is an
article that itself cut a phrase, or stood before another determiner: with that one changed, the
sentence may read differently. Such sentences are checked again.
"""

from collections.abc import Callable, Sequence
from itertools import groupby

from article_rules.analysis.phrase import Kind
from article_rules.correcting.findings import Finding
from article_rules.documents.edits import apply_within

Check = Callable[[Sequence[str]], Sequence[Sequence[Finding]]]
"""From texts to their findings."""


def settled(
    texts: Sequence[str], found: Sequence[list[Finding]], check: Check
) -> Sequence[list[Finding]]:
    doubtful = {
        sentence: _corrected(text, changes)
        for text, findings in zip(texts, found, strict=True)
        for sentence, run in groupby((f for f in findings if f.change), lambda f: f.phrase.sentence)
        if any(map(_moves_phrases, changes := list(run)))
    }
    if not doubtful:
        return found
    again = check(list(doubtful.values()))
    unsettled = {sentence for sentence, more in zip(doubtful, again, strict=True) if more}
    return [
        [f for f in findings if not (f.phrase.sentence in unsettled and _moves_phrases(f))]
        for findings in found
    ]


def _moves_phrases(finding: Finding) -> bool:
    return finding.phrase.kind is not Kind.OPEN and not finding.choice.word and finding.change


def _corrected(text: str, changes: Sequence[Finding]) -> str:
    sentence = changes[0].phrase.sentence
    edits = [finding.choice.edit for finding in changes]
    start, end = min(sentence.start, edits[0].start), max(sentence.end, edits[-1].end)
    return apply_within(text, start, end, edits)
