"""A context's key: a hash of its features' names and values, and of nothing else.

Keys are stored in rule bases and shown in rule ids, so this function may never change.
"""

from collections.abc import Sequence
from hashlib import blake2b

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.features import FEATURE_NAMES, Features
from article_rules.analysis.phrase import Article
from article_rules.rules.shapes import Shape

KEY_BITS = 61
"""Leaves room for an article beside a key in a signed 64-bit integer."""
_CHUNK_ROWS = 1024  # fits the processor's cache


def context_keys(rows: Sequence[Features], shapes: Sequence[Shape]) -> NDArray[np.int64]:
    """The key of each row's context under each shape: [rows, shapes]."""
    keys = np.empty((len(rows), len(shapes)), np.int64)
    hashes = [_Hashes(name) for name in FEATURE_NAMES]
    members = [[FEATURE_NAMES.index(name) for name in shape] for shape in shapes]
    for start in range(0, len(rows), _CHUNK_ROWS):
        chunk = rows[start : start + _CHUNK_ROWS]
        columns = np.array(
            [
                np.fromiter(map(known.__getitem__, column), np.uint64, len(chunk))
                for known, column in zip(hashes, zip(*chunk, strict=True), strict=True)
            ]
        )
        sums = np.array([columns[features].sum(axis=0) for features in members])
        # SplitMix64's finaliser
        sums = (sums ^ (sums >> 30)) * np.uint64(0xBF58476D1CE4E5B9)
        sums = (sums ^ (sums >> 27)) * np.uint64(0x94D049BB133111EB)
        keys[start : start + _CHUNK_ROWS] = ((sums ^ (sums >> 31)) >> (64 - KEY_BITS)).T
    return keys


class _Hashes(dict[str, int]):
    """The hashes of one feature's values, each computed once."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __missing__(self, value: str) -> int:
        self[value] = hashed = text_hash(f"{self._name}={value}")
        return hashed


def text_hash(text: str) -> int:
    """64 bits that are the same in every process and on every platform."""
    return int.from_bytes(blake2b(text.encode(errors="surrogatepass"), digest_size=8).digest())


def rule_id(key: int, article: Article) -> str:
    return f"{key:016x}-{article.name.lower()}"


def rule_key(identifier: str) -> int:
    return int(identifier.partition("-")[0], 16)
