"""The builder's merge step: add up the shards' counts within one range of keys, and score.

It publishes these in the range's folder:

    contexts   rows of key, shape, applications, and the correct ones of each article
    values     each context's feature values, as a line
    examples   rows of key, article, sentence, start and end
    quoted     rows of shard and line: the sentences that the examples refer to
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.features import FEATURE_NAMES
from article_rules.analysis.phrase import Article
from article_rules.rules.build.count import Counted
from article_rules.rules.build.examples import best_examples
from article_rules.rules.build.publish import publishing
from article_rules.rules.build.recipe import Recipe
from article_rules.rules.build.spill import load_lines, mapped, run_starts, save, save_lines
from article_rules.rules.keys import KEY_BITS
from article_rules.rules.shapes import Shape

MANY_SHARDS = 1000
MOST_WIDENING = 4
"""Every range opens every shard, so beyond MANY_SHARDS ranges widen, as far as memory allows."""


@dataclass(frozen=True, slots=True)
class KeyRange:
    folder: Path
    start: int
    stop: int


@dataclass(frozen=True, slots=True, eq=False)
class _Totals:
    keys: NDArray[np.int64]
    counts: NDArray[np.int64]
    shards: NDArray[np.intp]  # with `places`, one phrase that has the context
    places: NDArray[np.uint32]


def key_ranges(work: Path, shards: Sequence[Counted], rows: int) -> list[KeyRange]:
    """Keys are hashes, so ranges of equal width hold about equally many."""
    widening = min(max(len(shards) / MANY_SHARDS, 1), MOST_WIDENING)
    number = 1 + sum(shard.rows for shard in shards) // int(rows * widening)
    bounds = [(index << KEY_BITS) // number for index in range(number + 1)]
    return [KeyRange(work / f"range-{i}", bounds[i], bounds[i + 1]) for i in range(number)]


def merge_range(recipe: Recipe, shards: Sequence[Counted], span: KeyRange) -> KeyRange:
    building = [part for part in shards if not part.shard.scoring]
    scoring = [part for part in shards if part.shard.scoring]
    built = _totals(building, span)
    if scoring:
        scored = _counts_of(built.keys, _totals(scoring, span))
        applications = 1 + scored.sum(axis=1)
        correct = np.where(built.counts > 0, 1 + scored, 0)
    else:
        applications, correct = built.counts.sum(axis=1), built.counts
    kept = np.flatnonzero(applications >= recipe.min_count)
    keys = built.keys[kept]
    rows, shapes = np.divmod(built.places[kept], len(recipe.shapes))
    contexts = np.column_stack([keys, shapes, applications[kept], correct[kept]])
    values = _values(building, built.shards[kept], rows, shapes, recipe.shapes)
    with publishing(span.folder) as draft:
        save(draft, contexts=contexts)
        save_lines(draft, "values", values)
        if recipe.examples:
            _merge_examples(building, span, keys, recipe.examples, draft)
    return span


def _part(shard: Counted, span: KeyRange, *names: str) -> list[NDArray[Any]]:
    """Of parallel arrays, the first of which holds sorted keys, the rows within the range."""
    arrays = [mapped(shard.folder, name) for name in names]
    start, stop = np.searchsorted(arrays[0], [span.start, span.stop])
    return [array[start:stop].copy() for array in arrays]


def _totals(shards: Sequence[Counted], span: KeyRange) -> _Totals:
    parts = [_part(shard, span, "keys", "counts", "places") for shard in shards]
    owners = np.repeat(np.arange(len(parts)), [len(part[0]) for part in parts])
    keys, counts, places = (np.concatenate(column) for column in zip(*parts, strict=True))
    order = np.argsort(keys)
    starts = np.flatnonzero(run_starts(keys[order]))
    totals = np.add.reduceat(counts.take(order, axis=0), starts, dtype=np.int64)
    firsts = order[starts]
    return _Totals(keys[firsts], totals, owners[firsts], places[firsts])


def _counts_of(keys: NDArray[np.int64], totals: _Totals) -> NDArray[np.int64]:
    counts = np.zeros((len(keys), len(Article)), np.int64)
    _, here, there = np.intersect1d(keys, totals.keys, assume_unique=True, return_indices=True)
    counts[here] = totals.counts[there]
    return counts


def _values(
    shards: Sequence[Counted],
    owners: NDArray[np.intp],
    rows: NDArray[Any],
    shape_numbers: NDArray[Any],
    shapes: Sequence[Shape],
) -> list[str]:
    columns = [[FEATURE_NAMES.index(name) for name in shape] for shape in shapes]
    values = [""] * len(rows)
    order = np.argsort(owners)
    groups = np.split(order, np.searchsorted(owners[order], np.arange(1, len(shards))))
    for shard, own in zip(shards, groups, strict=True):
        lines = load_lines(shard.folder, "features", rows[own])
        for index, shape, line in zip(
            own.tolist(), shape_numbers[own].tolist(), lines, strict=True
        ):
            row = line.split("\t")
            values[index] = "\t".join([row[column] for column in columns[shape]])
    return values


def _merge_examples(
    shards: Sequence[Counted], span: KeyRange, kept: NDArray[np.int64], limit: int, draft: Path
) -> None:
    parts = []
    for number, shard in enumerate(shards):
        keys, rows = _part(shard, span, "example_keys", "example_rows")
        wanted = np.searchsorted(kept, keys, "right") > np.searchsorted(kept, keys)
        found = mapped(shard.folder, "sites")[rows[wanted]]
        parts.append((keys[wanted], found, np.full(len(found), number)))
    keys, found, owners = (np.concatenate(column) for column in zip(*parts, strict=True))
    best = best_examples(keys, found, limit)
    columns = [found[name][best] for name in ("article", "sentence", "start", "end")]
    save(
        draft,
        examples=np.column_stack([keys[best], *columns]),
        quoted=np.column_stack([owners[best], found["line"][best]]),
    )
