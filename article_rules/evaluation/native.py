"""Section 4 of Ototake et al.: hide the articles of well-written text, and choose them again."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from article_rules.analysis.phrase import Analyser, Analysis, Article, Kind
from article_rules.analysis.text.batches import batches
from article_rules.evaluation.tally import Tally
from article_rules.ranking.judge import Judge
from article_rules.ranking.verdict import Candidate

THRESHOLDS = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)


@dataclass(frozen=True, slots=True)
class Point:
    threshold: float
    articles: Mapping[Article, Tally]

    @property
    def overall(self) -> Tally:
        return sum(self.articles.values(), Tally())


@dataclass(frozen=True, slots=True)
class NativeResult:
    words: int
    written: Counter[Article]  # phrases, by their article
    unreached: int  # written articles before which the analyser found no open phrase
    curves: Mapping[str, Sequence[Point]]  # by the name of the judge

    @property
    def bare_share(self) -> float | None:
        return self.written[Article.NONE] / self.written.total() if self.written else None


def evaluate_native(
    texts: Iterable[str],
    analyser: Analyser,
    judges: Mapping[str, Judge],
    thresholds: Sequence[float] = THRESHOLDS,
) -> NativeResult:
    """The judges must have threshold 0: their best candidates are then cut at each threshold."""
    # Scores are in single precision, and one that equals a threshold must pass it.
    limits = np.array(thresholds, np.float32).tolist()
    words = unreached = 0
    written: Counter[Article] = Counter()
    answers: dict[str, Counter[tuple[float, Article, Article]]] = {n: Counter() for n in judges}
    for batch in batches(texts):
        analyses = analyser.analyse(batch)
        words += sum(len(text.split()) for text in batch)
        for phrase in (phrase for analysis in analyses for phrase in analysis.phrases):
            if phrase.kind is Kind.OPEN or phrase.written:
                written[phrase.article] += 1
                unreached += phrase.kind is not Kind.OPEN
        hidden = list(map(_without_articles, analyses))
        for name, judge in judges.items():
            answers[name].update(
                (threshold, article, best.article)
                for article, best in _answers(analyses, hidden, judge)
                for threshold, limit in zip(thresholds, limits, strict=True)
                if best.confidence >= limit
            )
    curves = {name: [_point(t, answers[name], written) for t in thresholds] for name in judges}
    return NativeResult(words, written, unreached, curves)


def _without_articles(analysis: Analysis) -> Analysis:
    sentences = {each.start: replace(each, articles={}) for each in analysis.sentences}
    phrases = [replace(p, sentence=sentences[p.sentence.start]) for p in analysis.phrases]
    return replace(analysis, sentences=list(sentences.values()), phrases=phrases)


def _answers(
    analyses: Sequence[Analysis], hidden: Sequence[Analysis], judge: Judge
) -> Iterator[tuple[Article, Candidate]]:
    """The written article and the best candidate, for each phrase that has a candidate."""
    documents = judge.verdicts(hidden, restore=True)
    for analysis, verdicts in zip(analyses, documents, strict=True):
        written = {phrase.start: phrase.article for phrase in analysis.phrases}
        yield from ((written[v.phrase.start], v.candidates[0]) for v in verdicts if v.candidates)


def _point(
    threshold: float, answers: Counter[tuple[float, Article, Article]], written: Counter[Article]
) -> Point:
    tallies = {
        chosen: Tally(
            right=answers[threshold, chosen, chosen],
            proposed=sum(answers[threshold, article, chosen] for article in Article),
            gold=written[chosen],
        )
        for chosen in Article
    }
    return Point(threshold, tallies)
