"""How well a metric's scores agree with human ones."""

import math
import statistics
from bisect import bisect_left, bisect_right
from collections.abc import Sequence


def pearson(first: Sequence[float], second: Sequence[float]) -> float:
    _check(first, second)
    return max(-1.0, min(1.0, statistics.correlation(_scaled(first), _scaled(second))))


def spearman(first: Sequence[float], second: Sequence[float]) -> float:
    """Tied values share the mean of their ranks."""
    _check(first, second)
    return pearson(_ranks(first), _ranks(second))


def _check(first: Sequence[float], second: Sequence[float]) -> None:
    if len(first) != len(second) or not all(map(math.isfinite, [*first, *second])):
        raise ValueError("The scores do not pair up. Give two equally long lists of numbers.")
    if min(len(set(first)), len(set(second))) < 2:
        raise ValueError("Equal scores have no correlation. Give systems whose scores differ.")


def _scaled(values: Sequence[float]) -> list[float]:
    """Within -1 to 1, so that squares neither overflow nor vanish."""
    largest = max(map(abs, values))
    return [value / largest for value in values]


def _ranks(values: Sequence[float]) -> list[float]:
    ordered = sorted(values)
    return [(bisect_left(ordered, x) + bisect_right(ordered, x) + 1) / 2 for x in values]
