"""The builder's map step: abstract a shard's phrases by every shape, and count the contexts.

It leaves these in the shard's folder:

    keys, counts, places   each context, sorted: its key, its count of each article, and one
                           phrase that has it, as row * shapes + shape
    features               each phrase's values, as a line
    example_keys, example_rows   each rule's best phrases, sorted
    sites, sentences       where each phrase stands, and the sentences as lines
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.features import Features, features
from article_rules.analysis.phrase import Analyser, Article, Kind
from article_rules.analysis.senses import Senses
from article_rules.rules.examples import SITE, Site, best_examples, sites
from article_rules.rules.keys import context_keys
from article_rules.rules.recipe import Recipe
from article_rules.rules.shards import Shard, batches
from article_rules.rules.spill import run_starts, save, save_lines

BATCH_WORDS = 20_000


@dataclass(frozen=True, slots=True)
class Counted:
    shard: Shard
    phrases: int
    rows: int  # that the merge will have to read


def count_shard(recipe: Recipe, senses: Senses, shard: Shard) -> Counted:
    analyser = _analyser(recipe.load_analyser, recipe.parser)
    with_examples = recipe.examples > 0 and not shard.scoring
    rows: list[Features] = []
    articles: list[Article] = []
    found: list[Site] = []
    sentences: list[str] = []
    for batch, _ in batches(shard.read(), BATCH_WORDS):
        analyses = analyser.analyse([document.text for document in batch])
        for document, analysis in zip(batch, analyses, strict=True):
            phrases = [phrase for phrase in analysis.phrases if phrase.kind is Kind.OPEN]
            rows += features(analysis, phrases, senses.for_document(analysis, document.topic))
            articles += [phrase.article for phrase in phrases]
            if with_examples:
                found += sites(analysis.text, phrases, document.source, sentences)
    keys = context_keys(rows, recipe.shapes)
    saved = _save_counts(shard.folder, keys, np.array(articles, np.uint8))
    if not shard.scoring:
        save_lines(shard.folder, "features", list(map("\t".join, rows)))
    if with_examples:
        save_lines(shard.folder, "sentences", sentences)
        saved += _save_examples(shard.folder, keys, found, recipe.examples)
    return Counted(shard, len(rows), saved)


@cache
def _analyser(load: Callable[[str], Analyser], name: str) -> Analyser:
    return load(name)


def _save_counts(folder: Path, keys: NDArray[np.int64], articles: NDArray[np.uint8]) -> int:
    distinct, counts, places = [], [], []
    count_type = np.min_scalar_type(len(keys))
    # A shape at a time fits the processor's cache, and leaves fewer keys for the last sort.
    for shape, column in enumerate(np.ascontiguousarray(keys.T)):
        order = np.argsort(column)
        starts = run_starts(column[order])
        firsts = order[starts]
        cells = (np.cumsum(starts) - 1) * len(Article) + articles[order]
        distinct.append(column[firsts])
        counts.append(np.bincount(cells, minlength=len(firsts) * len(Article)).astype(count_type))
        places.append((firsts * keys.shape[1] + shape).astype(np.uint32))
    joined = np.concatenate(distinct)
    order = np.argsort(joined)
    save(
        folder,
        keys=joined[order],
        counts=np.concatenate(counts).reshape(-1, len(Article)).take(order, axis=0),
        places=np.concatenate(places)[order],
    )
    return len(order)


def _save_examples(folder: Path, keys: NDArray[np.int64], found: list[Site], limit: int) -> int:
    table = np.array(found, SITE)
    shapes = keys.shape[1]
    best = best_examples(keys.ravel(), np.repeat(table, shapes), limit)
    save(
        folder,
        sites=table,
        example_keys=keys.ravel()[best],
        example_rows=(best // shapes).astype(np.uint32),
    )
    return len(best)
