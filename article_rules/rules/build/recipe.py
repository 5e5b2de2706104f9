"""How a rule base is to be built."""

from collections.abc import Callable
from dataclasses import dataclass

from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Analyser
from article_rules.analysis.senses import Synsets
from article_rules.errors import ArticlesError
from article_rules.rules.shapes import DEFAULT_SHAPES, Shape

LEAST_COUNT = 2
"""A rule that applied once has a score of 1 that says nothing (section 4.2 of Ototake et al.)."""


@dataclass(frozen=True, slots=True)
class Recipe:
    shapes: tuple[Shape, ...] = DEFAULT_SHAPES
    synsets: Synsets = Synsets.FIRST
    parser: str = "embedded"
    min_count: int = LEAST_COUNT
    examples: int = 3
    # These two change how the work is divided, and never its result.
    shard_words: int = 250_000
    merge_rows: int = 2_000_000
    load_analyser: Callable[[str], Analyser] = load_analyser

    def __post_init__(self) -> None:
        if self.min_count < LEAST_COUNT:
            raise ArticlesError(f"--min-count is {self.min_count}: give {LEAST_COUNT} or more.")
        if self.examples < 0:
            raise ArticlesError(f"--examples is {self.examples}: give 0 or more.")
