"""The builder's first step: a corpus to files of about equal size, one for each task."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import astuple, dataclass
from pathlib import Path

from article_rules.corpora.corpus import CorpusText
from article_rules.files.atomic import replacing
from article_rules.rules.build.stamp import digest

FIRST_WORDS = 10_000
GROWTH = 16
"""A shard is this many times smaller than the text before it, so a small corpus fills all cores.

The cuts depend on nothing but the text, so a build can go on with other workers.
"""
_DOCUMENTS = "documents.json"


@dataclass(frozen=True, slots=True)
class Shard:
    folder: Path  # holds its documents, and later all that is counted from them
    scoring: bool  # of the scoring corpus
    documents: int
    words: int

    def read(self) -> list[CorpusText]:
        return [CorpusText(*row) for row in json.loads((self.folder / _DOCUMENTS).read_bytes())]


def write_shards(
    documents: Iterable[CorpusText], work: Path, words: int, *, scoring: bool
) -> Iterator[Shard]:
    def wanted(before: int) -> int:
        return min(words, max(FIRST_WORDS, before // GROWTH))

    for number, (batch, size) in enumerate(_batches(documents, wanted)):
        data = json.dumps(list(map(astuple, batch))).encode()
        folder = work / f"shard-{number}-{digest([bytes([scoring]), data])}"
        folder.mkdir(exist_ok=True)
        with replacing(folder / _DOCUMENTS) as temporary:
            temporary.write_bytes(data)
        yield Shard(folder, scoring, sum(not document.continued for document in batch), size)


def batches(documents: Iterable[CorpusText], words: int) -> Iterator[tuple[list[CorpusText], int]]:
    """Runs of documents that just reach so many words, each with its number of words."""
    return _batches(documents, lambda before: words)


def _batches(
    documents: Iterable[CorpusText], wanted: Callable[[int], int]
) -> Iterator[tuple[list[CorpusText], int]]:
    batch: list[CorpusText] = []
    before = size = 0
    for document in documents:
        batch.append(document)
        size += len(document.text.split())
        if size >= wanted(before):
            yield batch, size
            batch, before, size = [], before + size, 0
    if batch:
        yield batch, size
