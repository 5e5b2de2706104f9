"""Texts in batches: large enough to be quick, small enough to need little memory."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

BATCH_CHARACTERS = 100_000
_Item = TypeVar("_Item")


def batches(
    items: Iterable[_Item], characters: Callable[[Any], float] = len
) -> Iterator[list[_Item]]:
    batch: list[_Item] = []
    size = 0.0
    for item in items:
        batch.append(item)
        size += characters(item)
        if size >= BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
