"""How much is claimed of a phrase's article. benchmarks/statuses.py measures the thresholds."""

from enum import StrEnum

from article_rules.ranking.verdict import Verdict

DOUBT_FROM = 0.16
"""The chance that the written article is wrong from which the writer is asked about it."""
RIGHT_BELOW = 0.04
"""The chance that it is wrong below which it is called right."""


class Status(StrEnum):
    CHANGE = "change"  # probably wrong, and the mend is known
    DOUBT = "doubt"  # worth a second look: the answer turns on what the writer means
    UNSURE = "unsure"  # too little evidence to call it right or to raise a doubt
    RIGHT = "right"  # very probably right


ONLY_CHANGES = frozenset([Status.CHANGE])


def status(
    verdict: Verdict, *, faulty: bool = False, unproven: bool = False, ranked: Verdict | None = None
) -> Status:
    """`faulty`: grammar objects to the phrase, though no article mends it.

    `unproven`: the noun's own counts speak against the reason that would be given.
    `ranked`: the verdict before grammar's say. To veto the mend does not make a phrase right.
    """
    if verdict.change:
        return Status.CHANGE
    chance = chance_of_error(verdict)
    if faulty or chance >= DOUBT_FROM:
        return Status.DOUBT
    chance = max(chance, chance_of_error(ranked or verdict))
    return Status.UNSURE if unproven or chance >= RIGHT_BELOW else Status.RIGHT


def chance_of_error(verdict: Verdict) -> float:
    written = verdict.phrase.article
    return 1 - sum(each.confidence for each in verdict.candidates if each.article is written)
