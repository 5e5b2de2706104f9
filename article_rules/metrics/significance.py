"""Paired bootstrap resampling: could a difference be due to the choice of test sentences?"""

from dataclasses import dataclass

import numpy as np

from article_rules.metrics.result import Result, check_parallel

_BATCH_SAMPLES = 100


@dataclass(frozen=True, slots=True)
class Comparison:
    difference: float
    """The system's score minus the baseline's."""
    low: float
    high: float
    """The ends of the difference's 95% percentile interval."""
    p_value: float
    """Two-sided: twice the share of samples on the rarer side of 0, with one added to it."""


def paired_bootstrap(
    baseline: Result, system: Result, *, samples: int = 1000, seed: int = 0
) -> Comparison:
    """Compare two results of one metric on the same sentences."""
    if (baseline.metric, baseline.settings) != (system.metric, system.settings):
        raise ValueError(f"{baseline} and {system} differ in settings. Score both in one way.")
    if samples < 1:
        raise ValueError(f"There are {samples} samples. Give 1 or more.")
    check_parallel(baseline, system)
    size, generator = len(system), np.random.default_rng(seed)
    batches = []
    for done in range(0, samples, _BATCH_SAMPLES):
        draws = generator.integers(size, size=(min(_BATCH_SAMPLES, samples - done), size))
        weights = np.array([np.bincount(draw, minlength=size) for draw in draws], np.float64)
        batches.append(system.weighted(weights)[0] - baseline.weighted(weights)[0])
    differences = np.concatenate(batches)
    rarer = int(min((differences <= 0).sum(), (differences >= 0).sum()))
    low, high = np.percentile(differences, [2.5, 97.5]).tolist()
    p_value = min(1.0, 2 * (rarer + 1) / (samples + 1))
    return Comparison(system.score - baseline.score, low, high, p_value)
