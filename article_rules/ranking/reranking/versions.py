"""The N best versions of a sentence, from its phrases' candidates."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from heapq import heappop, heappush, nsmallest
from itertools import groupby
from typing import NamedTuple

from article_rules.analysis.phrase import Article
from article_rules.ranking.verdict import Verdict

_TINY = 1e-6


class Swap(NamedTuple):
    """Another article than the first stage's, for one of a sentence's verdicts."""

    site: int
    article: Article


@dataclass(frozen=True, slots=True)
class Version:
    swaps: tuple[Swap, ...]  # in text order; the first stage's own version has none
    score: float  # φ0, less that of the first stage's own version

    def articles(self, sites: Sequence[Verdict]) -> list[Article]:
        articles = [verdict.candidates[0].article for verdict in sites]
        for site, article in self.swaps:
            articles[site] = article
        return articles

    def verdicts(self, sites: Sequence[Verdict]) -> list[Verdict]:
        """`sites`, each with this version's article as its first candidate."""
        verdicts = list(sites)
        for site, article in self.swaps:
            candidates = sorted(sites[site].candidates, key=lambda each: each.article != article)
            verdicts[site] = replace(sites[site], candidates=tuple(candidates))
        return verdicts


def by_sentence(verdicts: Iterable[Verdict]) -> Iterator[list[Verdict]]:
    """The sites of each sentence that has any: its verdicts with candidates."""
    judged = (verdict for verdict in verdicts if verdict.candidates)
    return (list(sites) for _, sites in groupby(judged, lambda each: each.phrase.sentence))


def best_versions(
    sites: Sequence[Verdict], count: int, threshold: float | None, most_cost: float = math.inf
) -> list[Version]:
    """Best first, none more than `most_cost` below the first, which is the first stage's own.

    `threshold` is the confidence at which it makes a change, or None if it takes its best score.
    """
    offered = (
        (cost, Swap(site, article))
        for site, verdict in enumerate(sites)
        for article, cost in costs(verdict, threshold).items()
    )
    # A version with any dearer swap has `count` better ones before it.
    swaps = nsmallest(count - 1, offered)
    versions: list[Version] = []
    heap: list[tuple[float, int, tuple[Swap, ...]]] = [(0.0, 0, ())]
    while heap and len(versions) < count:
        cost, unused, made = heappop(heap)
        versions.append(Version(tuple(sorted(made)), 0.0 - cost))
        taken = {swap.site for swap in made}
        for following, (extra, swap) in enumerate(swaps[unused:], unused + 1):
            if swap.site not in taken and cost + extra <= most_cost:
                heappush(heap, (cost + extra, following, (*made, swap)))
    return versions


def costs(verdict: Verdict, threshold: float | None) -> dict[Article, float]:
    """How far φ0 falls with each candidate other than the first."""
    scores = {each.article: _log(each.confidence) for each in verdict.candidates}
    written = verdict.phrase.article
    if threshold is not None and written in scores and len(scores) > 1:
        # The written article ties with its best rival just where the doubt meets the threshold.
        doubt = verdict.confidence if verdict.change else 1 - verdict.confidence
        rival = max(score for article, score in scores.items() if article != written)
        scores[written] = rival + _log_odds(threshold) - _log_odds(doubt)
    first = scores.pop(verdict.candidates[0].article)
    return {article: max(first - score, _TINY) for article, score in scores.items()}


def _log(probability: float) -> float:
    return math.log(max(probability, _TINY))


def _log_odds(probability: float) -> float:
    return _log(probability) - _log(1 - probability)
