"""The builder's first step: a corpus to files of about equal size, one for each task."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import astuple, dataclass
from pathlib import Path

from article_rules.documents.corpus import Document

_DOCUMENTS = "documents.json"


@dataclass(frozen=True, slots=True)
class Shard:
    folder: Path  # holds its documents, and later all that is counted from them
    scoring: bool  # of the scoring corpus
    documents: int
    words: int

    def read(self) -> list[Document]:
        return [Document(*row) for row in json.loads((self.folder / _DOCUMENTS).read_bytes())]


def write_shards(
    documents: Iterable[Document], work: Path, words: int, *, scoring: bool
) -> Iterator[Shard]:
    for number, (batch, size) in enumerate(batches(documents, words)):
        folder = work / f"{'scoring' if scoring else 'building'}-{number}"
        folder.mkdir()
        (folder / _DOCUMENTS).write_bytes(json.dumps(list(map(astuple, batch))).encode())
        yield Shard(folder, scoring, sum(not document.continued for document in batch), size)


def batches(documents: Iterable[Document], words: int) -> Iterator[tuple[list[Document], int]]:
    """Runs of documents that just reach so many words, each with its number of words."""
    batch: list[Document] = []
    size = 0
    for document in documents:
        batch.append(document)
        size += len(document.text.split())
        if size >= words:
            yield batch, size
            batch, size = [], 0
    if batch:
        yield batch, size
