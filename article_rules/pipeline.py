"""The one pipeline: from prose to explained findings."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

from article_rules.analysis.inline import with_spans
from article_rules.analysis.phrase import Analyser, Analysis
from article_rules.analysis.text.batches import batches
from article_rules.correcting.findings import Finding, findings, proven
from article_rules.correcting.ignoring import IgnoredPhrases, is_wanted, words_checked
from article_rules.correcting.settling import settled
from article_rules.correcting.status import ONLY_CHANGES, Status
from article_rules.documents.prose import Change, Prose
from article_rules.explain.explainer import Explainer
from article_rules.grammar.rulings import Grammar
from article_rules.memo import Memo
from article_rules.ranking.deciders import Method
from article_rules.ranking.judge import EVERYTHING, Judge
from article_rules.ranking.verdict import Verdict
from article_rules.report import Note, Part
from article_rules.sections import sections

if TYPE_CHECKING:
    from article_rules.correcting.wordings import Wording

Progress = Callable[[int], None] | None


@dataclass(frozen=True, slots=True)
class Request:
    lang: str
    listed: frozenset[Status]
    restore: bool
    explain: bool = True
    top: int = 0
    memo: Memo | None = None


@dataclass(frozen=True, slots=True)
class _Judged:
    """One section."""

    analysis: Analysis
    verdicts: Sequence[Verdict]
    findings: Sequence[Finding]  # those that are settled and wanted


@dataclass(eq=False)
class Pipeline:
    analyser: Analyser
    judge: Judge
    grammar: Grammar | None
    explainer: Explainer
    method: Method
    threshold: float | None
    ignored_phrases: IgnoredPhrases
    ignored_reasons: Collection[str]
    slowness: int = 1
    """Batches are so many times smaller, so that a slow model's progress can be followed."""

    def findings(
        self, prose: Sequence[Prose], statuses: frozenset[Status], restore: bool
    ) -> Iterator[tuple[int, Finding]]:
        """What `review` explains, each with the index of its prose."""
        cut = sections(prose)
        judged = self._judged([each.prose for each in cut], statuses, restore)
        for section, found in zip(cut, judged, strict=True):
            yield from ((section.index, section.shift.finding(each)) for each in found.findings)

    def review(
        self, prose: Sequence[Prose], request: Request, progress: Progress = None
    ) -> list[Part]:
        cut, wholes = sections(prose), [Part() for _ in prose]
        short = [section.prose for section in cut]
        review = partial(self._parts, request=request, progress=progress)
        memo, question = request.memo, (self, replace(request, memo=None))
        parts = memo.parts(short, question, review) if memo else review(short)
        for section, part in zip(cut, parts, strict=True):
            section.shift.add(part, wholes[section.index])
        return wholes

    def _parts(
        self, prose: Sequence[Prose], request: Request, progress: Progress
    ) -> Iterator[Part]:
        # Doubts are counted even where they are not listed.
        needed = listed_statuses(request.top > 0, doubts=request.explain) | request.listed
        results = self._judged(prose, needed, request.restore, request.memo)
        for own, judged in zip(prose, results, strict=True):
            part = Part(words=words_checked(judged.analysis, own))
            for finding in judged.findings:
                if finding.status is Status.DOUBT:
                    part.doubts.append(finding.choice.edit)
                if finding.change or (request.explain and finding.status in request.listed):
                    part.changes.append(self._explained(own, finding, request))
            if request.top > 0:
                part.top.extend(self._top(own, judged, request.top))
            if progress:
                progress(len(own.text))
            yield part

    def _judged(
        self,
        prose: Sequence[Prose],
        statuses: frozenset[Status],
        restore: bool,
        memo: Memo | None = None,
    ) -> Iterator[_Judged]:
        """Analyse, judge, settle, and keep what the writer wants to hear of."""
        grammar = None if restore else self.grammar
        least = grammar.least if grammar and statuses == ONLY_CHANGES else EVERYTHING
        for batch in batches(prose, lambda each: (len(each.text) + 1) * self.slowness):
            texts = [each.text for each in batch]
            analyses = memo.analyse(texts, self.analyser) if memo else self.analyser.analyse(texts)
            analyses = list(map(with_spans, analyses, (each.spans for each in batch)))
            verdicts = self.judge.verdicts(analyses, restore=restore, least=least)
            found = self._settled(analyses, verdicts, grammar, statuses)
            for own, analysis, judged, kept in zip(batch, analyses, verdicts, found, strict=True):
                wanted = [each for each in map(proven, kept) if self._wanted(own, each)]
                yield _Judged(analysis, judged, wanted)

    def _settled(
        self,
        analyses: Sequence[Analysis],
        verdicts: Sequence[Sequence[Verdict]],
        grammar: Grammar | None,
        statuses: frozenset[Status],
    ) -> Sequence[list[Finding]]:
        ruled = partial(findings, grammar=grammar, statuses=statuses)

        def again(texts: Sequence[str]) -> list[list[Finding]]:
            corrected = self.analyser.analyse(texts)
            found = map(ruled, corrected, self.judge.verdicts(corrected))
            return [[finding for finding in each if finding.change] for each in found]

        texts = [analysis.text for analysis in analyses]
        return settled(texts, list(map(ruled, analyses, verdicts)), again)

    def _wanted(self, prose: Prose, finding: Finding) -> bool:
        if not is_wanted(finding, prose) or self.ignored_phrases.hold(prose.text, finding.phrase):
            return False
        return (
            not self.ignored_reasons
            or self.explainer.reason(finding, "en").id not in self.ignored_reasons
        )

    def _explained(self, prose: Prose, finding: Finding, request: Request) -> Change:
        if not request.explain:
            return Change(finding.choice.edit)
        if request.memo:
            complete = partial(self._explained, prose, finding, replace(request, memo=None))
            return Note.of(finding, self.explainer.outline(prose, finding, request.lang), complete)
        return Note.of(finding, self.explainer.suggestion(prose, finding, request.lang))

    def _top(self, prose: Prose, judged: _Judged, count: int) -> "list[list[Wording]]":
        from article_rules.correcting.wordings import wordings
        from article_rules.ranking.reranking.reranker import shipped_reranker

        reranker = shipped_reranker()
        threshold = reranker.threshold if self.threshold is None else self.threshold
        # Under "paper" the threshold removes candidates, and favours none of those that are left.
        shift = None if self.method is Method.PAPER else threshold
        kept = {finding.phrase.start: finding.verdict for finding in judged.findings}
        ruled = (
            kept.get(each.phrase.start) or (None if each.change else each)
            for each in judged.verdicts
        )
        verdicts = list(filter(None, ruled))

        def wanted(finding: Finding) -> bool:
            return finding.phrase.start in kept and self._wanted(prose, finding)

        return wordings(judged.analysis, verdicts, reranker, count, shift, wanted)


def listed_statuses(all: bool, doubts: bool) -> frozenset[Status]:
    return frozenset(
        Status if all else [Status.CHANGE, Status.DOUBT] if doubts else [Status.CHANGE]
    )
