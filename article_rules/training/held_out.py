"""Native phrases with the counts that they would have met as new text."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Analyser, Analysis, Kind, Phrase
from article_rules.errors import ArticlesError
from article_rules.ranking.methods import written_articles
from article_rules.rules.matcher import RuleBase

BATCH_CHARACTERS = 400_000


@dataclass(frozen=True, slots=True, eq=False)
class HeldOut:
    counts: NDArray[np.float32]  # [phrase, shape, article]
    articles: NDArray[np.intp]


def sample(texts: Iterable[str], share: float, seed: int) -> Iterator[str]:
    random = np.random.default_rng(seed)
    return (text for text in texts if random.random() < share)


def analysed(texts: Iterable[str], analyser: Analyser) -> Iterator[list[Analysis]]:
    batch: list[str] = []
    size = 0
    for text in texts:
        batch.append(text)
        size += len(text)
        if size >= BATCH_CHARACTERS:
            yield analyser.analyse(batch)
            batch, size = [], 0
    if batch:
        yield analyser.analyse(batch)


def held_out(texts: Iterable[str], analyser: Analyser, rules: RuleBase) -> HeldOut:
    """`texts` are documents of the corpus that `rules` was built on."""
    counts, articles = [], []
    for analyses in analysed(texts, analyser):
        documents = [(a, [p for p in a.phrases if p.kind is Kind.OPEN]) for a in analyses]
        phrases: list[Phrase] = [phrase for _, each in documents for phrase in each]
        matches = rules.match(documents)
        owners = np.repeat(np.arange(len(documents)), [len(each) for _, each in documents])
        articles.append(written_articles(phrases))
        left = matches.correct - own_counts(matches.keys, owners, articles[-1])
        left[(left.sum(axis=2) < rules.layers[0].settings.min_count) | (left < 0).any(axis=2)] = 0
        counts.append(left.astype(np.float32))
    if not sum(map(len, articles)):
        raise ArticlesError("No phrase to train on. Name a larger corpus, or raise --share.")
    return HeldOut(np.concatenate(counts), np.concatenate(articles))


def own_counts(
    keys: NDArray[np.int64], owners: NDArray[np.intp], articles: NDArray[np.intp]
) -> NDArray[np.int64]:
    """What each phrase's own document added to the counts of its contexts."""
    _, contexts = np.unique(keys, return_inverse=True)
    _, groups = np.unique(
        contexts * (owners.max(initial=0) + 1) + owners[:, None], return_inverse=True
    )
    counts = np.bincount((groups * 3 + articles[:, None]).ravel(), minlength=3 * groups.size)
    return counts.reshape(-1, 3)[groups]
