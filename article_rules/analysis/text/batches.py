"""Texts in batches: large enough to be quick, small enough to need little memory."""

from collections.abc import Iterable, Iterator

BATCH_CHARACTERS = 100_000


def batches(texts: Iterable[str]) -> Iterator[list[str]]:
    batch: list[str] = []
    size = 0
    for text in texts:
        batch.append(text)
        size += len(text)
        if size >= BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
