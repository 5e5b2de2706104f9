"""Digests of all that a shard's counts depend on, so that stale ones are never taken up."""

from collections.abc import Iterable
from dataclasses import fields
from functools import cache
from hashlib import blake2b
from pathlib import Path

from article_rules.analysis.senses import Topics
from article_rules.rules.build.recipe import Recipe
from article_rules.shipped import shipped

DIGEST_BYTES = 16
_DATA = ("lemmas.tsv", "sounds.tsv", "tagger.npz", "wordnet.zip")


def digest(parts: Iterable[bytes]) -> str:
    whole = blake2b(digest_size=DIGEST_BYTES)
    for part in parts:
        whole.update(len(part).to_bytes(8))
        whole.update(part)
    return whole.hexdigest()


@cache
def release() -> str:
    """The code and models themselves, since a version number stays the same between edits."""
    code = sorted(Path(__file__).parents[2].rglob("*.py"))
    return digest(path.read_bytes() for path in [*code, *map(shipped, _DATA)])


def stamp(recipe: Recipe, topics: Topics) -> str:
    options = [getattr(recipe, field.name) for field in fields(recipe)]
    # A function's repr holds its address.
    named = [getattr(option, "__qualname__", option) for option in options]
    models = getattr(recipe.load_analyser(recipe.parser), "models", None)
    parts = release(), named, models, list(topics.to_rows())
    return digest(repr(part).encode() for part in parts)
