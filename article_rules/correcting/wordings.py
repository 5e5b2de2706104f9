"""The best versions of each sentence, written out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

from article_rules.analysis.phrase import Analysis
from article_rules.correcting.findings import Finding, findings
from article_rules.documents.edits import Edit, apply_within
from article_rules.ranking.reranking.reranker import Reranker
from article_rules.ranking.reranking.versions import Version, by_sentence
from article_rules.ranking.verdict import Verdict

_UNLIKELY = 0.05
Wanted = Callable[[Finding], bool]


@dataclass(frozen=True, slots=True)
class Wording:
    """One version of the sentence at `start:end`."""

    start: int
    end: int
    changes: Sequence[Finding]
    score: float
    advised: bool  # it is what the checker's suggestions make
    unlikely: bool  # the first stage gives one of its articles hardly a chance

    def written_in(self, text: str) -> str:
        """What replaces `text[start:end]`."""
        return apply_within(text, self.start, self.end, _edits(self.changes))


def wordings(
    analysis: Analysis,
    verdicts: Sequence[Verdict],
    reranker: Reranker,
    count: int,
    shift: float | None,
    wanted: Wanted,
) -> list[list[Wording]]:
    sites_of = {sites[0].phrase.sentence: sites for sites in by_sentence(verdicts)}
    phrases = {key: list(run) for key, run in groupby(analysis.phrases, lambda p: p.sentence)}
    top = []
    for sentence in analysis.sentences:
        sites = sites_of.get(sentence, [])
        ranked = reranker.ranked(sites, count, shift) if sites else [(Version((), 0.0), 0.0)]
        alone = Analysis(analysis.text, [sentence], phrases.get(sentence, []))
        top.append(_written_out(alone, sites, ranked, count, wanted))
    return top


def _written_out(
    alone: Analysis,
    sites: Sequence[Verdict],
    ranked: Sequence[tuple[Version, float]],
    count: int,
    wanted: Wanted,
) -> list[Wording]:
    advice = _edits(_changes(alone, sites, wanted))
    distinct: dict[tuple[Edit, ...], tuple[list[Finding], float, bool]] = {}
    for version, score in ranked:
        verdicts = version.verdicts(sites)
        changes = _changes(alone, verdicts, wanted)
        unlikely = any(verdicts[s.site].candidates[0].confidence < _UNLIKELY for s in version.swaps)
        # Where no article can be put in, two versions read alike.
        distinct.setdefault(_edits(changes), (changes, score, unlikely))
        if len(distinct) == count:
            break
    [sentence] = alone.sentences
    start = min([sentence.start, *(edits[0].start for edits in distinct if edits)])
    end = max([sentence.end, *(edits[-1].end for edits in distinct if edits)])
    return [
        Wording(start, end, changes, score, edits == advice, unlikely and edits != advice)
        for edits, (changes, score, unlikely) in distinct.items()
    ]


def _changes(alone: Analysis, verdicts: Sequence[Verdict], wanted: Wanted) -> list[Finding]:
    return list(filter(wanted, findings(alone, [each for each in verdicts if each.change])))


def _edits(changes: Sequence[Finding]) -> tuple[Edit, ...]:
    return tuple(finding.choice.edit for finding in changes)
