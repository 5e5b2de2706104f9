"""Grammar's say in a verdict: it vetoes some changes, and finds errors that the ranker let pass."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from article_rules.analysis.phrase import Article, Kind
from article_rules.grammar.clues import Clues
from article_rules.grammar.discourse import Setting
from article_rules.grammar.number import PLURAL_BE, number_fault
from article_rules.grammar.objections import OBJECTIONS, Objection, allowed
from article_rules.ranking.deciding import confidence_in_change
from article_rules.ranking.judge import Least
from article_rules.ranking.verdict import Candidate, Verdict

_BEYOND_DOUBT = 0.998
_WORTH_A_VETO = 0.9
_Chances = dict[Article, float]


class Ruling(NamedTuple):
    verdict: Verdict
    faulty: bool = False
    """The noun's number is probably wrong."""


@dataclass(frozen=True)
class Grammar:
    threshold: float  # the least confidence of a change
    objections: Sequence[Objection] = OBJECTIONS

    @cached_property
    def least(self) -> Least:
        """Below these chances of an error, not even the strongest objection makes a change."""
        factors = (
            min((each.written for each in self._errors[article]), default=1) for article in Article
        )
        return [f * self.threshold / (f * self.threshold + 1 - self.threshold) for f in factors]

    @cached_property
    def _errors(self) -> list[list[Objection]]:
        """By the written article."""
        return [[o for o in self.objections if o.written < 1 and a in o.against] for a in Article]

    def ruling(self, verdict: Verdict, setting: Setting, *, doubts: bool = True) -> Ruling:
        """Without `doubts`, it is asked only whether and how the article is to change."""
        written = verdict.phrase.article
        ranked = {each.article: each.confidence for each in verdict.candidates}
        # The ranker is sure of the article in "there are a mistake", where the noun is at fault.
        sure = ranked.get(written, 1) > _BEYOND_DOUBT
        if verdict.phrase.kind is Kind.DETERMINED or (
            sure and verdict.features.previous_word not in PLURAL_BE
        ):
            return Ruling(verdict)
        clues = Clues(verdict, setting)
        error = next((each for each in self._errors[written] if each.holds(clues)), None)
        if not (doubts or verdict.change or error):
            return Ruling(verdict)
        chances = _weighed(ranked, written, error) if error else ranked
        if verdict.change or chances[written] < _WORTH_A_VETO:
            chances = self._vetoed(clues, chances)
        if chances != ranked:
            verdict = self._decided(verdict, chances, may_change=verdict.change or bool(error))
        return Ruling(verdict, verdict.phrase.kind is Kind.OPEN and bool(number_fault(clues)))

    def _vetoed(self, clues: Clues, chances: _Chances) -> _Chances:
        """What a veto takes goes to the written article, so that it makes no other change."""
        written, left = clues.phrase.article, dict(chances)
        for article in chances.keys() - {written}:
            left[article] *= allowed(clues, article, self.objections)
            left[written] += chances[article] - left[article]
        return left

    def _decided(self, verdict: Verdict, chances: _Chances, *, may_change: bool) -> Verdict:
        written = verdict.phrase.article
        order = sorted(chances, key=lambda article: -chances[article])
        rivals = [article for article in order if article is not written and chances[article]]
        doubt = (
            confidence_in_change(chances[rivals[0]], abs(1 - chances[written])) if rivals else 0.0
        )
        chosen = rivals[0] if rivals and may_change and doubt >= self.threshold else written
        rest = (each for each in order if each is not chosen and each in (written, *rivals))
        return replace(
            verdict,
            candidates=tuple(Candidate(each, chances[each]) for each in (chosen, *rest)),
            confidence=1 - doubt if chosen is written else doubt,
            overruled=verdict.overruled and chosen is verdict.candidates[0].article,
        )


def _weighed(chances: _Chances, written: Article, error: Objection) -> _Chances:
    before = chances[written]
    after = before * error.written / (before * error.written + 1 - before)
    if error.mend is None:
        weighed = {article: each * (1 - after) / (1 - before) for article, each in chances.items()}
    else:
        weighed = chances | {error.mend: chances[error.mend] + before - after}
    return weighed | {written: after}
