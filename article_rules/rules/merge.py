"""The builder's merge step: add up the shards' counts within one range of keys, and score.

It leaves these in the range's folder:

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
from article_rules.rules.examples import best_examples
from article_rules.rules.keys import KEY_BITS
from article_rules.rules.recipe import Recipe
from article_rules.rules.shapes import Shape
from article_rules.rules.shards import Shard
from article_rules.rules.spill import load_lines, mapped, run_starts, save, save_lines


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


def key_ranges(work: Path, number: int) -> list[KeyRange]:
    """Keys are hashes, so ranges of equal width hold about equally many."""
    bounds = [(index << KEY_BITS) // number for index in range(number + 1)]
    return [KeyRange(work / f"range-{i}", bounds[i], bounds[i + 1]) for i in range(number)]


def merge_range(recipe: Recipe, shards: Sequence[Shard], span: KeyRange) -> KeyRange:
    building = [shard for shard in shards if not shard.scoring]
    scoring = [shard for shard in shards if shard.scoring]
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
    span.folder.mkdir()
    save(span.folder, contexts=np.column_stack([keys, shapes, applications[kept], correct[kept]]))
    values = _values(building, built.shards[kept], rows, shapes, recipe.shapes)
    save_lines(span.folder, "values", values)
    if recipe.examples:
        _merge_examples(building, span, keys, recipe.examples)
    return span


def _part(shard: Shard, span: KeyRange, *names: str) -> list[NDArray[Any]]:
    """Of parallel arrays, the first of which holds sorted keys, the rows within the range."""
    arrays = [mapped(shard.folder, name) for name in names]
    start, stop = np.searchsorted(arrays[0], [span.start, span.stop])
    return [array[start:stop].copy() for array in arrays]


def _totals(shards: Sequence[Shard], span: KeyRange) -> _Totals:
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
    shards: Sequence[Shard],
    owners: NDArray[np.intp],
    rows: NDArray[Any],
    shape_numbers: NDArray[Any],
    shapes: Sequence[Shape],
) -> list[str]:
    columns = [[FEATURE_NAMES.index(name) for name in shape] for shape in shapes]
    values = [""] * len(rows)
    for number, shard in enumerate(shards):
        own = np.flatnonzero(owners == number)
        lines = load_lines(shard.folder, "features", rows[own])
        for index, shape, line in zip(
            own.tolist(), shape_numbers[own].tolist(), lines, strict=True
        ):
            row = line.split("\t")
            values[index] = "\t".join([row[column] for column in columns[shape]])
    return values


def _merge_examples(
    shards: Sequence[Shard], span: KeyRange, kept: NDArray[np.int64], limit: int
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
        span.folder,
        examples=np.column_stack([keys[best], *columns]),
        quoted=np.column_stack([owners[best], found["line"][best]]),
    )
