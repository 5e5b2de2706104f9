"""From a document's verdicts, and the sound of its words, to what is done about each phrase."""

from collections.abc import Sequence
from dataclasses import dataclass

from article_rules.analysis.phrase import Analysis, Phrase
from article_rules.correcting.editing import Choice, choose, mend_sound
from article_rules.correcting.status import Status, status
from article_rules.ranking.verdict import Verdict


@dataclass(frozen=True, slots=True)
class Finding:
    phrase: Phrase
    choice: Choice
    verdict: Verdict | None
    """None when only the sound decides, between "a" and "an"."""
    status: Status = Status.CHANGE

    @property
    def change(self) -> bool:
        return self.status is Status.CHANGE


def findings(analysis: Analysis, verdicts: Sequence[Verdict]) -> list[Finding]:
    """One for each verdict and each wrong "a" or "an", in text order. No two edits overlap."""
    text = analysis.text
    judged = {verdict.phrase.start: verdict for verdict in verdicts if verdict.candidates}
    found: list[Finding] = []
    for phrase in analysis.phrases:
        verdict = judged.get(phrase.start)
        if not (verdict and verdict.change) and (choice := mend_sound(text, phrase)):
            verdict = None
        elif not (verdict and (choice := choose(text, phrase, verdict.candidates[0].article))):
            continue
        if not found or found[-1].choice.edit.end <= choice.edit.start:
            found.append(
                Finding(phrase, choice, verdict, status(verdict) if verdict else Status.CHANGE)
            )
    return found
