"""From a document's verdicts, and the sound of its words, to what is done about each phrase."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from article_rules.analysis.phrase import Analysis, Phrase
from article_rules.correcting.editing import Choice, choose, mend_sound
from article_rules.correcting.status import ONLY_CHANGES, Status, status
from article_rules.grammar.clues import Clues
from article_rules.grammar.discourse import ALONE, Discourse, Setting
from article_rules.grammar.readings import is_unproven
from article_rules.grammar.rulings import Grammar
from article_rules.grammar.slips import is_slip
from article_rules.ranking.verdict import Verdict


@dataclass(frozen=True, slots=True)
class Finding:
    phrase: Phrase
    choice: Choice
    verdict: Verdict | None
    """None when only the sound decides, between "a" and "an"."""
    status: Status = Status.CHANGE
    setting: Setting = ALONE

    @property
    def change(self) -> bool:
        return self.status is Status.CHANGE


def findings(
    analysis: Analysis,
    verdicts: Sequence[Verdict],
    grammar: Grammar | None = None,
    statuses: frozenset[Status] = frozenset(Status),
) -> list[Finding]:
    """In text order: for each verdict of these `statuses`, and each wrong "a" or "an".

    No two edits overlap. Without `grammar`, the verdicts stand as they are.
    """
    judged = {verdict.phrase.start: verdict for verdict in verdicts if verdict.candidates}
    discourse = Discourse(analysis)
    found: list[Finding] = []
    for phrase in analysis.phrases:
        ranked = verdict = judged.get(phrase.start)
        setting, faulty = discourse.setting(phrase), False
        if verdict and grammar:
            verdict, faulty = grammar.ruling(verdict, setting, doubts=statuses != ONLY_CHANGES)
        article = verdict.candidates[0].article if verdict else phrase.article
        discourse.note(phrase, article)
        if not (verdict and verdict.change) and (choice := mend_sound(analysis.text, phrase)):
            if is_slip(phrase):
                continue
            verdict, claimed = None, Status.CHANGE
        elif not (
            verdict
            and (claimed := status(verdict, faulty=faulty, ranked=ranked)) in statuses
            and (choice := choose(analysis.text, phrase, article))
        ):
            continue
        if not found or found[-1].choice.edit.end <= choice.edit.start:
            found.append(Finding(phrase, choice, verdict, claimed, setting))
    return found


def proven(finding: Finding) -> Finding:
    """A phrase is called right only for a true reason. This is slow, so it is asked last."""
    if finding.status is not Status.RIGHT or finding.verdict is None:
        return finding
    unproven = is_unproven(Clues(finding.verdict, finding.setting))
    return replace(finding, status=status(finding.verdict, unproven=unproven))
