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


def context_keys(rows: Sequence[Features], shapes: Sequence[Shape]) -> NDArray[np.int64]:
    """The key of each row's context under each shape: [rows, shapes]."""
    sums = np.zeros((len(shapes), len(rows)), np.uint64)
    for name, column in zip(FEATURE_NAMES, zip(*rows, strict=True), strict=False):
        users = [index for index, shape in enumerate(shapes) if name in shape]
        if users:
            hashes = {value: text_hash(f"{name}={value}") for value in set(column)}
            sums[users] += np.fromiter(map(hashes.__getitem__, column), np.uint64, len(rows))
    # SplitMix64's finaliser
    sums = (sums ^ (sums >> 30)) * np.uint64(0xBF58476D1CE4E5B9)
    sums = (sums ^ (sums >> 27)) * np.uint64(0x94D049BB133111EB)
    return ((sums ^ (sums >> 31)) >> (64 - KEY_BITS)).T.astype(np.int64, order="C")


def text_hash(text: str) -> int:
    """64 bits that are the same in every process and on every platform."""
    return int.from_bytes(blake2b(text.encode(errors="surrogatepass"), digest_size=8).digest())


def rule_id(key: int, article: Article) -> str:
    return f"{key:016x}-{article.name.lower()}"


def rule_key(identifier: str) -> int:
    return int(identifier.partition("-")[0], 16)
