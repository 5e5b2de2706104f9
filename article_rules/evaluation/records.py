"""Results as records for JSON. Every share is from 0 to 1, or None where it is undefined."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from article_rules.evaluation.learner import LearnerResult
from article_rules.evaluation.native import NativeResult, Point
from article_rules.evaluation.tally import Tally

Record = dict[str, Any]


def native_record(result: NativeResult) -> Record:
    return {
        "words": result.words,
        "phrases": result.written.total(),
        "bare_share": result.bare_share,
        "unreached_articles": result.unreached,
        "curves": [
            {"rules": name, "points": list(map(_point, points))}
            for name, points in result.curves.items()
        ],
    }


def learner_record(result: LearnerResult, scores: Mapping[str, float | None]) -> Record:
    tallies = {"all": result.overall} | {str(e): tally for e, tally in result.errors.items()}
    return {
        "words": result.words,
        **{name: _tally(tally) | {"f0.5": tally.f(0.5)} for name, tally in tallies.items()},
        "wrong_per_1000_words": result.wrong_per_1000_words,
        "other_words_changed": result.other_words_changed,
        **scores,
        "mistakes": list(map(asdict, result.mistakes)),
    }


def _point(point: Point) -> Record:
    articles = {article.name.lower(): _tally(tally) for article, tally in point.articles.items()}
    return {"threshold": point.threshold, "all": _tally(point.overall), **articles}


def _tally(tally: Tally) -> Record:
    return asdict(tally) | {"precision": tally.precision, "recall": tally.recall}
