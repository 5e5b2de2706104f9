"""Native phrases with the counts that they would have met as new text."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Analyser, Kind
from article_rules.analysis.text.batches import batches
from article_rules.errors import ArticlesError
from article_rules.ranking.evidence import in_order
from article_rules.ranking.ranking import phrases_of
from article_rules.ranking.sites import is_open
from article_rules.ranking.situations import Situations
from article_rules.rules.matcher import Documents, RuleBase
from article_rules.rules.shapes import Shape


def sample(texts: Iterable[str], share: float, seed: int, *, last: bool = False) -> Iterator[str]:
    """The `last` share and the first have no text in common, while they add up to 1 or less."""
    random = np.random.default_rng(seed)
    return (text for text in texts if abs(last - random.random()) < share)


def held_out(
    texts: Iterable[str],
    analyser: Analyser,
    rules: RuleBase,
    shapes: Sequence[Shape],
    *,
    strays: bool,
) -> Iterator[tuple[Documents, Situations]]:
    """In batches. `texts` are documents of the corpus that `rules` was built on."""
    found = 0
    for batch in batches(texts):
        documents = [
            (each, [p for p in each.phrases if p.kind is Kind.OPEN or (strays and is_open(p))])
            for each in analyser.analyse(batch)
        ]
        phrases, matches = phrases_of(documents), rules.match(documents)
        situations = Situations.of(documents, rules, matches, shapes)
        counted = np.array([phrase.kind is Kind.OPEN for phrase in phrases], np.bool_)
        left = matches.correct.copy()
        left[counted] -= own_counts(
            matches.keys[counted], situations.documents[counted], situations.written[counted]
        )
        left[(left.sum(axis=2) < rules.layers[0].settings.min_count) | (left < 0).any(axis=2)] = 0
        found += len(phrases)
        yield documents, replace(situations, counts=in_order(left, matches.shapes, shapes))
    if not found:
        raise ArticlesError("No phrase to train on. Name a larger corpus, or raise --share.")


def own_counts(
    keys: NDArray[np.int64], documents: NDArray[np.intp], articles: NDArray[np.intp]
) -> NDArray[np.int64]:
    """What each phrase's own document added to the counts of its contexts."""
    _, contexts = np.unique(keys, return_inverse=True)
    pairs = contexts * (documents.max(initial=0) + 1) + documents[:, None]
    _, groups = np.unique(pairs, return_inverse=True)
    counts = np.bincount((groups * 3 + articles[:, None]).ravel(), minlength=3 * groups.size)
    return counts.reshape(-1, 3)[groups]
