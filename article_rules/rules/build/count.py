"""The builder's map step: abstract a shard's phrases by every shape, and count the contexts.

It publishes these in a folder within the shard's:

    keys, counts, places   each context, sorted: its key, its count of each article, and one
                           phrase that has it, as row * shapes + shape
    features               each phrase's values, as a line
    example_keys, example_rows   each rule's best phrases, sorted
    sites, sentences       where each phrase stands, and the sentences as lines
    totals                 the numbers of phrases and of rows
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.features import Features, features
from article_rules.analysis.parsed.conllu import analyse_conllu
from article_rules.analysis.phrase import Analyser, Article, Kind
from article_rules.analysis.senses import Senses
from article_rules.rules.build.examples import SITE, Site, best_examples, sites
from article_rules.rules.build.publish import is_whole, publishing
from article_rules.rules.build.recipe import Recipe
from article_rules.rules.build.shards import Shard, batches
from article_rules.rules.build.spill import mapped, run_starts, save, save_lines
from article_rules.rules.keys import context_keys

BATCH_WORDS = 20_000


@dataclass(frozen=True, slots=True)
class Counted:
    shard: Shard
    folder: Path
    phrases: int
    rows: int  # that the merge will have to read


def counts_folder(stamp: str, shard: Shard) -> Path:
    return shard.folder / f"counts-{stamp}"


def count_shard(recipe: Recipe, senses: Senses, stamp: str, shard: Shard) -> Counted:
    """Counts that are there already are kept."""
    folder = counts_folder(stamp, shard)
    if not is_whole(folder):
        with publishing(folder) as draft:
            _count(recipe, senses, shard, draft)
    return Counted(shard, folder, *mapped(folder, "totals").tolist())


def _count(recipe: Recipe, senses: Senses, shard: Shard, folder: Path) -> None:
    analyser = _analyser(recipe.load_analyser, recipe.parser)
    with_examples = recipe.examples > 0 and not shard.scoring
    rows: list[Features] = []
    articles: list[Article] = []
    found: list[Site] = []
    sentences: list[str] = []
    for batch, _ in batches(shard.read(), BATCH_WORDS):
        analyses = iter(analyser.analyse([each.text for each in batch if not each.conllu]))
        for document in batch:
            parse = document.conllu
            analysis = (
                analyse_conllu(parse, document.source, analyser.tagger) if parse else next(analyses)
            )
            phrases = [phrase for phrase in analysis.phrases if phrase.kind is Kind.OPEN]
            rows += features(analysis, phrases, senses.for_document(analysis, document.topic))
            articles += [phrase.article for phrase in phrases]
            if with_examples:
                found += sites(analysis.text, phrases, document.source, sentences)
    keys = context_keys(rows, recipe.shapes)
    saved = _save_counts(folder, keys, np.array(articles, np.uint8))
    if not shard.scoring:
        save_lines(folder, "features", list(map("\t".join, rows)))
    if with_examples:
        save_lines(folder, "sentences", sentences)
        saved += _save_examples(folder, keys, found, recipe.examples)
    save(folder, totals=np.array([len(rows), saved]))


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
